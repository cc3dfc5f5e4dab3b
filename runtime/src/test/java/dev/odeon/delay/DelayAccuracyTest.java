package dev.odeon.delay;

import static dev.odeon.delay.Equations.decayFrom;
import static dev.odeon.delay.Equations.error;
import static dev.odeon.delay.Equations.response;
import static dev.odeon.delay.Equations.sine;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.odeon.IntegrationException;
import dev.odeon.Methods;
import dev.odeon.Solution;
import dev.odeon.Solver;
import dev.odeon.method.Method;
import dev.odeon.spi.Adapters;
import dev.odeon.system.ConstantMatrix;
import dev.odeon.system.OdeSystem;
import dev.odeon.system.Partition;
import dev.odeon.system.VectorField;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

class DelayAccuracyTest {
  private static final double[] ZERO = {0};
  private static final double[] ONE = {1};

  /** All but those that would need thousands of steps. */
  static Stream<String> adaptive() {
    return Methods.names().stream()
        .filter(name -> Methods.byName(name).isAdaptive() && Methods.byName(name).order() > 3)
        .filter(name -> Methods.byName(name).staysWithinStep());
  }

  @ParameterizedTest
  @MethodSource("adaptive")
  void followsThePiecewisePolynomial(String name) {
    Solution<double[]> solution = decayFrom(1, 1).method(Methods.byName(name)).solve(ONE, 0, 10);
    assertThat(error(solution, t -> response(t + 1, 1))).isLessThan(1e-7);
    assertThat(solution.times()).contains(1, 2, 3, 4);
  }

  @ParameterizedTest
  @MethodSource("adaptive")
  void stepsOutlastAShortDelay(String name) {
    Solution<double[]> solution = decayFrom(0, 1e-4).method(Methods.byName(name)).solve(ONE, 0, 5);
    assertThat(error(solution, t -> response(t, 1e-4))).isLessThan(1e-7);
    // Steps of one delay would number 50,000.
    assertThat(solution.statistics().evaluations()).isLessThan(10_000);
  }

  @ParameterizedTest
  @ValueSource(doubles = {0.3, 0.02, 1e-7, 1e-14, 1e-30})
  void anyDelayIsSolvedToTolerance(double tau) {
    Solution<double[]> solution = sine(tau, 0, -2).solve(ZERO, 0, 10);
    assertThat(error(solution, Math::sin)).isLessThan(3e-8);
    assertThat(solution.statistics().steps()).isLessThan(60);
  }

  @ParameterizedTest
  @CsvSource({
    "euler,1",
    "trapezoid,2",
    "rungeKutta4,4",
    "dormandPrince54,5",
    "radau5,4",
    "rodas4,4"
  })
  void keepsItsOrderAcrossJumps(String name, int order) {
    // y' = -y + y(t - tau) answers a jump with the sum of exp(-s) s^k / k!, where s = t - k tau.
    double tau = 0.7303;
    DelayField rhs = (t, y, past, dy) -> dy[0] = past[0][0] - y[0];
    Solver<double[]> solver =
        Solver.of(DelaySystem.of(1, new double[] {tau}, rhs).withConstantHistory(ZERO));
    DoubleUnaryOperator exact =
        t -> {
          double sum = 0;
          double factorial = 1;
          for (int k = 0; k * tau <= t; factorial *= ++k) {
            sum += Math.exp(k * tau - t) * Math.pow(t - k * tau, k) / factorial;
          }
          return sum;
        };
    assertThat(observedOrder(solver, name, ONE, exact, tau / 16.5)).isCloseTo(order, within(0.25));
  }

  @ParameterizedTest
  @CsvSource({"midpoint,2", "rungeKutta4,4"})
  void keepsItsOrderInStepsLongerThanTheDelay(String name, int order) {
    Solver<double[]> solver = sine(1e-4, 0, -1).relativeTolerance(1e-13).absoluteTolerance(1e-13);
    assertThat(observedOrder(solver, name, ZERO, Math::sin, 0.05)).isCloseTo(order, within(0.25));
  }

  private static double observedOrder(
      Solver<double[]> solver, String name, double[] start, DoubleUnaryOperator exact, double h) {
    Method method = Methods.byName(name);
    Solver<double[]> fixed =
        solver.method(method.isAdaptive() ? Methods.fixedStep(method) : method);
    double coarse = error(fixed.stepSize(h).solve(start, 0, 5), exact);
    double fine = error(fixed.stepSize(h / 3).solve(start, 0, 5), exact);
    return Math.log(coarse / fine) / Math.log(3);
  }

  @ParameterizedTest
  @ValueSource(strings = {"automatic", "rodas5P", "radau5", "bdf"})
  void stiffSystemsTakeLongSteps(String name) {
    for (double tau : new double[] {1, 1e-3}) {
      Solution<double[]> solution =
          sine(tau, -1e6, -2).method(Methods.byName(name)).solve(ZERO, 0, 10);
      assertThat(error(solution, Math::sin)).isLessThan(1e-7);
      assertThat(solution.statistics().steps()).isLessThan(1000);
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"automatic", "rodas5P", "radau5", "bdf"})
  void slowOrDivergentIterationIsNotTakenForSettled(String name) {
    Method method = Methods.byName(name);
    assertThat(error(sine(1e-5, -1000, 999).method(method).solve(ZERO, 0, 1), Math::sin))
        .isLessThan(3e-7);
    assertThat(error(sine(1e-5, 0, -1000).method(method).solve(ZERO, 0, 1), Math::sin))
        .isLessThan(3e-7);
  }

  @Test
  void fixedStepThatCannotSettleFails() {
    Solver<double[]> solver = sine(1e-5, 0, -1000).method(Methods.rungeKutta4()).stepSize(0.1);
    assertThatThrownBy(() -> solver.solve(ZERO, 0, 1))
        .isInstanceOf(IntegrationException.class)
        .hasMessageContaining("longer than a delay");
  }

  @Test
  void algebraicEquationPassesJumpsOnForever() {
    // z = 1 - z(t - 0.3) is a square wave, and y is its integral.
    DelaySystem<double[]> system =
        DelaySystem.of(
            new double[] {0.3},
            past ->
                OdeSystem.builder(
                        2,
                        (t, y, dy) -> {
                          dy[0] = y[1];
                          dy[1] = 1 - past[0][1] - y[1];
                        })
                    .massMatrix(ConstantMatrix.diagonal(1, 0))
                    .build());
    Solution<double[]> solution =
        Solver.of(system.withConstantHistory(new double[2])).solve(new double[] {0, 1}, 0, 12.1);
    assertThat(solution.finalState()).containsExactly(new double[] {6.1, 1}, within(1e-10));
    assertThat(solution.statistics().rejectedSteps()).isZero();
  }

  @Test
  void leapfrogSolvesADelayedForce() {
    DelaySystem<double[]> system =
        DelaySystem.of(
            new double[] {Math.PI},
            past -> {
              VectorField velocity = (t, y, dy) -> dy[0] = y[1];
              VectorField force = (t, y, dy) -> dy[1] = past[0][0];
              return OdeSystem.builder(2, Adapters.sum(2, velocity, force))
                  .partition(
                      Partition.of(
                          new int[] {0},
                          new int[] {1},
                          velocity,
                          force,
                          Partition.Structure.SEPARABLE))
                  .build();
            });
    Solver<double[]> solver =
        Solver.of(system.withHistory(t -> new double[] {Math.sin(t), Math.cos(t)}));
    assertThat(observedOrder(solver, "leapfrog", new double[] {0, 1}, Math::sin, 0.03))
        .isCloseTo(2, within(0.1));
  }
}
