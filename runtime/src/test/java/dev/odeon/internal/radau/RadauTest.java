package dev.odeon.internal.radau;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.odeon.Integrator;
import dev.odeon.Solution;
import dev.odeon.Solver;
import dev.odeon.Statistics;
import dev.odeon.internal.rosenbrock.RosenbrockMethods;
import dev.odeon.method.Method;
import dev.odeon.problems.Problem;
import dev.odeon.problems.Problems;
import dev.odeon.system.ConstantMatrix;
import dev.odeon.system.OdeSystem;
import dev.odeon.testing.Orders;
import dev.odeon.testing.StandardSystems;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class RadauTest {
  private final Method radau = RadauMethod.radau5();

  @ParameterizedTest
  @ValueSource(doubles = {0.5, -1, -30, -1e6})
  void aStepMultipliesByThePadeApproximant(double z) {
    double pade = (1 + 2 * z / 5 + z * z / 20) / (1 - 3 * z / 5 + 3 * z * z / 20 - z * z * z / 60);
    Solver<double[]> solver =
        Solver.of(OdeSystem.of(1, (t, y, dy) -> dy[0] = z * y[0]))
            .method(Orders.withFixedSteps(radau))
            .stepSize(1);
    assertThat(solver.solve(new double[] {1}, 0, 1).finalState()[0]).isCloseTo(pade, within(1e-14));
  }

  @Test
  void aLinearSystemNeedsOneJacobianAndKeepsItsFactors() {
    Statistics work =
        StandardSystems.advance(Problems.CONVECTION_DIFFUSION, radau, 1e-7).statistics();
    assertThat(work.jacobians()).isEqualTo(1);
    // Two matrices for each size of step.
    assertThat(work.factorizations() / 2).isLessThan(work.steps() / 3);
  }

  @Test
  void aRoughJacobianCostsNoAccuracy() {
    Problem problem = Problems.VDPOL;
    OdeSystem<double[]> system =
        StandardSystems.builder(problem)
            .jacobian(
                (t, y, entries) -> {
                  entries[0] = 0;
                  entries[1] = 1;
                  entries[2] = 0.9e6 * (-2 * y[0] * y[1] - 1);
                  entries[3] = 1.1e6 * (1 - y[0] * y[0]);
                })
            .build();
    Solver<double[]> solver = Solver.of(system).method(radau).relativeTolerance(1e-6);
    assertThat(problem.error(solver.solve(problem.initialState(), 0, 2).finalState()))
        .isLessThan(1e-5);
  }

  @Test
  void anOldJacobianDoesNotHideThatStiffnessHasGone() {
    OdeSystem<double[]> released =
        OdeSystem.of(1, (t, y, dy) -> dy[0] = t < 1 ? -1e9 * (y[0] - 1) : -y[0]);
    Solver<double[]> solver = Solver.of(released).method(radau).relativeTolerance(1e-6);
    Integrator<double[]> run = solver.start(new double[] {1}, 0);
    run.advanceTo(3);
    assertThat(run.value(0)).isCloseTo(Math.exp(-2), within(1e-4));
  }

  @Test
  void noiseBelowTheToleranceDoesNotStopARun() {
    OdeSystem<double[]> singlePrecision =
        OdeSystem.builder(1, (t, y, f) -> f[0] = (float) y[0] - Math.sin(t))
            .jacobian((t, y, entries) -> entries[0] = 1)
            .massMatrix(ConstantMatrix.diagonal(0))
            .build();
    Solver<double[]> solver =
        Solver.of(singlePrecision).method(radau).relativeTolerance(1e-5).absoluteTolerance(1e-5);
    Solution<double[]> solution = solver.solve(new double[] {0}, 0, 10);
    assertThat(solution.finalState()[0]).isCloseTo(Math.sin(10), within(1e-5));
    assertThat(solution.statistics().rejectedSteps()).isLessThan(solution.statistics().steps());
  }

  @Test
  void fixedStepsConvergeFromAStartThatShowsNoStiffness() {
    // At (1, 0, 0) Robertson's Jacobian has none of the large entries that the first step meets.
    Problem problem = Problems.ROBER_1E5;
    double[] end =
        StandardSystems.solver(problem, Orders.withFixedSteps(radau), 1e-8)
            .stepSize(0.5)
            .solve(problem.initialState(), 0, 40)
            .finalState();
    double[] expected =
        StandardSystems.solver(problem, RosenbrockMethods.rodas5P(), 1e-9)
            .solve(problem.initialState(), 0, 40)
            .finalState();
    assertThat(end).containsExactly(expected, within(1e-5));
  }
}
