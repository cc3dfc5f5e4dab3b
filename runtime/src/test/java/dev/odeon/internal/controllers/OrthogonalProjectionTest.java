package dev.odeon.internal.controllers;

import static dev.odeon.internal.controllers.Controllers.orthogonalProjection;
import static dev.odeon.internal.explicit.ExplicitMethods.dormandPrince54;
import static dev.odeon.internal.explicit.ExplicitMethods.euler;
import static dev.odeon.internal.explicit.ExplicitMethods.verner98;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.odeon.IntegrationException;
import dev.odeon.Integrator;
import dev.odeon.Solver;
import dev.odeon.method.Method;
import dev.odeon.system.OdeSystem;
import dev.odeon.system.VectorField;
import java.util.Arrays;
import java.util.function.IntBinaryOperator;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class OrthogonalProjectionTest {
  private static final double[][] SKEW = {{0, -1, 1}, {1, 0, 1}, {-1, -1, 0}};
  private static final double ALPHA = 0.9;

  /** The text's flow on the Stiefel manifold: Y' = (I - Y Yᵀ) diag(-α, α) Y. */
  private static final OdeSystem<double[]> STIEFEL =
      OdeSystem.of(
          2,
          (t, y, dy) -> {
            double rayleigh = ALPHA * (y[1] * y[1] - y[0] * y[0]);
            dy[0] = (-ALPHA - rayleigh) * y[0];
            dy[1] = (ALPHA - rayleigh) * y[1];
          });

  @Test
  void theStiefelFlowIsAsAccurateAsInTheText() {
    double[] end =
        Solver.of(STIEFEL)
            .method(orthogonalProjection(verner98(), 2, 1))
            .solve(new double[] {Math.sqrt(0.5), Math.sqrt(0.5)}, 0, 5)
            .finalState();
    double norm = Math.hypot(Math.exp(-5 * ALPHA), Math.exp(5 * ALPHA));
    assertThat(end[0]).isCloseTo(Math.exp(-5 * ALPHA) / norm, within(2.03407e-11));
    assertThat(end[1]).isCloseTo(Math.exp(5 * ALPHA) / norm, within(2.55351e-15));
  }

  /** Y' = A Y, whose solution is the first columns of exp(tA), behind a clock in y[0]. */
  @ParameterizedTest
  @CsvSource({"3, false", "2, false", "2, true"})
  void squareTallAndWideMatricesStayOrthonormal(int columns, boolean transposed) {
    IntBinaryOperator index = (i, j) -> 1 + (transposed ? j * 3 + i : i * columns + j);
    VectorField rhs =
        (t, y, dy) -> {
          Arrays.fill(dy, 0);
          dy[0] = 1;
          for (int entry = 0; entry < 9 * columns; entry++) {
            int i = entry % 3;
            int k = entry / 3 % 3;
            dy[index.applyAsInt(i, entry / 9)] += SKEW[i][k] * y[index.applyAsInt(k, entry / 9)];
          }
        };
    double[] start = new double[1 + 3 * columns];
    IntStream.range(0, columns).forEach(j -> start[index.applyAsInt(j, j)] = 1);
    Method method =
        orthogonalProjection(dormandPrince54(), transposed ? columns : 3, transposed ? 3 : columns)
            .startingAt(1);
    double[] end =
        Solver.of(OdeSystem.of(start.length, rhs))
            .method(method)
            .relativeTolerance(1e-6)
            .solve(start, 0, 2)
            .finalState();
    assertThat(end[0]).isCloseTo(2, within(1e-14));
    for (int j = 0; j < columns; j++) {
      for (int k = 0; k < columns; k++) {
        double product = 0;
        for (int i = 0; i < 3; i++) {
          product += end[index.applyAsInt(i, j)] * end[index.applyAsInt(i, k)];
          assertThat(end[index.applyAsInt(i, j)]).isCloseTo(rotation(2, i, j), within(3e-6));
        }
        assertThat(product).isCloseTo(j == k ? 1 : 0, within(7e-16));
      }
    }
  }

  /** Rodrigues' formula for exp(tA). */
  private static double rotation(double t, int i, int j) {
    double square = IntStream.range(0, 3).mapToDouble(k -> SKEW[i][k] * SKEW[k][j]).sum();
    double rate = Math.sqrt(3);
    return (i == j ? 1 : 0)
        + Math.sin(rate * t) / rate * SKEW[i][j]
        + (1 - Math.cos(rate * t)) / 3 * square;
  }

  @Test
  void aStateThatIsNoOrthonormalMatrixIsRefused() {
    Solver<double[]> solver = Solver.of(STIEFEL).method(orthogonalProjection(verner98(), 2, 1));
    assertThatIllegalArgumentException()
        .isThrownBy(() -> solver.solve(new double[] {1, 1}, 0, 1))
        .withMessageContaining("orthonormal");
    assertThatIllegalArgumentException()
        .isThrownBy(
            () -> solver.method(orthogonalProjection(verner98(), 2, 2)).solve(new double[2], 0, 1))
        .withMessageContaining("2 by 2");
    Integrator<double[]> run = solver.start(new double[] {1, 0}, 0);
    run.reset(new double[] {1.1, 0}, 0);
    assertThatThrownBy(() -> run.advanceTo(1))
        .isInstanceOf(IntegrationException.class)
        .hasMessageContaining("orthonormal");
  }

  @Test
  void aStepThatEndsTooFarAwayFails() {
    Solver<double[]> solver =
        Solver.of(STIEFEL).method(orthogonalProjection(euler(), 2, 1)).stepSize(2);
    assertThatThrownBy(() -> solver.solve(new double[] {0.6, 0.8}, 0, 4))
        .isInstanceOf(IntegrationException.class)
        .hasMessageContaining("too far");
  }
}
