package dev.odeon.internal.driver;

import dev.odeon.ErrorNorm;
import dev.odeon.IntegrationException;
import dev.odeon.Output;
import dev.odeon.Scaling;
import dev.odeon.Solution;
import dev.odeon.Solver;
import dev.odeon.Step;
import dev.odeon.internal.support.Require;
import dev.odeon.method.Method;
import dev.odeon.system.OdeSystem;
import dev.odeon.system.StateAction;
import dev.odeon.system.Trigger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** The one kind of {@link Solver}. Layers above the driver move its settings to other systems. */
public final class ConfiguredSolver<S> implements Solver<S> {
  private static final double SMALLEST_RELATIVE_TOLERANCE = 1e-15;

  private final OdeSystem<S> system;
  private final Settings settings;
  private final @Nullable Consumer<Step<S>> listener;

  private ConfiguredSolver(
      OdeSystem<S> system, Settings settings, @Nullable Consumer<Step<S>> listener) {
    this.system = Require.present("system", system);
    this.settings = settings;
    this.listener = listener;
  }

  public static <S> ConfiguredSolver<S> withDefaults(OdeSystem<S> system) {
    return new ConfiguredSolver<>(system, new Settings(), null);
  }

  /** Returns a solver for any system with the settings of another, and no step listener. */
  public static <S> ConfiguredSolver<S> with(OdeSystem<S> system, Settings settings) {
    return new ConfiguredSolver<>(system, settings, null);
  }

  public static <S> ConfiguredSolver<S> of(Solver<S> solver) {
    if (Require.present("solver", solver) instanceof ConfiguredSolver<S> configured) {
      return configured;
    }
    throw new IllegalArgumentException("solver must be one that Solver.of made");
  }

  /**
   * Returns a copy of all variables at the end of a solve, after the actions of any event there.
   */
  public static double[] finalValues(Solution<?> solution) {
    return ((RecordedSolution<?>) solution).finalValues();
  }

  public Settings settings() {
    return settings;
  }

  public Optional<Consumer<Step<S>>> listener() {
    return Optional.ofNullable(listener);
  }

  /** Returns this solver, listener included, for another system with the same type of state. */
  public ConfiguredSolver<S> withSystem(OdeSystem<S> other) {
    return new ConfiguredSolver<>(other, settings, listener);
  }

  /** Returns this solver without the events that were added to it. */
  public ConfiguredSolver<S> withoutEvents() {
    return change(copy -> copy.events = List.of());
  }

  @Override
  public OdeSystem<S> system() {
    return system;
  }

  @Override
  public Method method() {
    return settings.method();
  }

  @Override
  public ConfiguredSolver<S> method(Method method) {
    Settings copy = settings.copy();
    copy.method = Require.present("method", method);
    return changedTo(copy);
  }

  @Override
  public double relativeTolerance() {
    return settings.relativeTolerance;
  }

  @Override
  public ConfiguredSolver<S> relativeTolerance(double tolerance) {
    if (!(tolerance >= SMALLEST_RELATIVE_TOLERANCE && tolerance < 1)) {
      throw new IllegalArgumentException(
          "relativeTolerance must be below 1 and at least 1e-15, the smallest that doubles allow,"
              + " but is "
              + tolerance);
    }
    Settings copy = settings.copy();
    copy.relativeTolerance = tolerance;
    return changedTo(copy);
  }

  @Override
  public double[] absoluteTolerance() {
    return IntStream.range(0, system.dimension())
        .mapToDouble(settings::absoluteTolerance)
        .toArray();
  }

  @Override
  public ConfiguredSolver<S> absoluteTolerance(double tolerance) {
    return withAbsolute(new double[] {tolerance});
  }

  @Override
  public ConfiguredSolver<S> absoluteTolerance(double... tolerances) {
    Require.length("absoluteTolerance", tolerances, system.dimension());
    return withAbsolute(tolerances.clone());
  }

  private ConfiguredSolver<S> withAbsolute(double[] tolerances) {
    for (int i = 0; i < tolerances.length; i++) {
      if (!(tolerances[i] >= 0 && tolerances[i] < Double.POSITIVE_INFINITY)) {
        String which = tolerances.length == 1 ? "" : " of " + system.variableName(i);
        throw new IllegalArgumentException(
            "absoluteTolerance"
                + which
                + " must be finite and not negative, but is "
                + tolerances[i]);
      }
    }
    Settings copy = settings.copy();
    copy.absoluteTolerances = tolerances;
    return changedTo(copy);
  }

