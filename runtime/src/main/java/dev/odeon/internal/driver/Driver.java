package dev.odeon.internal.driver;

import static dev.odeon.internal.support.StepRules.shortest;

import dev.odeon.Status;
import dev.odeon.internal.support.StepRules;
import dev.odeon.internal.support.Vectors;
import dev.odeon.method.Memory;
import dev.odeon.method.Method;
import dev.odeon.method.Stepper;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * Owns the time and the state of a run, and takes its steps. A run goes in legs, each up to a
 * breakpoint or the end. Within one, the steps that need no care are left to {@link QuietSteps}.
 */
final class Driver {
  private static final double MOST_STRETCH = 1.5;

  /** A multistep method covers up to this many steps' distance in two equal ones. */
  private static final double HALVING = 1.5;

  final double[] y;
  final double[] compensation;
  final double[] increment;
  final Stepper stepper;

  /** Present exactly if the system has delays. */
  final @Nullable Lookback<?> lookback;

  double t;
  double direction = 1;

  /** The size to try next, with its sign; 0 if it is still to be guessed. */
  double h;

  /** Fixed step number k starts at anchor + k h, so that rounding doesn't add up. */
  double anchor;

  long stepsFromAnchor;

  @Nullable Observer observer;

  private final Context context;
  private final Tally tally;
  private final double maxStep;
  private final Leg leg;
  private final Beginning beginning;
  private final QuietSteps quiet;
  private final boolean adaptive;
  private final boolean multistep;
  private final boolean confined;
  private final boolean hasMass;
  private final double stretch;

  /** Whether the model or the state changed, so that the next step needs a new beginning. */
  private boolean stale;

  /** Whether the stepper has taken no attempt since it was made or restarted. */
  private boolean fresh = true;

  private boolean stopped;

  Driver(
      Context context,
      Settings settings,
      Method method,
      @Nullable Lookback<?> lookback,
      double t,
      double[] y) {
    this.lookback = lookback;
    this.context = context;
    maxStep = settings.maxStep;
    leg = new Leg(settings.breakpoints);
    this.t = t;
    this.y = y;
    tally = context.tally;
    compensation = new double[y.length];
    increment = new double[y.length];
    adaptive = method.isAdaptive();
    multistep = method.isMultistep();
    confined = method.staysWithinStep();
    hasMass = context.system().massMatrix().isPresent();
    Stepper own = method.newStepper(context);
    stepper = lookback == null ? own : lookback.wrap(own, context);
    quiet = new QuietSteps(this, stepper, tally, maxStep);
    stretch = Math.min(stepper.stretch(), MOST_STRETCH);
    beginning = new Beginning(context, settings, method, own);
  }

  /** Begins at the present time and state, as a new run would. */
  void begin() {
    Arrays.fill(compensation, 0);
    if (!fresh) {
      stepper.restart();
    }
    fresh = true;
    h = 0;
    direction = 1;
    context.release();
    context.tolerances.reset();
    // Should the state be refused, an advance must not build on it unchecked.
    stale = true;
    if (lookback != null) {
      lookback.begin(t);
    }
    stale = !beginning.check(t, y, leg.isBreakpoint(t));
  }

  /** Says that what the stepper remembers no longer holds. */
  void invalidate() {
    stale = true;
    if (lookback != null) {
      lookback.disturb();
    }
  }

  /** Takes up a state or a model that has changed. */
  void takeJump() {
    stale = true;
    beginning.resume(leg.start(t), y);
    if (observer != null) {
      observer.interrupt();
    }
  }

  /**
   * Steps toward {@code end}, until the tally has the given number of steps or attempts.
   *
   * @throws Failure if the run can't go on
   */
  Status advance(double end, long lastStep, long lastAttempt) {
    if (direction * (end - t) < 0) {
      direction = -direction;
      h = 0;
      stale |= !fresh;
      if (observer != null) {
        observer.interrupt();
      }
    }
    stopped = false;
    while (t != end) {
      leg.open(t, end, direction);
      if (lookback != null) {
        heedPast(lookback);
      }
      if (confined) {
        context.confine(leg.start(t), leg.reach);
      }
      do {
        long room = Math.min(lastStep - tally.steps, lastAttempt - attempts());
        if (room <= 0) {
          return Status.OUT_OF_WORK;
        }
        if (Thread.currentThread().isInterrupted()) {
          throw Failure.interrupted();
        }
        if (!(room > 1 && hurry(room))) {
          step();
        }
        // With delays, a jump makes breakpoints that may lie within this leg.
      } while (t != leg.goal && !stopped && !(stale && lookback != null));
      stale |= t == leg.goal && leg.reach != leg.goal;
      if (stopped) {
        return Status.STOPPED;
      }
    }
    return Status.REACHED;
  }

  /** Ends the leg at the next breakpoint that the delays make. */
  private void heedPast(Lookback<?> past) {
    if (leg.isBreakpoint(t)) {
      past.disturb();
    }
    if (past.passBreakpoints()) {
      stale |= hasMass;
      if (!stale && !fresh) {
        // Events aren't told: one that echoes an earlier event has its zero right here.
        restartStepper();
        beginning.resume(t, y);
      }
    }
    leg.open(t, past.nextStop(leg.goal), direction);
  }

  long attempts() {
    return tally.steps + tally.rejectedSteps;
  }

  /** Takes quiet steps, and returns whether there were any. */
  private boolean hurry(long room) {
    if (fresh || stale || observer != null || leg.start(t) != t || context.tolerances.remembers()) {
      return false;
    }
    long before = attempts();
    if (adaptive) {
      quiet.glide(leg.reach, room);
    } else {
      quiet.march(leg.reach, room);
    }
    return attempts() != before;
  }

