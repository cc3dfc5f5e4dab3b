package dev.odeon.internal.controllers;

import static dev.odeon.Methods.fixedStep;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.odeon.IntegrationException;
import dev.odeon.Methods;
import dev.odeon.Solution;
import dev.odeon.Solver;
import dev.odeon.method.Method;
import dev.odeon.system.ConstantMatrix;
import dev.odeon.system.OdeSystem;
import dev.odeon.testing.KnownSolution;
import dev.odeon.testing.Orders;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** What steps without error control must still notice. */
class FixedStepTest {
  static Stream<Method> linearlyImplicit() {
    return Stream.of(
        Methods.linearlyImplicitEuler(),
        Methods.linearlyImplicitMidpoint(),
        fixedStep(Methods.rodas5P()),
        fixedStep(Methods.rodas4()),
        fixedStep(Methods.rosenbrock23()),
        fixedStep(Methods.shampine43()),
        fixedStep(Methods.eulsim()));
  }

  private static Solution<double[]> fromOnes(OdeSystem<double[]> system, Method method, double h) {
    double[] start = new double[system.dimension()];
    Arrays.fill(start, 1);
    return Solver.of(system).method(method).stepSize(h).trySolve(start, 0, 2);
  }

  /** Each system is solved by 1 / (1 - t). */
  @ParameterizedTest
  @MethodSource("linearlyImplicit")
  void failsAtAPole(Method method) {
    OdeSystem<double[]> single = OdeSystem.of(1, (t, y, dy) -> dy[0] = y[0] * y[0]);
    OdeSystem<double[]> twins = OdeSystem.of(2, (t, y, dy) -> Arrays.setAll(dy, i -> y[i] * y[i]));
    OdeSystem<double[]> negativeMass =
        OdeSystem.builder(1, (t, y, f) -> f[0] = -2 * y[0] * y[0])
            .massMatrix(ConstantMatrix.diagonal(-2))
            .build();
    for (OdeSystem<double[]> system : List.of(single, twins, negativeMass)) {
      for (double h : new double[] {0.13, 0.011, 0.0013}) {
        Solution<double[]> solution = fromOnes(system, method, h);
        assertThat(solution.failure()).isPresent();
        // A method of order 1 has a pole of its own, some h log(1 / h) earlier.
        assertThat(solution.finalTime()).isBetween(1 - 2 * h * Math.log(1 / h), 1 + 2 * h);
      }
    }
  }

  @ParameterizedTest
  @MethodSource("linearlyImplicit")
  void followsGrowthThatItResolvesAndRestsOnAnUnstableEquilibrium(Method method) {
    OdeSystem<double[]> growth = OdeSystem.of(1, (t, y, dy) -> dy[0] = y[0]);
    assertThat(fromOnes(growth, method, 0.01).finalState()[0]).isCloseTo(Math.exp(2), within(0.1));
    OdeSystem<double[]> balanced = OdeSystem.of(1, (t, y, dy) -> dy[0] = 1e3 * (y[0] - 1));
    Solution<double[]> rest = fromOnes(balanced, method, 0.1);
    assertThat(rest.failure()).isEmpty();
    assertThat(rest.finalState()).containsExactly(1);
  }

  @Test
  void refusesAMultistepMethodWhoseStartWouldSpoilItsOrder() {
    for (Method method :
        List.of(
            Methods.adams(),
            Methods.bdf(),
            Methods.adamsPece(),
            Methods.projection(Methods.bdf().maxOrder(3)))) {
      assertThatIllegalArgumentException()
          .isThrownBy(() -> fixedStep(method))
          .withMessageContainingAll("lowest order", "maxOrder(2)", "adamsPece(order)");
    }
  }

  @Test
  void aMultistepMethodOfOrderTwoKeepsIt() {
    for (Method method :
        List.of(
            Methods.adams().maxOrder(2),
            Methods.bdf().maxOrder(2),
            Methods.adamsPece().maxOrder(2))) {
      assertThat(Orders.observed(method, KnownSolution.kepler()))
          .as(method.name())
          .isGreaterThan(1.7);
    }
  }

  @Test
  void aFailureThatNoStepSizeMendsNamesItsOwnCure() {
    Method euler = Methods.euler();
    Solver<double[]> solver =
        Solver.of(OdeSystem.of(1, (t, y, dy) -> dy[0] = -y[0]))
            .method(Methods.composition(euler, euler, 2, new double[] {0.5, 0.5}))
            .stepSize(0.1);
    assertThatThrownBy(() -> solver.solve(new double[] {1}, 0, 1))
        .isInstanceOf(IntegrationException.class)
        .hasMessageContaining("Pass the true adjoint")
        .hasMessageNotContaining("stepSize");
  }
}
