package dev.odeon.compare;

import dev.odeon.Methods;
import dev.odeon.Output;
import dev.odeon.Solver;
import dev.odeon.internal.driver.ConfiguredSolver;
import dev.odeon.internal.support.Require;
import dev.odeon.method.Method;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleConsumer;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Solves one problem by several methods, and tabulates their work, error and time. Each option
 * returns a new comparison.
 *
 * <pre>{@code
 * System.out.println(Comparison.of(solver).tolerances(1e-6, 1e-9).solve(initial, 0, 10));
 * }</pre>
 *
 * @param <S> the type of a state
 */
public final class Comparison<S> {
  private final Solver<S> solver;
  private final List<Method> methods;
  private final double[] tolerances;
  private final double[] stepSizes;
  private final double @Nullable [] reference;
  private final Duration timing;

  private Comparison(
      Solver<S> solver,
      List<Method> methods,
      double[] tolerances,
      double[] stepSizes,
      double @Nullable [] reference,
      Duration timing) {
    this.solver = solver;
    this.methods = methods;
    this.tolerances = tolerances;
    this.stepSizes = stepSizes;
    this.reference = reference;
    this.timing = timing;
  }

  /** Starts from a solver, whose system, events and limits apply to every run. */
  public static <S> Comparison<S> of(Solver<S> solver) {
    Require.that(
        ConfiguredSolver.of(solver).settings().stepSize() == 0,
        "solver must have no stepSize; give it to Comparison.stepSizes");
    return new Comparison<>(
        solver.output(Output.finalState()),
        List.of(
            Methods.automatic(),
            Methods.dormandPrince54(),
            Methods.tsitouras54(),
            Methods.dormandPrince853(),
            Methods.verner98(),
            Methods.bulirschStoer(),
            Methods.adams(),
            Methods.bdf(),
            Methods.rodas5P(),
            Methods.radau5()),
        new double[] {solver.relativeTolerance()},
        new double[0],
        null,
        Duration.ofMillis(100));
  }

  /** Chooses the methods; the default is a few for stiff systems and a few for others. */
  public Comparison<S> methods(Method... methods) {
    Require.atLeast("the number of methods", Require.present("methods", methods).length, 1);
    List<Method> chosen = Stream.of(methods).map(m -> Require.present("each method", m)).toList();
    return new Comparison<>(solver, chosen, tolerances, stepSizes, reference, timing);
  }

  /**
   * Runs each adaptive method at each of these relative tolerances instead of the solver's. The
   * solver's absolute tolerances change in proportion.
   */
  public Comparison<S> tolerances(double... tolerances) {
    double[] chosen = checked("tolerances", tolerances, solver::relativeTolerance);
    return new Comparison<>(solver, methods, chosen, stepSizes, reference, timing);
  }

  /** Runs each fixed-step method with each of these steps. */
  public Comparison<S> stepSizes(double... stepSizes) {
    double[] chosen = checked("stepSizes", stepSizes, solver::stepSize);
    return new Comparison<>(solver, methods, tolerances, chosen, reference, timing);
  }

  /** Gives the true final state; by default it is computed at a tolerance near rounding. */
  public Comparison<S> reference(S finalState) {
    double[] y = new double[solver.system().dimension()];
    solver.system().pack(Require.present("finalState", finalState), y);
    Arrays.stream(y).forEach(value -> Require.finite("each value of finalState", value));
    return new Comparison<>(solver, methods, tolerances, stepSizes, y, timing);
  }

  /** Repeats each run for so long, 100 ms by default, to find its best time. Zero runs it once. */
  public Comparison<S> timing(Duration perRow) {
    Require.that(!Require.present("perRow", perRow).isNegative(), "perRow must not be negative");
    return new Comparison<>(solver, methods, tolerances, stepSizes, reference, perRow);
  }

  /**
   * Makes the runs. A method that fails, or doesn't suit the system, gets a row with its reason.
   *
   * @throws dev.odeon.IntegrationException if no reference was given and none can be computed, or
   *     if the thread is interrupted
   */
  public ComparisonTable solve(S initial, double from, double to) {
    for (Method method : methods) {
      Require.that(
          method.isAdaptive() || stepSizes.length > 0,
          method.name() + " takes fixed steps, so stepSizes must be given");
    }
    Problem<S> problem = new Problem<>(solver, initial, from, to);
    Reference truth = reference == null ? Reference.compute(problem) : new Reference(reference, 0);
    List<Entrant<S>> entrants = new ArrayList<>();
    for (Method method : methods) {
      for (double setting : method.isAdaptive() ? tolerances : stepSizes) {
        entrants.add(new Entrant<>(problem, method, setting));
      }
    }
    // Timing waits until every method has run, so that the first doesn't pay for shared warm-up.
    return new ComparisonTable(
        entrants.stream().map(entrant -> entrant.finish(truth, timing)).toList(), truth.error);
  }

  private static double[] checked(String name, double[] values, DoubleConsumer check) {
    Require.atLeast("the number of " + name, Require.present(name, values).length, 1);
    Arrays.stream(values).forEach(check);
    return values.clone();
  }
}
