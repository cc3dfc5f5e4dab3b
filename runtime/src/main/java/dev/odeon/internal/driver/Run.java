package dev.odeon.internal.driver;

import dev.odeon.Checkpoint;
import dev.odeon.EventOccurrence;
import dev.odeon.Integrator;
import dev.odeon.Solution;
import dev.odeon.Statistics;
import dev.odeon.Status;
import dev.odeon.Step;
import dev.odeon.internal.support.Require;
import dev.odeon.internal.support.StepRules;
import dev.odeon.internal.support.Vectors;
import dev.odeon.method.Memory;
import dev.odeon.method.Method;
import dev.odeon.system.Inputs;
import dev.odeon.system.OdeSystem;
import dev.odeon.system.Trigger;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** The one kind of {@link Integrator}: checks its caller, sets limits and reports failures. */
public final class Run<S> implements Integrator<S> {

  /** Stiffness may pass, so a run is given up only after this many bad reviews in a row. */
  private static final int BAD_REVIEWS = 8;

  private final OdeSystem<S> system;
  private final Settings settings;
  private final Method method;
  private final Context context;
  private final Tally tally;
  private final Driver driver;
  private final @Nullable InputWatch inputs;
  private final @Nullable Onlookers<S> onlookers;
  private @Nullable StiffnessCheck stiffness;
  private boolean advancing;

  Run(
      OdeSystem<S> given,
      Settings settings,
      @Nullable Consumer<Step<S>> listener,
      @Nullable Recorder<S> recorder,
      double[] y,
      double t) {
    Lookback<S> lookback =
        given instanceof Hereditary<S> delayed ? delayed.newLookback(settings) : null;
    system = lookback == null ? given : lookback.system();
    this.settings = settings;
    method = settings.method();
    settings.check(method, system);
    checkInitial(y);
    boolean watched = listener != null || !settings.events.isEmpty() || !system.events().isEmpty();
    boolean interpolates =
        watched || lookback != null || (recorder != null && settings.output.interpolates());
    var tolerances = new Tolerances(settings, method.isStiff(), y);
    context = new Context(system, settings, tolerances, method.isAdaptive(), interpolates, t, y);
    tally = context.tally;
    driver = new Driver(context, settings, method, lookback, t, y);
    Inputs declared = system.inputs().orElse(null);
    inputs = declared == null ? null : new InputWatch(declared);
    if (interpolates || (recorder != null && settings.output.keepsSteps())) {
      var step = new StepView<>(system, context, method, driver);
      List<Trigger> triggers = new ArrayList<>(system.events());
      triggers.addAll(settings.events);
      var events =
          triggers.isEmpty() ? null : new Events<>(system, triggers, step, tally, recorder);
      onlookers = new Onlookers<>(driver, step, events, inputs, listener, recorder);
    } else {
      onlookers = null;
    }
    driver.observer = onlookers;
  }

  /** Checks the start of a run that its caller will advance. */
  Run<S> begin() {
    try {
      restartAll();
    } catch (Failure failure) {
      throw report(failure);
    }
    return this;
  }

  /** Runs from the start to the end. */
  Solution<S> solve(Recorder<S> recorder, double to) {
    checkForward("to", to);
    checkEnd("to", to);
    Status status = Status.FAILED;
    Failure failure = null;
    try {
      restartAll();
      recorder.begin(driver.y);
      status = advance(to, 0, 0);
    } catch (Failure thrown) {
      failure = thrown;
    }
    return recorder.finish(method, driver.t, driver.y, status, failure, statistics());
  }

  private void restartAll() {
    tally.clear();
    tally.jumps++;
    if (inputs != null) {
      inputs.changed();
    }
    if (onlookers != null) {
      onlookers.reset();
    }
    driver.begin();
  }

  @Override
  public Status advanceTo(double time) {
    checkEnd("time", time);
    return advanceOrThrow(time, 0, 0);
  }

  @Override
  public Status advanceTo(double time, long maxSteps) {
    Require.that(!Double.isNaN(time), "time must not be NaN");
    Require.atLeast("maxSteps", maxSteps, 1);
    return advanceOrThrow(time, 0, maxSteps);
  }

