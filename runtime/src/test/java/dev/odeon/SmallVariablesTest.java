package dev.odeon;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.odeon.problems.Problems;
import dev.odeon.system.OdeSystem;
import dev.odeon.system.VectorField;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The manual's two ways to keep Robertson's concentrations from running away below zero. */
class SmallVariablesTest {
  /** The first species at the end, as published. */
  private static final double FIRST = 2.0833e-8;

  private static Solution<double[]> solve(
      VectorField rhs, String method, double relative, double absolute) {
    return Solver.of(OdeSystem.builder(3, rhs).autonomous().build())
        .method(Methods.byName(method))
        .relativeTolerance(relative)
        .absoluteTolerance(absolute)
        .maxSteps(2000)
        .output(Output.finalState())
        .trySolve(Problems.ROBER.initialState(), 0, Problems.ROBER.endTime());
  }

  @ParameterizedTest
  @ValueSource(strings = {"automatic", "bdf", "radau5", "rodas5P", "eulsim", "metan", "simp"})
  void theRelativeToleranceMayBeLoose(String method) {
    for (double relative : new double[] {3e-2, 1e-2, 1e-3}) {
      Solution<double[]> solution = solve(Problems.ROBER::rhs, method, relative, 1e-10);
      assertThat(solution.failure()).isEmpty();
      assertThat(solution.finalState()[0]).isCloseTo(FIRST, within(FIRST / 5));
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"automatic", "bdf", "radau5", "rodas5P", "eulsim", "metan", "simp"})
  void aModelThatRefusesNegativeValuesBearsALooseAbsoluteTolerance(String method) {
    VectorField positive =
        (t, y, dy) -> {
          Problems.ROBER.rhs(t, y, dy);
          dy[0] = y[0] < 0 || y[1] < 0 ? Double.NaN : dy[0];
        };
    for (double tolerance : new double[] {1e-4, 1e-5, 1e-6}) {
      Solution<double[]> solution = solve(positive, method, tolerance, tolerance);
      assertThat(solution.failure()).isEmpty();
      assertThat(solution.finalState()[0]).isCloseTo(FIRST, within(10 * tolerance));
    }
  }
}
