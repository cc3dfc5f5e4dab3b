package dev.odeon.testing;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.odeon.IntegrationException;
import dev.odeon.Integrator;
import dev.odeon.Solution;
import dev.odeon.Solver;
import dev.odeon.method.Method;
import dev.odeon.system.OdeSystem;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.DynamicContainer;
import org.junit.jupiter.api.DynamicNode;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.function.Executable;

/**
 * What every method must do. A family runs it as:
 *
 * <pre>
 * &#64;TestFactory
 * Stream&lt;DynamicNode&gt; contract() {
 *   return methods().map(method -&gt; Contract.of(method).tests());
 * }
 * </pre>
 */
public final class Contract {
  private static final int FIXED_STEPS = 128;

  private final Method method;
  private KnownSolution problem = KnownSolution.general();
  private int order;
  private int denseOrder;
  private boolean variableOrder;
  private double tolerance;

  private Contract(Method method) {
    this.method = method;
    order = method.order();
    denseOrder = order - 1;
    tolerance = order <= 2 ? 1e-5 : 1e-7;
  }

  public static Contract of(Method method) {
    return new Contract(method);
  }

  /** Chooses another problem than {@link KnownSolution#general}. */
  public Contract on(KnownSolution other) {
    problem = other;
    return this;
  }

  /** Expects another order than the method declares, and dense output of one less. */
  public Contract order(int expected) {
    order = expected;
    denseOrder = expected - 1;
    return this;
  }

  /** Expects an error of {@code O(h^(expected + 1))} within a step. */
  public Contract denseOrder(int expected) {
    denseOrder = expected;
    return this;
  }

  /** Says that equal steps show no one order, so that only tolerances judge the method. */
  public Contract variableOrder() {
    variableOrder = true;
    return this;
  }

  /** Sets the tolerance of adaptive runs. */
  public Contract tolerance(double value) {
    tolerance = value;
    return this;
  }

  /** Returns the checks that apply to the method. */
  public DynamicNode tests() {
    Map<String, Executable> checks = new LinkedHashMap<>();
    if (!variableOrder) {
      checks.put("order", () -> showsItsOrder(problem));
      checks.put("order backward", () -> showsItsOrder(problem.backward()));
      if (!method.isMultistep()) {
        checks.put("dense order", this::showsItsDenseOrder);
      }
    }
    if (method.isAdaptive()) {
      checks.put("tolerance", () -> followsTheTolerance(problem));
      checks.put("tolerance backward", () -> followsTheTolerance(problem.backward()));
      checks.put("recovery from NaN", this::retriesAStepThatLeavesTheDomain);
    }
    if (method.staysWithinStep()) {
      checks.put("f inside the interval", () -> staysInside(problem));
      checks.put("f inside the interval backward", () -> staysInside(problem.backward()));
    }
    checks.put("failure at lasting NaN", this::failsWhereTheDomainEnds);
    checks.put("no allocation", this::allocatesNothing);
    checks.put("interpolation without effect", this::interpolatesWithoutEffect);
    checks.put("roll-back", this::repeatsAfterRollBack);
    checks.put("reset", this::repeatsAfterReset);
    return DynamicContainer.dynamicContainer(
        method.name(),
        checks.entrySet().stream()
            .map(check -> DynamicTest.dynamicTest(check.getKey(), check.getValue())));
  }

  private void showsItsOrder(KnownSolution known) {
    assertThat(Orders.observed(method, known)).isGreaterThan(least(order));
  }

  private void showsItsDenseOrder() {
    assertThat(Orders.observedDense(method, problem)).isGreaterThan(least(denseOrder));
  }

  /** A high order meets rounding before its slope has settled. */
  private static double least(int expected) {
    return expected - Math.max(0.3, 0.06 * expected);
  }

  private void followsTheTolerance(KnownSolution known) {
    double loose = largestError(known, 100 * tolerance);
    double tight = largestError(known, tolerance / 10);
    assertThat(tight).as("error at a tighter tolerance").isLessThan(loose / 10);
    assertThat(tight).as("error along the dense output").isLessThan(allowedError(tolerance / 10));
  }

