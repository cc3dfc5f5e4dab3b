package dev.odeon.internal.multistep;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.odeon.Output;
import dev.odeon.Scaling;
import dev.odeon.Solution;
import dev.odeon.Solver;
import dev.odeon.Statistics;
import dev.odeon.method.Method;
import dev.odeon.method.NordsieckMethod.Iteration;
import dev.odeon.problems.Problem;
import dev.odeon.problems.Problems;
import dev.odeon.system.OdeSystem;
import dev.odeon.system.Sparsity;
import dev.odeon.system.VectorField;
import java.util.Arrays;
import java.util.Locale;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Tables I and II of Byrne and Hindmarsh (1975). Each run prints its row of the manual. */
class EpisodeTablesTest {
  private static final double DAY = 86_400;
  private static final double OMEGA = 2 * Math.PI / DAY;
  private static final double A = 1e-18;
  private static final double B = 1e8;
  private static final double C = 4;
  private static final double D = 1e-19;

  @ParameterizedTest
  @CsvSource({
    "21, 1e-3, 894", "21, 1e-6, 2133", "21, 1e-9, 5281",
    "22, 1e-3, 894", "22, 1e-6, 2133", "22, 1e-9, 5281",
    "23, 1e-3, 894", "23, 1e-6, 2133", "23, 1e-9, 5281"
  })
  void diurnalChemistry(int flag, double tolerance, int papersSteps) {
    OdeSystem<double[]> system =
        OdeSystem.builder(1, (t, y, dy) -> dy[0] = sourceRate(t) - B * (y[0] - source(t)))
            .jacobian((t, y, entries) -> entries[0] = -B)
            .build();
    Solution<double[]> solution =
        Solver.of(system)
            .method(method(flag))
            .relativeTolerance(tolerance)
            .absoluteTolerance(0)
            .scaling(Scaling.LARGEST)
            .initialStep(tolerance / 100)
            // Nothing moves at night, so without a limit a step may leap over a whole day.
            .maxStep(DAY / 4)
            .solve(new double[] {D / B}, 0, 5 * DAY);
    double largest = 0;
    double overrun = 0;
    for (int i = 0; i < solution.sampleCount(); i++) {
      largest = Math.max(largest, solution.value(i, 0));
      double error = Math.abs(solution.value(i, 0) - source(solution.time(i)));
      overrun = Math.max(overrun, error / (tolerance * largest));
    }
    report("I", flag, tolerance, solution.statistics(), overrun);
    assertThat(overrun).isLessThan(1);
    assertThat(solution.statistics().steps()).isLessThan((long) (1.5 * papersSteps));
    for (double noon = DAY / 4; noon < 5 * DAY; noon += DAY) {
      assertThat(solution.at(noon)[0]).isCloseTo(source(noon), withinPercentage(1000 * tolerance));
    }
  }

  @ParameterizedTest
  @CsvSource({
    "10, 118, 229, 461", "11, 63, 137, 282", "12, 63, 137, 282", "13, 199, 360, 701",
    "20, 120, 189, 521", "21, 60, 173, 524", "22, 60, 173, 524", "23, 207, 347, 777"
  })
  void diffusionAndConvection(int flag, int coarse, int medium, int fine) {
    Problem problem = Problems.CONVECTION_DIFFUSION;
    int n = problem.dimension();
    Sparsity band = Sparsity.banded(n, 1, 1);
    VectorField jacobian =
        (t, y, entries) -> {
          Arrays.fill(entries, 0);
          for (int k = 0; k < n; k++) {
            entries[band.indexOf(k, k)] = -2e4;
            if (k > 0) {
              entries[band.indexOf(k, k - 1)] = 2e4;
            }
          }
        };
    int[] papersSteps = {coarse, medium, fine};
    for (int row = 0; row < 3; row++) {
      double tolerance = Math.pow(1e-3, row + 1);
      Solution<double[]> solution =
          Solver.of(OdeSystem.builder(n, problem::rhs).sparsity(band).jacobian(jacobian).build())
              .method(method(flag))
              .relativeTolerance(1e-15)
              .absoluteTolerance(tolerance)
              .initialStep(tolerance / 100)
              .output(Output.finalState())
              .solve(problem.initialState(), 0, problem.endTime());
      double error = frontError(solution.finalState(), 2e4 * problem.endTime());
      report("II", flag, tolerance, solution.statistics(), error / tolerance);
      assertThat(solution.statistics().steps()).isLessThan((long) (1.5 * papersSteps[row]));
      assertThat(error).isLessThan(30 * tolerance);
    }
  }

  /** The paper's method flag: 1 for Adams or 2 for BDF, then the iteration from 0 to 3. */
  private static Method method(int flag) {
    return (flag < 20 ? Multistep.adams() : Multistep.bdf())
        .iteration(Iteration.values()[flag % 10]);
  }

  private static double sunlight(double t) {
    double sine = Math.sin(OMEGA * t);
    return sine <= 0 ? 0 : Math.exp(-C * OMEGA / sine);
  }

  /** H of eq. (1.5), which is also the solution. */
  private static double source(double t) {
    return (D + A * sunlight(t)) / B;
  }

  private static double sourceRate(double t) {
    double light = sunlight(t);
    double ratio = OMEGA / Math.sin(OMEGA * t);
    return light == 0 ? 0 : A / B * light * C * Math.cos(OMEGA * t) * ratio * ratio;
  }

  /** The root mean square of the error. Variable k is the chance that a Poisson count exceeds k. */
  private static double frontError(double[] u, double mean) {
    double chance = Math.exp(-mean);
    double tail = 1;
    double sum = 0;
    for (int k = 0; k < u.length; k++) {
      tail -= chance;
      chance *= mean / (k + 1);
      sum += (u[k] - tail) * (u[k] - tail);
    }
    return Math.sqrt(sum / u.length);
  }

  private static void report(
      String table, int flag, double tolerance, Statistics work, double overrun) {
    System.out.printf(
        Locale.ROOT,
        "Table %s, flag %d, %.0e: %d steps, %d evaluations, %d Jacobians, %d factorizations, overrun %.2g%n",
        table,
        flag,
        tolerance,
        work.steps(),
        work.evaluations(),
        work.jacobians(),
        work.factorizations(),
        overrun);
  }
}
