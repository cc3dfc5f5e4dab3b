package dev.odeon.internal.symplectic;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.odeon.IntegrationException;
import dev.odeon.Solution;
import dev.odeon.Solver;
import dev.odeon.internal.controllers.Controllers;
import dev.odeon.method.Method;
import dev.odeon.system.Partition.Structure;
import dev.odeon.system.VectorField;
import dev.odeon.testing.KnownSolution;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class AutomaticOrderTest {
  private static final Method AUTOMATIC = GeometricMethods.symplectic(Models.GAUSS);
  private static final double[] PERIHELION = {0.4, 0, 0, 2};

  private static Solver<double[]> kepler(Method method, double tolerance) {
    return Solver.of(KnownSolution.kepler().system())
        .method(method)
        .relativeTolerance(tolerance)
        .absoluteTolerance(tolerance);
  }

  private static int onlyOrder(Solution<double[]> solution) {
    int[] orders = Arrays.stream(solution.stepOrders()).skip(1).distinct().toArray();
    assertThat(orders).hasSize(1);
    return orders[0];
  }

  @Test
  void takesTheLowestOrderThatMeetsTheToleranceWithAGivenStep() {
    List<Integer> orders = new ArrayList<>();
    for (double h : new double[] {1.0 / 16384, 1.0 / 128, 1.0 / 32, 1.0 / 4}) {
      orders.add(onlyOrder(kepler(AUTOMATIC, 1e-9).stepSize(h).solve(PERIHELION, 0, 2 * h)));
    }

    assertThat(orders).isSorted().doesNotHaveDuplicates().startsWith(2).endsWith(10);
  }

  @Test
  void choosesTheStepTooAndRaisesTheOrderWithTheAccuracy() {
    List<Integer> orders = new ArrayList<>();
    for (double tolerance : new double[] {1e-3, 1e-8, 1e-13}) {
      Solution<double[]> orbit = kepler(AUTOMATIC, tolerance).solve(PERIHELION, 0, 2 * Math.PI);
      orders.add(onlyOrder(orbit));
      assertThat(orbit.finalState()).containsExactly(PERIHELION, within(1000 * tolerance));
    }

    assertThat(orders).isSorted();
    assertThat(orders.get(2)).isGreaterThanOrEqualTo(8).isGreaterThan(orders.get(0));
  }

  @ParameterizedTest
  @ValueSource(doubles = {0.6, 0.9, 0.99})
  void failsWhereAnOrbitOutrunsTheStepFromItsSlowestPoint(double eccentricity) {
    double distance = 1 + eccentricity;
    double[] aphelion = {distance, 0, 0, Math.sqrt((1 - eccentricity) / distance)};

    Solution<double[]> partial = kepler(AUTOMATIC, 1e-9).trySolve(aphelion, 0, 20 * Math.PI);

    assertThat(partial.failure().orElseThrow()).hasMessageContaining("motion is fastest");
    double[] y = partial.finalState();
    assertThat((y[2] * y[2] + y[3] * y[3]) / 2 - 1 / Math.hypot(y[0], y[1]))
        .isCloseTo(-0.5, within(1e-5));
  }

  @Test
  void isNotMisledByAShortFirstAdvance() {
    for (Solver<double[]> solver :
        List.of(kepler(AUTOMATIC, 1e-10), kepler(AUTOMATIC, 1e-10).stepSize(0.05))) {
      var run = solver.start(PERIHELION, 0);
      run.advanceTo(1e-12);
      run.advanceTo(2 * Math.PI);

      assertThat(run.state()).containsExactly(PERIHELION, within(1e-7));
      assertThat(run.statistics().steps()).isLessThan(500);
    }
  }

  @ParameterizedTest
  @ValueSource(doubles = {1e-9, 1, 1e9})
  void takesAsManyStepsInAnyUnitOfTime(double unit) {
    VectorField rhs =
        (t, y, dy) -> {
          dy[0] = y[1] / unit;
          dy[1] = -y[0] / unit;
        };
    Solution<double[]> solution =
        Solver.of(Models.mechanical(2, rhs, Structure.QUADRATIC_KINETIC).build())
            .method(AUTOMATIC)
            .solve(new double[] {1, 0}, 0, -20 * unit);

    assertThat(solution.statistics().steps()).isBetween(10L, 200L);
    assertThat(solution.at(-7 * unit)[0]).isCloseTo(Math.cos(7), within(1e-6));
  }

  @Test
  void asksForAStepSizeRatherThanLeapOverADistantWall() {
    VectorField rhs =
        (t, y, dy) -> {
          dy[0] = y[1];
          dy[1] = 200 * y[0] * Math.exp(-y[0] * y[0]);
        };
    Solver<double[]> solver =
        Solver.of(Models.mechanical(2, rhs, Structure.QUADRATIC_KINETIC).build()).method(AUTOMATIC);
    double[] start = {-50, 1};

    assertThatThrownBy(() -> solver.solve(start, 0, 100))
        .isInstanceOf(IntegrationException.class)
        .hasMessageContaining("Give a stepSize")
        .hasMessageNotContaining("smaller stepSize");
    assertThat(solver.stepSize(0.01).solve(start, 0, 100).finalState()[1])
        .isCloseTo(-1, within(1e-3));
  }

  @Test
  void choosesAmongGaussMethodsForAnInseparableHamiltonian() {
    KnownSolution problem = Models.inseparable();
    Solution<double[]> solution =
        Solver.of(problem.system()).method(AUTOMATIC).solve(problem.exact().apply(0), 0, 10);

    assertThat(onlyOrder(solution)).isEven();
    assertThat(problem.error(10, solution.finalState())).isLessThan(1e-6);
  }

  @Test
  void choosesByTheFirstStepWithinAnotherMethod() {
    Solution<double[]> orbit =
        kepler(Controllers.fixedStep(AUTOMATIC), 1e-10)
            .stepSize(0.05)
            .solve(PERIHELION, 0, 2 * Math.PI);

    assertThat(orbit.finalState()).containsExactly(PERIHELION, within(1e-7));
  }
}
