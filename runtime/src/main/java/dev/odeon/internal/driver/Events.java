package dev.odeon.internal.driver;

import dev.odeon.EventOccurrence;
import dev.odeon.internal.support.Vectors;
import dev.odeon.method.Memory;
import dev.odeon.system.OdeSystem;
import dev.odeon.system.Trigger;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** The events of one run: puts their firings in order, gathers ties, and runs the actions. */
final class Events<S> {
  /** Cuts within this fraction of the time or the step of each other make no real progress. */
  private static final double CLOSE = 256 * Math.ulp(1.0);

  private static final int MOST_CLOSE_CUTS = 64;

  /** Fixed steps have no limit of their own, so the cuts within one step's length need one. */
  private static final int MOST_CUTS_A_STEP = 4096;

  private final OdeSystem<S> system;
  private final StepView<S> step;
  private final Tally tally;
  private final @Nullable Recorder<S> recorder;
  private final Watch[] watches;
  private final double[] scratch;
  private final double[] lastState;
  private int lastWatch;
  private double lastTime;
  private boolean jumped;
  private double lastCut;
  private int closeCuts;
  private double burstStart;
  private int burstCuts;

  // The rest lasts for one step.
  private long eventsBefore;
  private boolean cuts;
  private boolean stops;

  Events(
      OdeSystem<S> system,
      List<Trigger> triggers,
      StepView<S> step,
      Tally tally,
      @Nullable Recorder<S> recorder) {
    this.system = system;
    this.step = step;
    this.tally = tally;
    this.recorder = recorder;
    scratch = new double[system.dimension()];
    lastState = new double[scratch.length];
    double[] slope = new double[scratch.length];
    RootFinder finder = new RootFinder();
    watches = new Watch[triggers.size()];
    for (int i = 0; i < watches.length; i++) {
      watches[i] = new Watch(triggers.get(i), step, finder, scratch, slope);
    }
  }

  boolean canStop() {
    boolean can = false;
    for (Watch watch : watches) {
      can |= watch.canStop();
    }
    return can;
  }

  void reset() {
    for (Watch watch : watches) {
      watch.reset();
    }
    lastWatch = -1;
    lastCut = Double.NaN;
    closeCuts = 0;
    burstStart = Double.NaN;
    jumped = true;
  }

  void interrupt() {
    jumped = true;
  }

  /** Records the firings in the step, up to the first that acts or stops, and cuts it there. */
  void inspect() {
    eventsBefore = tally.events;
    cuts = false;
    stops = false;
    for (Watch watch : watches) {
      watch.beginStep(jumped);
    }
    jumped = false;
    for (Watch first = earliest(); first != null; first = earliest()) {
      double time = first.next;
      if (first.undefined) {
        throw Failure.eventNotANumber(first.name, time);
      }
      gather(time);
      record(time);
      if (cuts) {
        cut(time);
        return;
      }
      for (Watch watch : watches) {
        if (watch.due) {
          watch.due = false;
          watch.search();
        }
      }
    }
  }

  private @Nullable Watch earliest() {
    Watch first = null;
    for (Watch watch : watches) {
      if (!Double.isNaN(watch.next)
          && (first == null || step.direction() * (watch.next - first.next) < 0)) {
        first = watch;
      }
    }
    return first;
  }

  private void gather(double time) {
    for (Watch watch : watches) {
      watch.due = watch.coincidesWith(time);
      cuts |= watch.due && (watch.action != null || watch.willStop());
    }
    for (Watch watch : watches) {
      // After a cut, a crossing that lies behind would never be found again.
      watch.due |= cuts && !watch.due && watch.hasCrossedBy(time);
      stops |= watch.due && watch.willStop();
    }
  }

  private void record(double time) {
    step.evaluate(time, lastState);
    lastTime = time;
    for (int i = 0; i < watches.length; i++) {
      if (watches[i].due) {
        watches[i].count();
        tally.events++;
        lastWatch = i;
        if (recorder != null) {
          recorder.event(watches[i].name, time, lastState);
        }
      }
    }
  }

  private void cut(double time) {
    double fullEnd = step.time();
    boolean close = Math.abs(time - lastCut) <= CLOSE * Math.max(Math.abs(time), step.size());
    closeCuts = close ? closeCuts + 1 : 0;
    if (!(Math.abs(time - burstStart) < step.size())) {
      burstStart = time;
      burstCuts = 0;
    }
    if (closeCuts > MOST_CLOSE_CUTS + watches.length
        || ++burstCuts > MOST_CUTS_A_STEP * (long) watches.length) {
      throw Failure.piledUp(watches[lastWatch].name);
    }
    lastCut = time;
    step.cut(time);
    for (Watch watch : watches) {
      watch.settle(fullEnd);
    }
  }

  /** Forgets the firings of a step that failed under inspection. */
  void abandon() {
    lastWatch = tally.events == eventsBefore ? lastWatch : -1;
    tally.events = eventsBefore;
    for (Watch watch : watches) {
      watch.abandonStep();
    }
  }

  /** Runs the actions that are due on the state, and returns whether there were any. */
  boolean act(double t, double[] y, double[] compensation) {
    for (Watch watch : watches) {
      watch.endStep();
    }
    boolean acted = false;
    for (Watch watch : watches) {
      if (watch.due && watch.action != null) {
        acted = true;
        // On a copy, so that an action that fails leaves the last good state.
        Vectors.copy(y, scratch);
        watch.action.apply(t, scratch);
        int bad = Vectors.firstNotFinite(scratch);
        if (bad >= 0) {
          throw Failure.actionNotFinite(watch.name, system.variableName(bad));
        }
        for (int i = 0; i < y.length; i++) {
          if (scratch[i] != y[i]) {
            y[i] = scratch[i];
            compensation[i] = 0;
            tally.jumps++;
          }
        }
      }
    }
    return acted;
  }

  boolean stops() {
    return stops;
  }

  /** Returns the longest that the next step should be, after one planned with the given length. */
  double longestStep(double planned) {
    double longest = Double.POSITIVE_INFINITY;
    for (Watch watch : watches) {
      longest = Math.min(longest, Math.max(planned, watch.longestStep()));
    }
    // Where events, not errors, end the steps, their spacing must keep the steps from growing.
    return cuts ? Math.min(longest, Math.max(planned / 4, 4 * step.size())) : longest;
  }

  Optional<EventOccurrence<S>> last() {
    return lastWatch < 0
        ? Optional.empty()
        : Optional.of(new Occurrence<>(system, watches[lastWatch].name, lastTime, lastState));
  }

  void keep(Memory memory) {
    for (Watch watch : watches) {
      watch.keep(memory);
    }
    memory.keep(lastState);
    lastWatch = memory.keep(lastWatch);
    lastTime = memory.keep(lastTime);
    jumped = memory.keep(jumped);
    lastCut = memory.keep(lastCut);
    closeCuts = memory.keep(closeCuts);
    burstStart = memory.keep(burstStart);
    burstCuts = memory.keep(burstCuts);
  }
}
