package dev.odeon.internal.support;

import dev.odeon.spi.Kernel;
import java.util.Arrays;

/**
 * The coefficients from which the processor writes a {@link Kernel}, and by whose key a stepper
 * finds it. Stages count from 0, and row {@code i} of a triangular matrix has {@code i} entries.
 * Nobody changes the arrays. A change to a kernel's contract needs a new version in its key.
 */
@SuppressWarnings("ArrayRecordComponent")
public sealed interface KernelTable {
  /** Works out the key; a method does so once. */
  String key();

  /**
   * For {@link Kernel.ExplicitPair}.
   *
   * @param errors the weights of one or two estimates; of two, the larger counts
   * @param blended whether two squared estimates give {@code e0² / (e0 + 0.01 e1)} instead
   * @param endsWithSlope whether the last stage is {@code f(t + h, y + increment)}
   */
  record ExplicitPair(
      double[] c,
      double[][] a,
      double[] b,
      double[][] errors,
      boolean blended,
      boolean endsWithSlope)
      implements KernelTable {
    @Override
    public String key() {
      double[] flags = {blended ? 1 : 0, endsWithSlope ? 1 : 0};
      return Coefficients.kernelKey("pair1", new double[][] {c, b, flags}, a, errors);
    }
  }

  /** For {@link Kernel.FixedStep}: an explicit Runge-Kutta method. It carries nothing. */
  record Explicit(double[] c, double[][] a, double[] b) implements KernelTable {
    @Override
    public String key() {
      return Coefficients.kernelKey("explicit1", new double[][] {c, b}, a);
    }
  }

  /**
   * For {@link Kernel.Rosenbrock}: {@code (I / (gamma h) - J) u[i] = f(t + c[i] h, y + Σ a[i][j]
   * u[j]) + Σ coupling[i][j] u[j] / h + h d[i] df/dt}. An attempt evaluates the Jacobian, factors
   * once, and evaluates {@code f} for each stage whose point isn't that of the stage before.
   */
  record Rosenbrock(
      double gamma,
      double[] c,
      double[] d,
      double[][] a,
      double[][] coupling,
      double[] b,
      double[] error)
      implements KernelTable {
    /** The share of a row of {@code J v} below which its stiffness counts as gone. */
    public static final double FADED = 0.25;

    /** Returns the last of the stages at the latest time that have a point of their own. */
    public int latestStage() {
      int latest = 0;
      for (int i = 1; i < c.length; i++) {
        boolean moves = !Arrays.equals(a[i], Arrays.copyOf(a[latest], i));
        latest = c[i] > c[latest] || (c[i] == c[latest] && moves) ? i : latest;
      }
      return latest;
    }

    /**
     * Returns whether the last stage lies at the step's end, so that it feels the Jacobian there.
     */
    public boolean seesEnd() {
      return c[c.length - 1] == 1;
    }

    @Override
    public String key() {
      return Coefficients.kernelKey(
          "rosenbrock2", new double[][] {{gamma}, c, d, b, error}, a, coupling);
    }
  }

  /**
   * For {@link Kernel.FixedStep}: in turn {@code p += h kick[i] F(t, q)} and {@code q += h drift[i]
   * v(p)}, where time moves with the drifts and a zero weight evaluates nothing.
   */
  record KickDrift(double[] kick, double[] drift) implements KernelTable {
    /**
     * Returns whether a step's last force is the next one's first. The kernel then carries it at
     * the momenta's indices of an array of the system's dimension.
     */
    public boolean carriesForce() {
      return kick[0] != 0 && drift[drift.length - 1] == 0;
    }

    @Override
    public String key() {
      return Coefficients.kernelKey("kickDrift1", new double[][] {kick, drift});
    }
  }

  /**
   * For {@link Kernel.FixedStep}: in turn the exact flow of part {@code parts[i]} over {@code
   * weights[i] h}, with time frozen at {@code t + times[i] h}. It carries nothing.
   */
  record Splitting(int[] parts, double[] weights, double[] times) implements KernelTable {
    @Override
    public String key() {
      double[] indices = Arrays.stream(parts).asDoubleStream().toArray();
      return Coefficients.kernelKey("splitting1", new double[][] {indices, weights, times});
    }
  }
}
