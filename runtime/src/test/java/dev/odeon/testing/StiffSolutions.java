package dev.odeon.testing;

import dev.odeon.system.ConstantMatrix;
import dev.odeon.system.OdeSystem;
import dev.odeon.system.Sparsity;
import dev.odeon.system.VectorField;
import java.util.Arrays;
import java.util.function.DoubleFunction;

/** Stiff and differential-algebraic problems with closed-form solutions. */
public final class StiffSolutions {
  private StiffSolutions() {}

  /** Returns Prothero and Robinson's {@code y' = -rate (y - sin t) + cos t}, solved by sin t. */
  public static KnownSolution protheroRobinson(double rate) {
    return KnownSolution.of(
        (t, y, dy) -> dy[0] = -rate * (y[0] - Math.sin(t)) + Math.cos(t),
        t -> new double[] {Math.sin(t)},
        0,
        10);
  }

  /**
   * Returns {@code y' = -2 t y z, 0 = z³ + z - y³ - y} in the variables {@code (y + z, z)}, with
   * the equations mixed, so that the singular mass matrix is full. There {@code y = z = 1 / (1 +
   * t²)}.
   */
  public static KnownSolution indexOne() {
    return withMass(new double[][] {{1, -1}, {2, -2}}, 0);
  }

  /** Returns the same solution with {@code 3 z' = -6 t y z + y³ + y - z³ - z}: a regular mass. */
  public static KnownSolution regularMass() {
    return withMass(new double[][] {{1, 2}, {2, -5}}, 3);
  }

  private static KnownSolution withMass(double[][] mass, double inertia) {
    VectorField rhs =
        (t, u, f) -> {
          double z = u[1];
          double y = u[0] - z;
          double rate = -2 * t * y * z;
          double constraint = y * y * y + y - z * z * z - z + inertia * rate;
          f[0] = rate + constraint;
          f[1] = 2 * rate - constraint;
        };
    VectorField jacobian =
        (t, u, entries) -> {
          double z = u[1];
          double y = u[0] - z;
          for (int j = 0; j < 2; j++) {
            double dy = 1 - 2 * j;
            double rate = -2 * t * (dy * z + y * j);
            double constraint = (3 * y * y + 1) * dy - (3 * z * z + 1) * j + inertia * rate;
            entries[j] = rate + constraint;
            entries[2 + j] = 2 * rate - constraint;
          }
        };
    return new KnownSolution(
        observer ->
            OdeSystem.builder(2, KnownSolution.observed(rhs, observer))
                .jacobian(jacobian)
                .massMatrix(ConstantMatrix.of(mass))
                .build(),
        t -> new double[] {2 / (1 + t * t), 1 / (1 + t * t)},
        0.25,
        2.25);
  }

  /**
   * Returns fem2ex as Sofroniou and Knapp set it up: linear elements for {@code u_t = exp(t) u_xx}
   * on 11 nodes. Both matrices are tridiagonal and Toeplitz, so sine waves are their eigenvectors.
   */
  public static KnownSolution fem2ex() {
    int n = 11;
    double h = Math.PI / 10;
    Sparsity band = Sparsity.banded(n, 1, 1);
    double[] masses = new double[band.size()];
    Arrays.setAll(masses, entry -> entry % 3 == 0 ? 2 * h / 3 : h / 6);
    VectorField rhs =
        (t, y, f) -> {
          for (int k = 0; k < n; k++) {
            f[k] =
                Math.exp(t) * ((k > 0 ? y[k - 1] : 0) - 2 * y[k] + (k < n - 1 ? y[k + 1] : 0)) / h;
          }
        };
    DoubleFunction<double[]> exact =
        t -> {
          double[] y = new double[n];
          for (int mode = 1; mode <= n; mode++) {
            double angle = mode * Math.PI / (n + 1);
            double amplitude = 0;
            for (int k = 0; k < n; k++) {
              amplitude += 2 * Math.sin(k * h) * Math.sin((k + 1) * angle) / (n + 1);
            }
            double rate = 6 * (Math.cos(angle) - 1) / (h * h * (2 + Math.cos(angle)));
            for (int k = 0; k < n; k++) {
              y[k] += amplitude * Math.exp(rate * Math.expm1(t)) * Math.sin((k + 1) * angle);
            }
          }
          return y;
        };
    return new KnownSolution(
        observer ->
            OdeSystem.builder(n, KnownSolution.observed(rhs, observer))
                .sparsity(band)
                .massMatrix(ConstantMatrix.of(band, masses))
                .build(),
        exact,
        0,
        Math.PI);
  }
}