  /** Local errors add up over the many steps of a low order. */
  private double allowedError(double asked) {
    return (order <= 2 ? 3000 : 300) * asked;
  }

  private double largestError(KnownSolution known, double asked) {
    Solution<double[]> solution =
        solve(
            solver(method, known.system()).relativeTolerance(asked).absoluteTolerance(asked),
            known);
    return IntStream.rangeClosed(0, 97)
        .mapToDouble(i -> known.timeAt(i / 97.0))
        .map(t -> known.error(t, solution.at(t)))
        .max()
        .orElseThrow();
  }

  private void retriesAStepThatLeavesTheDomain() {
    OdeSystem<double[]> nearTheSolution =
        problem
            .observedSystem()
            .apply(
                (t, y, out) -> {
                  if (!(problem.error(t, y) < 0.2)) {
                    Arrays.fill(out, Double.NaN);
                  }
                });
    Solver<double[]> solver =
        solver(method, nearTheSolution).initialStep(Math.abs(problem.to() - problem.from()));
    assertThat(problem.error(problem.to(), solve(solver, problem).finalState()))
        .isLessThan(allowedError(tolerance));
  }

  private void failsWhereTheDomainEnds() {
    OdeSystem<double[]> walled =
        problem
            .observedSystem()
            .apply(
                (t, y, out) -> {
                  if ((t - problem.from()) / (problem.to() - problem.from()) > 0.4) {
                    Arrays.fill(out, Double.NaN);
                  }
                });
    assertThatThrownBy(() -> solve(solver(method, walled), problem))
        .isInstanceOf(IntegrationException.class);
  }

  private void staysInside(KnownSolution known) {
    for (KnownSolution part : List.of(known, known.between(known.from(), known.timeAt(1e-5)))) {
      var times = new java.util.DoubleSummaryStatistics();
      solve(solver(method, part.observedSystem().apply((t, y, out) -> times.accept(t))), part);
      assertThat(times.getCount()).isPositive();
      assertThat(times.getMin()).isGreaterThanOrEqualTo(Math.min(part.from(), part.to()));
      assertThat(times.getMax()).isLessThanOrEqualTo(Math.max(part.from(), part.to()));
    }
  }

  private void allocatesNothing() {
    double[] start = problem.initialState();
    Integrator<double[]> run = solver(method, problem.system()).start(start, problem.from());
    Runnable again =
        () -> {
          run.reset(start, problem.from());
          run.advanceTo(problem.timeAt(0.3));
          run.advanceTo(problem.to());
        };
    assertThat(Allocations.afterWarmUp(again)).as("bytes allocated").isZero();
  }

  private void interpolatesWithoutEffect() {
    assertThat(finalState(Meddling.withoutInterpolation(method))).isEqualTo(finalState(method));
  }

  private void repeatsAfterRollBack() {
    assertThat(finalState(Meddling.saving(method, true)))
        .isEqualTo(finalState(Meddling.saving(method, false)));
  }

  private void repeatsAfterReset() {
    Integrator<double[]> run =
        solver(method, problem.system()).start(problem.initialState(), problem.from());
    run.advanceTo(problem.to());
    double[] first = run.state();
    run.reset(problem.initialState(), problem.from());
    run.advanceTo(problem.to());
    assertThat(run.state()).isEqualTo(first);
  }

  private double[] finalState(Method variant) {
    return solve(solver(variant, problem.system()), problem).finalState();
  }

  private Solver<double[]> solver(Method variant, OdeSystem<double[]> system) {
    Solver<double[]> solver =
        Solver.of(system).method(variant).relativeTolerance(tolerance).absoluteTolerance(tolerance);
    return method.isAdaptive()
        ? solver
        : solver.stepSize(Math.abs(problem.to() - problem.from()) / FIXED_STEPS);
  }

  private static Solution<double[]> solve(Solver<double[]> solver, KnownSolution known) {
    return solver.solve(known.initialState(), known.from(), known.to());
  }
}
