package dev.odeon.internal.explicit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.odeon.Methods;
import dev.odeon.Output;
import dev.odeon.Solution;
import dev.odeon.Solver;
import dev.odeon.internal.support.EigenvalueProbe;
import dev.odeon.internal.support.ForwardingMethod;
import dev.odeon.method.ExplicitRungeKutta;
import dev.odeon.method.Method;
import dev.odeon.method.StepContext;
import dev.odeon.method.StepControl;
import dev.odeon.method.Stepper;
import dev.odeon.problems.Problems;
import dev.odeon.system.OdeSystem;
import dev.odeon.testing.ForwardingStepper;
import dev.odeon.testing.Orders;
import dev.odeon.testing.StandardSystems;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

class ExplicitMethodsTest {
  static Stream<ExplicitRungeKutta> pairs() {
    return ExplicitContractTest.METHODS.keySet().stream().filter(Method::isAdaptive);
  }

  /** The tables of Sofroniou and Knapp, "ExplicitRungeKutta Method for NDSolve". */
  @ParameterizedTest
  @CsvSource({
    "fehlberg45, 1977, 1.52417e-7",
    "dormandPrince54, 1814, 1.73878e-8",
    "bogackiShampine54, 1430, 1.01784e-8"
  })
  void brusselatorCostsNoMoreThanInThePaper(String name, int cost, double error) {
    // A line through the logarithms, since the error at any one tolerance is partly luck.
    Method method = Methods.byName(name);
    double[] reference = Problems.BRUSSELATOR.reference().orElseThrow().values();
    double meanError = 0;
    double meanCost = 0;
    int runs = 9;
    for (int i = 0; i < runs; i++) {
      var run = StandardSystems.advance(Problems.BRUSSELATOR, method, Math.pow(10, -7.5 - i / 8.0));
      meanError +=
          Math.log(Math.hypot(run.value(0) - reference[0], run.value(1) - reference[1])) / runs;
      meanCost += Math.log((double) run.statistics().evaluations()) / runs;
    }
    double ours = Math.exp(meanCost + (meanError - Math.log(error)) / method.order());
    assertThat(ours).isLessThan(1.15 * cost);
  }

  @Test
  void stabilityFunctionsAreThePublishedOnes() {
    assertThat(ExplicitMethods.dormandPrince54().stabilityFunction())
        .containsExactly(
            new double[] {1, 1, 1 / 2.0, 1 / 6.0, 1 / 24.0, 1 / 120.0, 1 / 600.0}, within(1e-15));
    assertThat(ExplicitMethods.euler().stabilityBoundary()).isCloseTo(2, within(1e-14));
    // The real root of x^3 - 4 x^2 + 12 x - 24.
    assertThat(ExplicitMethods.rungeKutta4().stabilityBoundary())
        .isCloseTo(2.785293563405282, within(1e-13));
    assertThat(ExplicitMethods.dormandPrince54().stabilityBoundary())
        .isCloseTo(3.30657, within(1e-5));
  }

  @ParameterizedTest
  @MethodSource("pairs")
  void stepsAreStableUpToTheBoundary(ExplicitRungeKutta method) {
    var decay =
        Solver.of(OdeSystem.of(1, (t, y, dy) -> dy[0] = -y[0]))
            .method(Orders.withFixedSteps(method));
    double inside = 0.99 * method.stabilityBoundary();
    double outside = 1.01 * method.stabilityBoundary();
    double[] one = {1};
    assertThat(decay.stepSize(inside).solve(one, 0, inside).finalState()[0]).isBetween(-1.0, 1.0);
    assertThat(Math.abs(decay.stepSize(outside).solve(one, 0, outside).finalState()[0]))
        .isGreaterThan(1);
  }

