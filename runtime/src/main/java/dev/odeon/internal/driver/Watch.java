package dev.odeon.internal.driver;

import dev.odeon.method.Memory;
import dev.odeon.system.StateAction;
import dev.odeon.system.Trigger;
import org.jspecify.annotations.Nullable;

/** One event in one run. It goes through a step from firing to firing, as it is asked to. */
final class Watch {
  final String name;
  final @Nullable StateAction action;

  /** The time of the next firing in this step, or NaN if there is none. */
  double next;

  /** Whether the function is NaN at {@link #next}, which matters only if the run gets there. */
  boolean undefined;

  /** Whether it is among those that fire now. */
  boolean due;

  private final Trigger trigger;
  private final StepView<?> step;
  private final EventFunction function;
  private final RootFinder finder;
  private final Panels panels;
  private final Departure departure;
  private final boolean coarse;

  /** How far the search has come, the value there, and its side of zero; 0 if on it. */
  private double cursor;

  private double value;
  private double side;
  private double direction;
  private boolean departing;
  private long count;
  private double lastCut;

  /** The largest magnitude seen, beside which a jump is told from rounding. */
  private double scale;

  // The rest lasts for one step.
  private int nextSample;
  private long countBefore;
  private double valueBefore;
  private double sideBefore;
  private boolean departingBefore;
  private double departedAt;
  private double bracketStart;
  private boolean bracketStartsOnZero;
  private double far;
  private double noise;
  private boolean discontinuous;

  Watch(Trigger trigger, StepView<?> step, RootFinder finder, double[] point, double[] slope) {
    this.trigger = trigger;
    this.step = step;
    this.finder = finder;
    name = trigger.name();
    action = trigger.action().orElse(null);
    coarse = trigger.location() != Trigger.Location.BRENT;
    function = new EventFunction(trigger, step, point, slope);
    panels = new Panels(function, finder);
    departure = new Departure(name, function);
  }

  void reset() {
    value = Double.NaN;
    direction = 0;
    scale = 0;
    departing = false;
    count = 0;
    mark();
    panels.reset();
    departure.startOnZero(0);
  }

  boolean canStop() {
    return trigger.stopCount() > 0;
  }

  /** Returns whether the next firing ends the run. */
  boolean willStop() {
    return canStop() && (count + 1) % trigger.stopCount() == 0;
  }

  double longestStep() {
    return panels.longestStep();
  }

  /** Finds the first firing in a new step, at whose start the function may have jumped. */
  void beginStep(boolean jumped) {
    cursor = step.startTime();
    if (jumped) {
      takeJump();
    }
    direction = step.direction();
    mark();
    nextSample = Panels.SAMPLES;
    departedAt = Double.NaN;
    undefined = false;
    due = false;
    if (!coarse) {
      panels.beginStep(step.size());
    }
    if (departing) {
      departedAt = departure.find(step);
      departing = Double.isNaN(departedAt);
      cursor = departing ? step.time() : departedAt;
      value = departure.value;
      side = EventFunction.sign(value);
      undefined = Double.isNaN(value);
    }
    if (undefined) {
      next = cursor;
    } else {
      search();
    }
  }

  private void takeJump() {
    double now = function.applyAsDouble(cursor);
    if (Double.isNaN(now)) {
      throw Failure.eventNotANumber(name, cursor);
    }
    boolean reversed = direction != step.direction();
    if (reversed) {
      lastCut = Double.NaN;
      function.origin = cursor;
    }
    if (departing && departure.survives(value, now)) {
      if (reversed) {
        departure.reverse(cursor);
      }
    } else if (departing || reversed || now != value) {
      side = EventFunction.sign(now);
      departing = now == 0;
      departure.startOnZero(cursor);
    }
    value = now;
  }

  /** Goes on to the next firing in this step. */
  void search() {
    next = Double.NaN;
    while (Double.isNaN(next) && cursor != step.time()) {
      if (coarse) {
        moveTo(step.time(), function.applyAsDouble(step.time()));
      } else {
        if (nextSample == Panels.SAMPLES) {
          panels.sample(cursor, value, step.time());
          nextSample = 0;
        }
        moveTo(panels.times[nextSample], panels.values[nextSample]);
        nextSample++;
      }
    }
  }

