package dev.odeon.sensitivity;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.odeon.Methods;
import dev.odeon.Output;
import dev.odeon.Solver;
import dev.odeon.system.ConstantMatrix;
import dev.odeon.system.OdeSystem;
import dev.odeon.system.VectorField;
import dev.odeon.testing.Allocations;
import java.util.Arrays;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class StiffSensitivitiesTest {
  private static final double[] RATES = {0.04, 3e7, 1e4};

  @ParameterizedTest
  @CsvSource({"rodas5P, 5", "rodas4, 4", "shampine43, 4", "rosenbrock23, 2"})
  void rosenbrockMethodsKeepTheirOrder(String name, int order) {
    double observed = Math.log(error(name, 16) / error(name, 32)) / Math.log(2);
    assertThat(observed).isCloseTo(order, within(0.4));
  }

  private static double error(String method, int steps) {
    var solver =
        Solver.of(Models.riccati(true).build())
            .method(Methods.fixedStep(Methods.byName(method)))
            .stepSize(2.0 / steps);
    var change = Sensitivities.of(solver).solve(new double[] {Models.START}, 0, 2);
    return Math.hypot(
        change.toInitialState()[0][0] - Models.riccatiByStart(2),
        change.toParameter("k")[0] - Models.riccatiByRate(2));
  }

  @ParameterizedTest
  @CsvSource({
    "automatic, false",
    "rodas5P, false",
    "radau5, false",
    "bdf, false",
    "simp, false",
    "automatic, true",
    "rodas5P, true",
    "radau5, true",
    "eulsim, true"
  })
  void robertsonAgreesWithDifferencesOfSolves(String method, boolean algebraic) {
    var solver =
        Solver.of(Models.robertson(RATES.clone(), algebraic))
            .method(Methods.byName(method))
            .output(Output.finalState())
            .absoluteTolerance(1e-12);
    double[] start = {1, 0, 0};
    var change = Sensitivities.of(solver).solve(start, 0, 400);
    for (int k = 0; k < RATES.length; k++) {
      double[] above = finalState(k, 1 + 1e-4);
      double[] below = finalState(k, 1 - 1e-4);
      for (int i = 0; i < 3; i++) {
        // Scaled by its column, a derivative has the tolerance of its row's variable.
        assertThat(RATES[k] * change.toParameter("k" + (k + 1))[i])
            .isCloseTo((above[i] - below[i]) / 2e-4, within(20 * (1e-12 + 1e-8 * above[i])));
      }
    }
    assertThat(change.solution().statistics().steps())
        .isLessThan(4 * solver.solve(start, 0, 400).statistics().steps());
  }

  private static double[] finalState(int rate, double factor) {
    double[] rates = RATES.clone();
    rates[rate] *= factor;
    return Solver.of(Models.robertson(rates, false))
        .method(Methods.radau5())
        .output(Output.finalState())
        .relativeTolerance(1e-12)
        .absoluteTolerance(1e-18)
        .solve(new double[] {1, 0, 0}, 0, 400)
        .finalState();
  }

  /** {@code 2 x' = -k x}, {@code 0 = z - x²}, from an inconsistent {@code z}. */
  @ParameterizedTest
  @ValueSource(strings = {"rodas5P", "radau5"})
  void algebraicVariablesFollowTheirEquations(String method) {
    double[] k = {2};
    VectorField rhs =
        (t, y, f) -> {
          f[0] = -k[0] * y[0];
          f[1] = y[1] - y[0] * y[0];
        };
    var system =
        OdeSystem.builder(2, rhs).parameters(k, "k").massMatrix(ConstantMatrix.diagonal(2, 0));
    var solver = Models.tight(system.build()).method(Methods.byName(method));
    var change = Sensitivities.of(solver).solve(new double[] {3, 1}, 0, 1);
    double decay = Math.exp(-1);
    assertThat(change.toInitialState(0)[1]).containsExactly(new double[] {6, 0}, within(1e-8));
    assertThat(change.toInitialState()[1])
        .containsExactly(new double[] {6 * decay * decay, 0}, within(1e-8));
    assertThat(change.toParameter("k"))
        .containsExactly(new double[] {-1.5 * decay, -9 * decay * decay}, within(1e-8));
  }

  /** The whole matrix would have 3,660 rows and dense blocks; the heap would show it. */
  @ParameterizedTest
  @ValueSource(strings = {"rodas5P", "radau5", "bdf"})
  void factorsOnlyTheModelsMatrix(String method) {
    int n = 60;
    VectorField decay =
        (t, y, dy) -> {
          for (int i = 0; i < n; i++) {
            dy[i] = -y[i];
          }
        };
    var solver =
        Solver.of(OdeSystem.of(n, decay))
            .method(Methods.byName(method))
            .relativeTolerance(1e-4)
            .output(Output.finalState());
    double[] start = new double[n];
    Arrays.fill(start, 1);
    long bytes = Allocations.afterWarmUp(() -> Sensitivities.of(solver).solve(start, 0, 1e-3));
    assertThat(bytes).isLessThan(8L * n * n * n * 2);
  }
}