  @ParameterizedTest
  @MethodSource("pairs")
  void stagesShowTheEigenvalue(ExplicitRungeKutta method) {
    var estimates = new ArrayList<Double>();
    var probing =
        new ForwardingMethod(method) {
          @Override
          public Stepper newStepper(StepContext context) {
            Stepper inner = super.newStepper(context);
            return new ForwardingStepper(inner) {
              @Override
              public double attempt(double t, double[] y, double h, double[] increment) {
                ((EigenvalueProbe) inner).prepareProbe();
                double error = super.attempt(t, y, h, increment);
                estimates.add(((EigenvalueProbe) inner).eigenvalueModulus(y, h, increment));
                return error;
              }
            };
          }
        };
    var system = OdeSystem.of(1, (t, y, dy) -> dy[0] = -50 * y[0] + Math.sin(t));
    Solver.of(system).method(probing).initialStep(0.01).start(new double[] {1}, 0).step();
    if (method == ExplicitMethods.bogackiShampine32()) {
      assertThat(estimates.get(0)).as("no two stages share a time").isNaN();
    } else {
      assertThat(estimates.get(0)).isCloseTo(50, within(0.01));
    }
  }

  @ParameterizedTest
  @MethodSource("pairs")
  void aHopelesslyStiffRunStopsEarlyAndAFeasibleOneEnds(ExplicitRungeKutta method) {
    var solver = StandardSystems.solver(Problems.ROBER, method, 1e-6).output(Output.finalState());
    Solution<double[]> hopeless = solver.trySolve(Problems.ROBER.initialState(), 0, 1e11);
    assertThat(hopeless.failure().orElseThrow()).hasMessageContaining("stiff");
    assertThat(hopeless.statistics().steps()).isLessThan(50_000);
    assertThat(solver.solve(Problems.ROBER.initialState(), 0, 20).finalTime()).isEqualTo(20);
  }

  @Test
  void proportionalGainCalmsTheStepsAtTheEdgeOfStability() {
    assertThat(rejectionsOnRobertson(StepControl.proportionalIntegral(0.3, 0.4)))
        .isLessThan(rejectionsOnRobertson(StepControl.integral()) / 5);
  }

  @Test
  void ratioBoundsLimitTheGrowth() {
    Method method =
        ExplicitMethods.tsitouras54().stepControl(StepControl.integral().ratioBounds(0.5, 2));
    var still = Solver.of(OdeSystem.of(1, (t, y, dy) -> dy[0] = 0)).method(method).initialStep(1);
    assertThat(still.solve(new double[] {1}, 0, 1023).statistics().steps()).isEqualTo(10);
  }

  @Test
  void safetyFactorsShortenTheSteps() {
    // Under integral control the steps are in proportion to s1 s2^(1/5).
    double usual = stepsOnKepler(StepControl.integral().safety(0.8, 1));
    assertThat(stepsOnKepler(StepControl.integral().safety(0.4, 1)) / usual)
        .isCloseTo(2, within(0.1));
    assertThat(stepsOnKepler(StepControl.integral().safety(0.8, 1 / 32.0)) / usual)
        .isCloseTo(2, within(0.1));
  }

  @ParameterizedTest
  @CsvSource({"1e-2, 3", "1e-4, 5", "1e-6, 9", "1e-12, 9"})
  void theAutomaticOrderRisesWithAccuracy(double tolerance, int order) {
    var orders = new HashSet<Integer>();
    StandardSystems.solver(Problems.RIGID_BODY, ExplicitMethods.explicitRungeKutta(), tolerance)
        .onStep(step -> orders.add(step.order()))
        .solve(Problems.RIGID_BODY.initialState(), 0, 5);
    assertThat(orders).containsExactly(order);
  }

  @Test
  void pairsAreFoundByOrder() {
    for (int order = 2; order <= 9; order++) {
      assertThat(ExplicitMethods.explicitRungeKutta(order).order()).isEqualTo(order);
    }
    assertThatThrownBy(() -> ExplicitMethods.explicitRungeKutta(10)).hasMessageContaining("order");
  }

  private static long rejectionsOnRobertson(StepControl control) {
    return StandardSystems.solver(
            Problems.ROBER, ExplicitMethods.dormandPrince54().stepControl(control), 1e-4)
        .solve(Problems.ROBER.initialState(), 0, 3)
        .statistics()
        .rejectedSteps();
  }

  private static double stepsOnKepler(StepControl control) {
    Method method = ExplicitMethods.dormandPrince54().stepControl(control);
    return StandardSystems.advance(Problems.KEPLER, method, 1e-9).statistics().steps();
  }
}