  private void moveTo(double time, double sample) {
    double sign = EventFunction.sign(sample);
    scale = Math.abs(sample) > scale ? Math.abs(sample) : scale;
    if (Double.isNaN(sample)) {
      undefined = true;
      next = time;
    } else if (side == 0) {
      side = sign;
    } else if (sign == -side || (sign == 0 && value != 0)) {
      side = -side;
      if (trigger.direction() * side * direction >= 0) {
        locate(time, sample);
      }
      if (sign == 0 && !Double.isNaN(next)) {
        // Having fired on touching zero, it doesn't fire again on leaving.
        side = 0;
      }
    }
    cursor = time;
    value = sample;
  }

  private void locate(double time, double sample) {
    double root =
        switch (trigger.location()) {
          case STEP_BEGIN -> step.startTime();
          case STEP_END -> time;
          case LINEAR -> secant(time, sample);
          case BRENT -> finder.find(function, cursor, value, time, sample);
        };
    if (Double.isNaN(root)) {
      undefined = true;
      next = cursor;
    } else if (function.isAllowed(root)) {
      next = root;
      far = side;
      bracketStart = cursor;
      bracketStartsOnZero = value == 0;
      discontinuous =
          !coarse && !(finder.lastChange < Math.max(Math.abs(sample - value) / 2, 1e-6 * scale));
      noise = discontinuous ? 0 : 4 * (coarse ? Math.ulp(sample - value) : finder.lastChange);
    }
  }

  private double secant(double time, double sample) {
    double root = cursor + value / (value - sample) * (time - cursor);
    return direction * (time - root) > 0 ? root : time;
  }

  /** Returns whether only rounding parts the next firing from one at an earlier time. */
  boolean coincidesWith(double time) {
    double tolerance = 4 * Math.ulp(1.0) * Math.max(Math.abs(time), step.size());
    // A function of time alone that is exactly zero there is an event of its own.
    return !undefined
        && (next == time
            || (Math.abs(next - time) <= tolerance && function.withStateOf(next, time) != 0));
  }

  /** Returns whether the crossing of the next firing lies behind at an earlier time already. */
  boolean hasCrossedBy(double time) {
    if (Double.isNaN(next) || undefined || direction * (time - bracketStart) <= 0) {
      return false;
    }
    double beyond = far * function.applyAsDouble(time);
    return beyond > 0 || (beyond == 0 && !bracketStartsOnZero);
  }

  void count() {
    count++;
  }

  /** Takes the search back to the end of a step that was cut short of {@code fullEnd}. */
  void settle(double fullEnd) {
    double time = step.time();
    value = function.applyAsDouble(time);
    side = EventFunction.sign(value);
    boolean premature = coarse && count != countBefore && side == -far;
    if (due || premature) {
      if (due && time == lastCut) {
        throw Failure.piledUp(name);
      }
      departure.startAtFiring(step, far, value, noise, discontinuous, coarse ? fullEnd : time);
      departing = true;
    } else if (departing || direction * (departedAt - time) > 0) {
      departing = true;
    } else if (side == 0) {
      // It came to zero in the direction that it ignores, so a return would be a crossing.
      side = -EventFunction.sign(function.applyAsDouble((step.startTime() + 63 * time) / 64));
    }
  }

  /** Makes the firings of this step final. */
  void endStep() {
    mark();
    if (due) {
      lastCut = step.time();
    }
  }

  private void mark() {
    countBefore = count;
    valueBefore = value;
    sideBefore = side;
    departingBefore = departing;
  }

  /** Goes back to the start of a step that failed under inspection. */
  void abandonStep() {
    count = countBefore;
    value = valueBefore;
    side = sideBefore;
    departing = departingBefore;
  }

  void keep(Memory memory) {
    value = memory.keep(value);
    side = memory.keep(side);
    direction = memory.keep(direction);
    departing = memory.keep(departing);
    count = memory.keep(count);
    mark();
    lastCut = memory.keep(lastCut);
    scale = memory.keep(scale);
    function.origin = memory.keep(function.origin);
    panels.keep(memory);
    departure.keep(memory);
  }
}
