package dev.odeon.internal.extrapolation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.odeon.Integrator;
import dev.odeon.Output;
import dev.odeon.Scaling;
import dev.odeon.Solution;
import dev.odeon.Solver;
import dev.odeon.method.Extrapolation.Scheme;
import dev.odeon.method.Method;
import dev.odeon.problems.Problem;
import dev.odeon.problems.Problems;
import dev.odeon.system.OdeSystem;
import dev.odeon.testing.KnownSolution;
import dev.odeon.testing.Orders;
import dev.odeon.testing.StandardSystems;
import dev.odeon.testing.StiffSolutions;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** The examples and results of the sources. */
class ExtrapolationPapersTest {
  /** Sums over Shampine's three first steps and three tolerances, with his scaling. */
  private static long jacobiansOnVanDerPol(Method method) {
    OdeSystem<double[]> oscillator =
        OdeSystem.builder(
                2,
                (t, y, dy) -> {
                  dy[0] = y[1];
                  dy[1] = 100 * (1 - y[0] * y[0]) * y[1] - y[0];
                })
            .autonomous()
            .build();
    long jacobians = 0;
    for (double tolerance : new double[] {1e-4, 1e-6, 1e-8}) {
      for (double firstStep : new double[] {3.33e-5, 3.33e-4, 3.33e-3}) {
        jacobians +=
            Solver.of(oscillator)
                .method(method)
                .relativeTolerance(tolerance)
                .absoluteTolerance(7e-14 * tolerance)
                .scaling(Scaling.LARGEST)
                .initialStep(firstStep)
                .output(Output.finalState())
                .solve(new double[] {2, 0}, 0, 165)
                .statistics()
                .jacobians();
      }
    }
    return jacobians;
  }

  @Test
  void simpNeedsFewerJacobiansThanMetanOnVanDerPol() {
    assertThat(jacobiansOnVanDerPol(Extrapolations.simp()))
        .isLessThan(jacobiansOnVanDerPol(Extrapolations.metan()))
        .isLessThan(3 * (77 + 87 + 132));
  }

  /** The pursuit curve has the slope sinh(log(25 / (25 - t))). */
  @Test
  void eulexSolvesThePackagesNonstiffExample() {
    OdeSystem<double[]> pursuit =
        OdeSystem.of(
            2,
            (t, y, dy) -> {
              dy[0] = y[1];
              dy[1] = Math.sqrt(1 + y[1] * y[1]) / (25 - t);
            });
    double[] y =
        Solver.of(pursuit)
            .method(Extrapolations.eulex())
            .relativeTolerance(1e-5)
            .scaling(Scaling.STANDARD)
            .initialStep(1e-5)
            .solve(new double[2], 0, 20)
            .finalState();
    assertThat(y[0] / (12.5 * Math.log(5) - 6)).isCloseTo(1, within(1e-5));
    assertThat(y[1] / 2.4).isCloseTo(1, within(1e-5));
  }

  @ParameterizedTest
  @EnumSource(names = {"STANDARD", "ADVANCED"})
  void eulsimSolvesThePackagesStiffExample(Scaling scaling) {
    Problem problem = Problems.CHEMICAL_OSCILLATOR;
    Integrator<double[]> run =
        StandardSystems.solver(problem, Extrapolations.eulsim(), 1e-8)
            .scaling(scaling)
            .initialStep(1e-3)
            .start(problem.initialState(), 0);
    run.advanceTo(problem.endTime());
    // The package promises the tolerance times the number of steps.
    assertThat(problem.error(run.state())).isLessThan(1e-8 * run.statistics().steps());
  }

  @Test
  void solvesFem2exWithItsMassMatrix() {
    KnownSolution problem = StiffSolutions.fem2ex();
    for (Method method :
        List.of(
            Extrapolations.of(Scheme.LINEARLY_IMPLICIT_EULER),
            Extrapolations.eulsim(),
            Extrapolations.metan(),
            Extrapolations.simp())) {
      Solution<double[]> solution =
          Solver.of(problem.system())
              .method(method)
              .absoluteTolerance(1e-8)
              .solve(problem.initialState(), 0, Math.PI);
      for (int i = 1; i <= 50; i++) {
        double t = problem.timeAt(i / 50.0);
        assertThat(problem.error(t, solution.at(t))).as(method.name()).isLessThan(1e-7);
      }
      assertThat(solution.statistics().steps()).as(method.name()).isLessThan(40);
    }
  }

  /**
   * Sofroniou and Knapp's step of order 8 on y = 1 / cos t, shortened so that only rounding is
   * left. The weights of the rows sum to 3,400 in magnitude, so rounding states near 1.2 could cost
   * 4e-13; increments are 80 times smaller.
   */
  @Test
  void incrementsKeepRoundingErrorsSmall() {
    KnownSolution secant =
        KnownSolution.of(
            (t, y, dy) -> dy[0] = (2 * Math.tan(t) - y[0] * Math.sin(t)) * y[0],
            t -> new double[] {1 / Math.cos(t)},
            Math.PI / 6,
            Math.PI / 6 + 0.02);
    double[] y = Orders.solveInSteps(Extrapolations.eulex().orders(8, 8), secant, 1).finalState();
    assertThat(secant.error(secant.to(), y)).isLessThan(1e-14);
  }
}
