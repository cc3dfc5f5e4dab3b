package dev.odeon.internal.radau;

import dev.odeon.internal.linear.ComplexLinearization;
import dev.odeon.internal.linear.ComplexSolver;
import dev.odeon.internal.support.Coefficients;
import dev.odeon.internal.support.Vectors;
import dev.odeon.method.Memory;
import dev.odeon.method.StepContext;

/**
 * The linear system of one simplified Newton iteration for the stage equations {@code A⁻¹ M z / h =
 * f(y + z)}. In the eigenvectors {@code T} of {@code A⁻¹} its 3n unknowns fall apart into one real
 * and one complex system of n (Butcher, 1976; Bickart, 1977).
 */
final class NewtonSystem {
  /** {@code T⁻¹ A⁻¹ T} is {@code GAMMA} beside the block {@code [ALPHA -BETA; BETA ALPHA]}. */
  private static final double GAMMA = 3.637834252744496;

  private static final double ALPHA = 2.6810828736277523;
  private static final double BETA = 3.0504301992474105;

  private static final double[][] T =
      Coefficients.matrix(
          """
          0.094438762488975241487 -0.14125529502095420843 -0.030029194105147424492;
          0.25021312296533331138 0.204129352293799932 0.3829421127572619378;
          1 1 0;
          """);
  private static final double[][] T_INVERSE =
      Coefficients.matrix(
          """
          4.1787185915519047273 0.32768282076106238708 0.52337644549944954804;
          -4.1787185915519047273 -0.32768282076106238708 0.47662355450055045196;
          -0.50287263494578687595 2.5719269498556054292 -0.59603920482822492497;
          """);

  /** Factors serve a step this close to theirs, since they only set the rate of convergence. */
  private static final double SAME_STEP = 1e-6;

  private final ComplexLinearization linearization;
  private final ComplexSolver complexSolver;
  private final boolean hasMass;
  private final double[][] w;
  private final double[][] massZ;
  private double factoredStep = Double.NaN;

  NewtonSystem(StepContext context, ComplexLinearization linearization) {
    this.linearization = linearization;
    complexSolver = linearization.newComplexSolver();
    hasMass = context.system().massMatrix().isPresent();
    w = new double[3][context.dimension()];
    massZ = new double[hasMass ? 3 : 0][context.dimension()];
  }

  /** Returns the shift of the real factors. */
  static double realShift(double h) {
    return GAMMA / h;
  }

  void linearize(double t, double[] y, double[] slope, double h) {
    linearization.update(t, y, slope, h);
    factoredStep = Double.NaN;
  }

  /** Has the factors ready for a step of size {@code h}, or returns false. */
  boolean factor(double h) {
    if (Math.abs(h - factoredStep) <= SAME_STEP * Math.abs(h)) {
      return true;
    }
    boolean regular = linearization.factor(GAMMA / h) && complexSolver.factor(ALPHA / h, BETA / h);
    factoredStep = regular ? h : Double.NaN;
    return regular;
  }

  /** Replaces the slopes at the stages {@code z} by the corrections to {@code z}. */
  void solve(double h, double[][] z, double[][] slopes) {
    for (int stage = 0; stage < massZ.length; stage++) {
      linearization.multiplyMass(z[stage], massZ[stage]);
    }
    transform(T_INVERSE, slopes, w);
    double[][] products = slopes;
    transform(T_INVERSE, hasMass ? massZ : z, products);
    Vectors.addScaled(w[0], -GAMMA / h, products[0], w[0]);
    subtractRotated(ALPHA / h, BETA / h, products[1], products[2], w[1], w[2]);
    linearization.solve(w[0]);
    complexSolver.solve(w[1], w[2]);
    transform(T, w, slopes);
  }

  private static void transform(double[][] matrix, double[][] from, double[][] to) {
    for (int row = 0; row < 3; row++) {
      Collocation.mix(matrix[row][0], matrix[row][1], matrix[row][2], from, to[row]);
    }
  }

  private static void subtractRotated(
      double a, double b, double[] u, double[] v, double[] real, double[] imaginary) {
    for (int i = 0; i < real.length; i++) {
      real[i] -= a * u[i] - b * v[i];
      imaginary[i] -= a * v[i] + b * u[i];
    }
  }

  void keep(Memory memory) {
    linearization.keep(memory);
    complexSolver.keep(memory);
    factoredStep = memory.keep(factoredStep);
  }
}