  private void step() {
    double start = leg.start(t);
    double remaining = direction * (leg.reach - start);
    if (remaining <= 0 || (t == start && Math.nextAfter(t, leg.goal) == leg.goal)) {
      hop();
      return;
    }
    if (stale || fresh) {
      prepare(start);
    }
    if (adaptive) {
      adaptiveStep(start, remaining);
    } else {
      fixedStep(start);
    }
  }

  /** Moves to a goal so near that no time lies between, and keeps the state. */
  private void hop() {
    Arrays.fill(increment, 0);
    if (stale && observer != null) {
      observer.interrupt();
    }
    double end = observer == null ? leg.goal : observer.inspect(t, leg.goal, t, 0);
    t = end;
    anchor = end;
    stepsFromAnchor = 0;
    stopped = observer != null && observer.conclude();
  }

  private void prepare(double start) {
    if (stale) {
      if (!fresh) {
        restartStepper();
      }
      takeJump();
      stale = false;
    }
    if (adaptive) {
      double kept = multistep ? 0 : h;
      h = beginning.firstStep(start, y, leg.reach - start, kept, increment);
    } else if (h == 0) {
      h = direction * beginning.fixedSize(start, y, leg.reach - start);
      anchor = t;
      stepsFromAnchor = 0;
    }
    fresh = false;
  }

  private void restartStepper() {
    stepper.restart();
    tally.restarts++;
    fresh = true;
  }

  private void adaptiveStep(double start, double remaining) {
    double shortest = shortest(start);
    // A method whose proposal is NaN or 0 gets the shortest step.
    double length = Math.abs(h) > shortest ? Math.abs(h) : shortest;
    length = length > maxStep ? maxStep : length;
    double end;
    double size;
    if (StepRules.adaptiveStepLands(remaining, stretch * length, maxStep, start)) {
      end = leg.goal;
      size = leg.landing(start, direction);
    } else if (length < shortest) {
      throw Failure.stepTooSmall(length, " It is held there by maxStep.");
    } else {
      end =
          start + direction * (multistep && remaining < HALVING * length ? remaining / 2 : length);
      size = end - start;
    }
    double error = stepper.attempt(start, y, size, increment);
    if (!(error <= 1 && Summation.isFinite(y, increment))) {
      reject(size, error);
      return;
    }
    double next = take(start, size, end);
    // A step that was clipped to land says little about how long the next may be.
    boolean clipped = end == leg.goal && !multistep && Math.abs(next) >= Math.abs(size);
    h = clipped && Math.abs(next) < length ? direction * length : next;
    if (observer != null) {
      h = direction * Math.min(Math.abs(h), observer.longestStep(length));
      stopped = observer.conclude();
    }
  }

  private void fixedStep(double start) {
    double end = anchor + (stepsFromAnchor + 1) * h;
    double length = Math.abs(h);
    if (length < shortest(start)) {
      throw Failure.stepTooSmall(h, " It is the stepSize.");
    }
    boolean lands = StepRules.fixedStepLands(direction * (leg.reach - end), h, anchor, end);
    double size = lands ? leg.landing(start, direction) : h;
    attemptFixed(start, size);
    take(start, size, lands ? leg.goal : end);
    stepsFromAnchor++;
    if (lands || t != end) {
      anchor = t;
      stepsFromAnchor = 0;
    }
    stopped = observer != null && observer.conclude();
  }

  void attemptFixed(double start, double size) {
    double error = stepper.attempt(start, y, size, increment);
    if (error == Double.POSITIVE_INFINITY) {
      throw Failure.stepFailed(tally.recentExplanation()).advisedBy(tally);
    }
    if (Double.isNaN(error) || !Summation.isFinite(y, increment)) {
      throw Failure.notFinite(culprit(), false);
    }
  }

  /** Makes a good attempt a step, and returns the size that the stepper proposes next. */
  private double take(double start, double size, double end) {
    Observer looking = observer;
    double cut = looking == null ? end : looking.inspect(t, end, start, size);
    if (context.tolerances.remembers() && cut == end) {
      context.tolerances.follow(context, start + size, size, increment);
    }
    if (looking != null && cut != end) {
      Vectors.copy(looking.endState(), y);
      Arrays.fill(compensation, 0);
      t = cut;
      tally.steps++;
      stale = true;
    } else {
      commit(end);
    }
    return stepper.accept(size);
  }

  void reject(double size, double error) {
    tally.rejectedSteps++;
    h = StepRules.retry(size, stepper.reject(size), stretch);
    if (Math.abs(size) < 1.5 * shortest(t)) {
      throw Double.isNaN(error) || error <= 1
          ? Failure.notFinite(culprit(), true)
          : Failure.stepTooSmall(h, tally.recentExplanation()).advisedBy(tally);
    }
  }

  private String culprit() {
    for (int i = 0; i < y.length; i++) {
      if (!Summation.isFinite(y, increment, i)) {
        return context.system().variableName(i);
      }
    }
    return "the right-hand side";
  }

  void commit(double end) {
    Summation.add(y, increment, compensation);
    t = end;
    tally.steps++;
  }

  void keep(Memory memory) {
    t = memory.keep(t);
    h = memory.keep(h);
    direction = memory.keep(direction);
    anchor = memory.keep(anchor);
    stepsFromAnchor = memory.keep(stepsFromAnchor);
    stale = memory.keep(stale);
    fresh = memory.keep(fresh);
    memory.keep(y);
    memory.keep(compensation);
    if (lookback != null) {
      lookback.keep(memory);
    }
    beginning.keep(memory);
    context.tolerances.keep(memory);
    // Before the stepper, which may read it, and after, since restoring may count as work.
    tally.keep(memory);
    stepper.keep(memory);
    tally.keep(memory);
  }
}