  @Override
  public ConfiguredSolver<S> errorNorm(ErrorNorm norm) {
    return change(copy -> copy.norm = Require.present("norm", norm));
  }

  @Override
  public ConfiguredSolver<S> scaling(Scaling scaling) {
    return change(copy -> copy.scaling = Require.present("scaling", scaling));
  }

  @Override
  public ConfiguredSolver<S> stepSize(double size) {
    return change(copy -> copy.stepSize = Require.positive("stepSize", size));
  }

  @Override
  public ConfiguredSolver<S> initialStep(double size) {
    return change(copy -> copy.initialStep = Require.positive("initialStep", size));
  }

  @Override
  public ConfiguredSolver<S> maxStep(double size) {
    double bound = size > Settings.FOREVER ? Settings.FOREVER : Require.positive("maxStep", size);
    return change(copy -> copy.maxStep = bound);
  }

  @Override
  public ConfiguredSolver<S> maxSteps(long count) {
    Require.atLeast("maxSteps", count, 1);
    return change(copy -> copy.maxSteps = count);
  }

  @Override
  public ConfiguredSolver<S> output(Output output) {
    if (Require.present("output", output) instanceof OutputPlan plan) {
      return change(copy -> copy.output = plan);
    }
    throw new IllegalArgumentException("output must come from a factory of Output");
  }

  @Override
  public ConfiguredSolver<S> event(Trigger trigger) {
    List<Trigger> events = new ArrayList<>(settings.events);
    events.add(Require.present("trigger", trigger));
    return change(copy -> copy.events = List.copyOf(events));
  }

  @Override
  public ConfiguredSolver<S> breakpoints(double... times) {
    // Adding zero turns -0.0 into 0.0, which a binary search would tell apart.
    double[] merged =
        DoubleStream.concat(
                Arrays.stream(settings.breakpoints), Arrays.stream(Require.present("times", times)))
            .map(time -> Require.finite("each breakpoint", time) + 0.0)
            .sorted()
            .distinct()
            .toArray();
    return change(copy -> copy.breakpoints = merged);
  }

  @Override
  public ConfiguredSolver<S> onStep(Consumer<Step<S>> added) {
    Require.present("listener", added);
    return new ConfiguredSolver<>(
        system, settings, listener == null ? added : listener.andThen(added));
  }

  @Override
  public ConfiguredSolver<S> onEvaluation(StateAction monitor) {
    Require.present("monitor", monitor);
    StateAction earlier = settings.monitor;
    StateAction all =
        earlier == null
            ? monitor
            : (t, y) -> {
              earlier.apply(t, y);
              monitor.apply(t, y);
            };
    return change(copy -> copy.monitor = all);
  }

  @Override
  public Solution<S> solve(S initial, double from, double to) {
    Solution<S> solution = trySolve(initial, from, to);
    Optional<IntegrationException> failure = solution.failure();
    if (failure.isPresent()) {
      throw failure.get();
    }
    return solution;
  }

  @Override
  public Solution<S> trySolve(S initial, double from, double to) {
    Require.finite("from", from);
    Require.that(!Double.isNaN(to), "to must not be NaN");
    settings.output.check(from, to);
    double[] y = pack(initial);
    var recorder = new Recorder<>(system, settings.output, from, to);
    return new Run<>(system, settings, listener, recorder, y, from).solve(recorder, to);
  }

  @Override
  public Run<S> start(S initial, double time) {
    Require.finite("time", time);
    return new Run<>(system, settings, listener, null, pack(initial), time).begin();
  }

  private double[] pack(S initial) {
    double[] y = new double[system.dimension()];
    system.pack(Require.present("initial", initial), y);
    return y;
  }

  private ConfiguredSolver<S> change(Consumer<Settings> edit) {
    Settings copy = settings.copy();
    edit.accept(copy);
    return changedTo(copy);
  }

  // The commonest options come here directly: a lambda's first use costs a cold solve milliseconds.
  private ConfiguredSolver<S> changedTo(Settings copy) {
    return new ConfiguredSolver<>(system, copy, listener);
  }
}