  @Override
  public Status step() {
    Status status = stepToward(driver.direction * Double.POSITIVE_INFINITY);
    return status == Status.OUT_OF_WORK ? Status.REACHED : status;
  }

  @Override
  public Status stepToward(double time) {
    Require.that(!Double.isNaN(time), "time must not be NaN");
    return advanceOrThrow(time, 1, 0);
  }

  private Status advanceOrThrow(double end, long steps, long attempts) {
    checkIdle();
    checkForward("time", end);
    try {
      return advance(end, steps, attempts);
    } catch (Failure failure) {
      throw report(failure);
    }
  }

  /** Advances by at most so many steps or attempts; if both are 0, within the solver's limit. */
  private Status advance(double end, long steps, long attempts) {
    advancing = true;
    boolean completed = false;
    try {
      if (inputs != null && (inputs.changed() || !inputs.isComplete())) {
        driver.invalidate();
      }
      boolean endless = Double.isInfinite(end);
      double goal = endless ? Math.copySign(Settings.FOREVER, end) : end;
      Status status =
          steps == 0 && attempts == 0
              ? advanceWithinLimit(goal, endless)
              : driver.advance(goal, plus(tally.steps, steps), plus(driver.attempts(), attempts));
      if (endless && status == Status.REACHED) {
        throw Failure.neverStopped();
      }
      completed = true;
      return status;
    } catch (RuntimeException thrown) {
      throw Failure.of(thrown);
    } finally {
      advancing = false;
      if (!completed) {
        // The stepper may have been left halfway through an attempt.
        driver.invalidate();
        driver.h = 0;
      }
    }
  }

  private Status advanceWithinLimit(double end, boolean endless) {
    boolean adaptive = context.controlsError();
    long limit = settings.maxSteps;
    if (limit == 0 && (adaptive || endless)) {
      limit = StepRules.DEFAULT_MAX_STEPS;
    }
    long lastStep = plus(tally.steps, limit);
    int badReviews = 0;
    while (true) {
      double before = driver.t;
      long review =
          adaptive ? Math.min(lastStep, tally.steps + StepRules.REVIEW_INTERVAL) : lastStep;
      Status status = driver.advance(end, review, Long.MAX_VALUE);
      if (status != Status.OUT_OF_WORK) {
        return status;
      }
      if (tally.steps >= lastStep) {
        throw adaptive && isStiff()
            ? Failure.stiff(method.name(), driver.h)
            : Failure.stepLimit(limit, driver.h);
      }
      boolean doomed =
          StepRules.isDoomed(end - driver.t, driver.t - before, limit)
              && (onlookers == null || !onlookers.canStop());
      // The size swings around the edge of stability, so one calm step doesn't clear a run.
      badReviews = doomed && isStiff() ? badReviews + 1 : doomed ? Math.max(0, badReviews - 1) : 0;
      if (badReviews == BAD_REVIEWS) {
        throw Failure.stiff(method.name(), driver.h);
      }
    }
  }

  /** Returns a count at which to stop, where an allowance of 0 means no limit. */
  private static long plus(long count, long allowance) {
    return allowance == 0 || count + allowance < 0 ? Long.MAX_VALUE : count + allowance;
  }

  private boolean isStiff() {
    if (method.stabilityBoundary() == Double.POSITIVE_INFINITY || system.massMatrix().isPresent()) {
      return false;
    }
    if (stiffness == null) {
      stiffness = new StiffnessCheck(context, method);
    }
    return stiffness.isStiff(driver.t, driver.y, driver.h, driver.increment);
  }

  private RuntimeException report(Failure failure) {
    var recorder = new Recorder<>(system, OutputPlan.FINAL_STATE, driver.t, driver.t);
    return recorder
        .finish(method, driver.t, driver.y, Status.FAILED, failure, statistics())
        .failure()
        .orElseThrow();
  }

  @Override
  public double time() {
    return driver.t;
  }

  @Override
  public double value(int variable) {
    return driver.y[Require.within("variable", variable, 0, driver.y.length - 1)];
  }

