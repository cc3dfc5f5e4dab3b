package dev.odeon.boundary;

import dev.odeon.Solver;
import dev.odeon.internal.linear.MassMatrices;
import dev.odeon.internal.support.Require;
import dev.odeon.sensitivity.Sensitivities;
import java.util.List;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.DoubleFunction;

/**
 * Solves boundary value problems by shooting: a damped Newton's method on the states at the starts
 * of one or more segments, with derivatives from {@link Sensitivities}. Immutable; each option
 * returns a new object.
 *
 * <pre>{@code
 * BoundarySolution<double[]> solution = Shooting.of(solver)
 *     .conditions((start, end) -> new double[] {start[0], end[0] - 1})
 *     .segments(4)
 *     .solve(new double[] {0, 1}, 0, 1);
 * }</pre>
 *
 * @param <S> the type of a state
 */
public final class Shooting<S> {
  /**
   * Conditions that involve the unknown parameters.
   *
   * @param <S> the type of a state
   */
  @FunctionalInterface
  public interface Conditions<S> {
    /** Returns values that vanish at a solution; {@code unknowns} are in the order of naming. */
    double[] residuals(S start, S end, double[] unknowns);
  }

  private static final int MOST_SEGMENTS = 100_000;

  private final Solver<S> solver;
  private final Conditions<S> conditions;
  private final List<String> unknowns;
  private final int segments;
  private final double tolerance;
  private final int maxIterations;

  private Shooting(
      Solver<S> solver,
      Conditions<S> conditions,
      List<String> unknowns,
      int segments,
      double tolerance,
      int maxIterations) {
    this.solver = solver;
    this.conditions = conditions;
    this.unknowns = unknowns;
    this.segments = segments;
    this.tolerance = tolerance;
    this.maxIterations = maxIterations;
  }

  /**
   * Returns single shooting with the solver's method, tolerances and events, but not its listener.
   *
   * @throws IllegalArgumentException if the system has algebraic equations
   */
  public static <S> Shooting<S> of(Solver<S> solver) {
    Require.that(
        Require.present("solver", solver)
            .system()
            .massMatrix()
            .filter(MassMatrices::isSingular)
            .isEmpty(),
        "the solver's system has a singular mass matrix, so its states can't be chosen freely");
    double tolerance = Math.min(1e-3, Math.max(100 * solver.relativeTolerance(), 1e-11));
    return new Shooting<>(
        solver, (start, end, values) -> new double[0], List.of(), 1, tolerance, 50);
  }

  /** Sets the conditions: a smooth function of both ends, whose values vanish at a solution. */
  public Shooting<S> conditions(BiFunction<S, S, double[]> residuals) {
    Require.present("residuals", residuals);
    return conditions((start, end, values) -> residuals.apply(start, end));
  }

  /** Sets conditions that involve the unknown parameters too. */
  public Shooting<S> conditions(Conditions<S> residuals) {
    Require.present("residuals", residuals);
    return new Shooting<>(solver, residuals, unknowns, segments, tolerance, maxIterations);
  }

  /**
   * Names parameters that are to be found, each of which needs one more condition. Their values in
   * the model are the first guess, and the model keeps them.
   */
  public Shooting<S> unknowns(String... parameterNames) {
    Require.present("parameterNames", parameterNames);
    // Refuses a name without a derivative.
    Sensitivities.of(solver).parameters(parameterNames);
    List<String> names = List.of(parameterNames);
    Require.that(Set.copyOf(names).size() == names.size(), "parameterNames must differ");
    for (String name : names) {
      Segments.variant(solver.system(), name, Segments.value(solver.system(), name));
    }
    return new Shooting<>(solver, conditions, names, segments, tolerance, maxIterations);
  }

  /** Divides the interval into equal segments; an unstable problem needs more than one. */
  public Shooting<S> segments(int count) {
    Require.within("count", count, 1, MOST_SEGMENTS);
    return new Shooting<>(solver, conditions, unknowns, count, tolerance, maxIterations);
  }

  /**
   * Sets the largest {@link BoundarySolution#residual} that counts as a solution. The default is
   * 100 times the solver's relative tolerance, within 1e-11 and 1e-3. The iteration goes on to a
   * hundredth of it while it gains.
   */
  public Shooting<S> tolerance(double residual) {
    Require.within("residual", residual, 1e-15, 0.1);
    return new Shooting<>(solver, conditions, unknowns, segments, residual, maxIterations);
  }

  /** Bounds the Newton iterations; the default is 50. */
  public Shooting<S> maxIterations(int count) {
    Require.atLeast("count", count, 1);
    return new Shooting<>(solver, conditions, unknowns, segments, tolerance, count);
  }

  /**
   * Solves the conditions, one for each variable and unknown, with every segment first starting
   * from the same state.
   *
   * @throws ShootingException if no solution is found
   */
  public BoundarySolution<S> solve(S guess, double from, double to) {
    Require.present("guess", guess);
    return solveFrom(time -> guess, from, to);
  }

  /**
   * Solves as {@link #solve} does, from a guess of the state at each time.
   *
   * @throws ShootingException if no solution is found
   */
  public BoundarySolution<S> solveFrom(DoubleFunction<S> guess, double from, double to) {
    Require.present("guess", guess);
    Require.that(
        Require.finite("from", from) != Require.finite("to", to), "to must differ from from");
    var layout = new Segments<>(solver, unknowns, segments, from, to, false);
    double[] x = layout.firstGuess(guess);
    var ends = new Ends<>(solver.system(), conditions, unknowns.size());
    int given = ends.residuals(layout.ends(x)).length;
    int needed = solver.system().dimension() + unknowns.size();
    Require.that(
        given == needed,
        "conditions must give "
            + needed
            + " values, one for each variable and unknown, but give "
            + given);
    return new DampedNewton<>(layout, ends, tolerance, maxIterations).solve(x);
  }

  /**
   * Finds a closed orbit of an autonomous system, and its period, starting from the orbit through
   * {@code guess}. The solution runs from time 0 to the period.
   *
   * <p>Without conditions, it starts on the plane through the guess that is normal to the motion
   * there. Conditions replace that plane; there may be any number that are consistent. Where they
   * leave a family of orbits, as a conservative system has, the result is a member near the guess.
   *
   * @throws ShootingException if no orbit is found, or only a point of rest
   */
  public BoundarySolution<S> periodicOrbit(S guess, double period) {
    Require.present("guess", guess);
    Require.positive("period", period);
    var layout = new Segments<>(solver, unknowns, segments, 0, period, true);
    double[] x = layout.firstGuess(time -> guess);
    var ends = new Ends<>(solver.system(), conditions, unknowns.size()).closed(layout.ends(x));
    new OrbitGuess<>(layout, x).complete();
    return new DampedNewton<>(layout, ends, tolerance, maxIterations).solve(x);
  }
}
