package dev.odeon.internal.multistep;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.odeon.Methods;
import dev.odeon.Solution;
import dev.odeon.Solver;
import dev.odeon.method.Method;
import dev.odeon.method.MultistepMethod;
import dev.odeon.system.OdeSystem;
import dev.odeon.testing.KnownSolution;
import dev.odeon.testing.Orders;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

class MultistepOrderTest {
  private static final KnownSolution PROBLEM = KnownSolution.general();

  static Stream<Method> limitedOrders() {
    return Stream.of(
            IntStream.rangeClosed(1, 5).<Method>mapToObj(Multistep.bdf()::maxOrder),
            IntStream.rangeClosed(1, 7).<Method>mapToObj(Multistep.adams()::maxOrder),
            IntStream.rangeClosed(2, 6).<Method>mapToObj(Multistep.adamsPece()::maxOrder))
        .flatMap(methods -> methods);
  }

  @ParameterizedTest
  @MethodSource("limitedOrders")
  void errorFallsWithTheNumberOfStepsAtTheHighestOrder(Method method) {
    double tolerance = Math.pow(10, -3 - Math.min(method.order(), 6));
    Solution<double[]> coarse = solve(method, tolerance);
    Solution<double[]> fine = solve(method, tolerance / 1000);
    double observed =
        Math.log(largestError(coarse) / largestError(fine))
            / Math.log((double) fine.statistics().steps() / coarse.statistics().steps());
    assertThat(IntStream.of(fine.stepOrders()).max()).hasValue(method.order());
    assertThat(observed).isBetween(method.order() - 0.4, method.order() + 1.5);
  }

  @Test
  void theHighestAdamsOrdersAreUsedAndAccurate() {
    for (Method method : List.of(Multistep.adams(), Multistep.adamsPece())) {
      Solution<double[]> solution = solve(method, 1e-13);
      assertThat(IntStream.of(solution.stepOrders()).max()).hasValue(method.order());
      assertThat(largestError(solution)).isLessThan(1e-11);
    }
  }

  /** The weights of the newest slope: Adams-Moulton's, and the inverse harmonic numbers. */
  @ParameterizedTest
  @CsvSource({
    "ADAMS, 1, 1, 1", "ADAMS, 2, 1, 2", "ADAMS, 3, 5, 12", "ADAMS, 5, 251, 720",
    "ADAMS, 7, 19087, 60480", "ADAMS, 12, 4777223, 17418240", "BDF, 2, 2, 3", "BDF, 5, 60, 137"
  })
  void constantStepsGiveTheClassicalFormulas(Formula formula, int q, double above, double below) {
    double[] xi = IntStream.range(0, StepPolynomial.SIZE).asDoubleStream().toArray();
    double[] l = new double[StepPolynomial.SIZE];
    StepCoefficients coefficients = formula.newCoefficients();
    coefficients.prepare(q, xi, l);
    assertThat(1 / l[1]).isCloseTo(above / below, withinPercentage(1e-11));
    assertThat(coefficients.errorFactor() / coefficients.termFactor())
        .isCloseTo(coefficients.steadyErrorFactor(q), withinPercentage(1e-10));
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 2, 3, 4, 5, 6, 7, 8, 9, 10})
  void fixedPairsKeepTheirOrderThroughStartDenseOutputAndAShortLastStep(int order) {
    // y = 1 / (2 + cos t), with a weak pull towards it so that high orders stay stable.
    DoubleUnaryOperator exact = t -> 1 / (2 + Math.cos(t));
    KnownSolution problem =
        KnownSolution.of(
            (t, y, dy) -> dy[0] = Math.sin(t) * y[0] * exact.applyAsDouble(t),
            t -> new double[] {exact.applyAsDouble(t)},
            0,
            6);
    for (KnownSolution way : List.of(problem, problem.backward())) {
      for (double lastStep : new double[] {1e-7, 0.15, 0.6}) {
        double coarse = fixedError(order, way, 120 + lastStep);
        double fine = fixedError(order, way, 240 + lastStep);
        assertThat(Math.log(coarse / fine) / Math.log(2)).isBetween(order - 0.4, order + 1.0);
      }
    }
  }

  /** Numerical Recipes, eqs. (16.7.3) and (16.7.4), on y' = -y from the run's own first values. */
  @Test
  void theFixedPairOfOrderThreeIsTheTextbooks() {
    double h = 0.125;
    Solver<double[]> solver =
        Solver.of(OdeSystem.of(1, (t, y, dy) -> dy[0] = -y[0]))
            .method(Methods.adamsPece(3))
            .stepSize(h);
    Solution<double[]> solution = solver.solve(new double[] {1}, 0, 1);
    double[] y = solution.values(0);
    for (int n = 2; n < 8; n++) {
      double predicted = y[n] - h / 12 * (23 * y[n] - 16 * y[n - 1] + 5 * y[n - 2]);
      double corrected = y[n] - h / 12 * (5 * predicted + 8 * y[n] - y[n - 1]);
      assertThat(y[n + 1]).isCloseTo(corrected, within(1e-15));
    }
    assertThat(solver.solve(new double[] {1}, 0, 2).statistics().evaluations())
        .isEqualTo(solution.statistics().evaluations() + 2 * 8);
  }

  @Test
  void errorPerUnitStepMakesTheErrorProportionalToTheTolerance() {
    for (MultistepMethod method : List.of(Multistep.adams(), Multistep.bdf())) {
      Method perUnitStep = method.maxOrder(2).errorPerUnitStep(2);
      double loose = largestError(solve(perUnitStep, 1e-3));
      double tight = largestError(solve(perUnitStep, 1e-6));
      // Per step, order 2 would gain a factor of 100 only.
      assertThat(loose / tight).isBetween(500.0, 2000.0);
      assertThat(tight).isLessThan(3e-6);
    }
  }

  @Test
  void givenStepsConvergeAtTheOrderThatTheFirstStepAllows() {
    for (Method method : List.of(Multistep.adams(), Multistep.bdf(), Multistep.adamsPece())) {
      assertThat(Orders.observed(method)).as(method.name()).isGreaterThan(1.8);
    }
  }

  private static double fixedError(int order, KnownSolution problem, double steps) {
    Solution<double[]> solution =
        Solver.of(problem.system())
            .method(Methods.adamsPece(order))
            .stepSize(Math.abs(problem.to() - problem.from()) / steps)
            .solve(problem.initialState(), problem.from(), problem.to());
    return largestError(solution, problem);
  }

  private static Solution<double[]> solve(Method method, double tolerance) {
    return Solver.of(PROBLEM.system())
        .method(method)
        .relativeTolerance(tolerance)
        .absoluteTolerance(tolerance)
        .solve(PROBLEM.initialState(), PROBLEM.from(), PROBLEM.to());
  }

  private static double largestError(Solution<double[]> solution) {
    return largestError(solution, PROBLEM);
  }

  private static double largestError(Solution<double[]> solution, KnownSolution problem) {
    return IntStream.rangeClosed(0, 211)
        .mapToDouble(i -> problem.timeAt(i / 211.0))
        .map(t -> problem.error(t, solution.at(t)))
        .max()
        .orElseThrow();
  }
}