  @Override
  public void copyState(double[] into) {
    Require.length("into", into, driver.y.length);
    Vectors.copy(driver.y, into);
  }

  @Override
  public S state() {
    return system.unpack(driver.y);
  }

  @Override
  public Statistics statistics() {
    return tally.snapshot();
  }

  @Override
  public long eventCount() {
    return tally.events;
  }

  @Override
  public Optional<EventOccurrence<S>> lastEvent() {
    return onlookers == null ? Optional.empty() : onlookers.lastEvent();
  }

  @Override
  public void setState(double[] state) {
    checkIdle();
    checkState(state);
    for (int i = 0; i < state.length; i++) {
      replace(i, state[i]);
    }
  }

  @Override
  public void setValue(int variable, double value) {
    checkIdle();
    replace(
        Require.within("variable", variable, 0, driver.y.length - 1),
        Require.finite("value", value));
  }

  private void replace(int variable, double value) {
    if (value != driver.y[variable]) {
      driver.y[variable] = value;
      driver.compensation[variable] = 0;
      tally.jumps++;
      driver.invalidate();
    }
  }

  @Override
  public void reset(double[] state, double time) {
    checkIdle();
    Require.finite("time", time);
    checkInitial(state);
    Vectors.copy(state, driver.y);
    driver.t = time;
    begin();
  }

  @Override
  public void restart() {
    driver.invalidate();
  }

  @Override
  public Checkpoint newCheckpoint() {
    Snapshot snapshot = new Snapshot(this);
    save(snapshot);
    return snapshot;
  }

  @Override
  public void save(Checkpoint checkpoint) {
    Snapshot snapshot = own(checkpoint);
    snapshot.inputCount = inputs == null ? 0 : inputs.count();
    keep(snapshot.forSaving(driver.t));
  }

  @Override
  public void restore(Checkpoint checkpoint) {
    Snapshot snapshot = own(checkpoint);
    Require.that(
        inputs == null || inputs.count() == snapshot.inputCount,
        "checkpoint was saved when the model had another number of inputs");
    keep(snapshot.forRestoring());
  }

  private void keep(Memory memory) {
    if (inputs != null) {
      inputs.keep(memory);
    }
    if (onlookers != null) {
      onlookers.keep(memory);
    }
    driver.keep(memory);
  }

  private Snapshot own(Checkpoint checkpoint) {
    checkIdle();
    if (checkpoint instanceof Snapshot snapshot && snapshot.owner == this) {
      return snapshot;
    }
    throw new IllegalArgumentException("checkpoint must be one that this integrator made");
  }

  private void checkIdle() {
    if (advancing) {
      throw new IllegalStateException("an integrator can't be changed during its own advance");
    }
  }

  private void checkEnd(String name, double end) {
    if (!Double.isFinite(end) && (Double.isNaN(end) || onlookers == null || !onlookers.canStop())) {
      throw new IllegalArgumentException(
          name + " is " + end + ", but must be finite unless an event or a listener stops the run");
    }
  }

  private void checkForward(String name, double end) {
    if (driver.lookback != null && end < driver.t) {
      throw new IllegalArgumentException(
          (name + " is " + end + ", which is before " + driver.t + ", but a system with delays")
              + " runs only forward: going backward, its rates would need states not yet computed");
    }
  }

  private void checkState(double[] state) {
    Require.length("state", state, system.dimension());
    int bad = Vectors.firstNotFinite(state);
    if (bad >= 0) {
      throw new IllegalArgumentException(
          "the state must be finite, but " + system.variableName(bad) + " is " + state[bad]);
    }
  }

  private void checkInitial(double[] state) {
    checkState(state);
    for (int i = 0; i < state.length; i++) {
      if (state[i] == 0 && settings.absoluteTolerance(i) == 0 && method.isAdaptive()) {
        throw new IllegalArgumentException(
            system.variableName(i)
                + " starts at 0 with an absoluteTolerance of 0, so no error in it would be small"
                + " enough: give it a positive one");
      }
    }
  }
}
