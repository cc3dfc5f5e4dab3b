package dev.odeon.internal.linear;

import dev.odeon.internal.support.Vectors;
import dev.odeon.method.StepContext;

/**
 * Tells a step that nobody controls that the solution grows faster than it can follow. Once a real
 * eigenvalue has passed the shift, a linearly implicit step turns growth into its opposite, and so
 * passes a pole with finite values.
 */
public final class Runaway {
  /** The cosine below which two vectors count as opposite. */
  private static final double OPPOSITE = -0.99;

  private final StepContext context;
  private final ComplexLinearization linearization;
  private final double[] weights;
  private final double[] before;
  private final double[] after;

  public Runaway(StepContext context, ComplexLinearization linearization) {
    this.context = context;
    this.linearization = linearization;
    weights = new double[context.dimension()];
    before = new double[context.dimension()];
    after = new double[context.dimension()];
  }

  /** Judges a step by the last factors, whose shift is given, and explains a failure. */
  public boolean shows(double[] y, double[] increment, double shift) {
    // At rest on an unstable equilibrium, nothing grows.
    boolean passed =
        Vectors.dot(increment, increment) > 0
            && (linearization.hasEigenvalueBeyondShift() || isReversed(y, increment, shift));
    if (passed) {
      context.explain("the solution grows too fast for the step, as it does before a blow-up");
    }
    return passed;
  }

  /**
   * The determinant misses an even number of eigenvalues, as in two like parts of a system. Where
   * they lead the step, {@code shift (shift M - J)⁻¹ M} reverses it again and again.
   */
  private boolean isReversed(double[] y, double[] increment, double shift) {
    context.weights(y, increment, weights);
    Vectors.copy(increment, after);
    for (int pass = 0; pass < 3; pass++) {
      Vectors.copy(after, before);
      linearization.multiplyMass(before, after);
      Vectors.scale(shift, after, after);
      linearization.solve(after);
      if (!(cosine() < (pass == 0 ? 0 : OPPOSITE))) {
        return false;
      }
    }
    return true;
  }

  private double cosine() {
    double product = 0;
    double beforeSquared = 0;
    double afterSquared = 0;
    for (int i = 0; i < weights.length; i++) {
      double b = before[i] == 0 ? 0 : before[i] / weights[i];
      double a = after[i] == 0 ? 0 : after[i] / weights[i];
      product += a * b;
      beforeSquared += b * b;
      afterSquared += a * a;
    }
    return product / Math.sqrt(beforeSquared * afterSquared);
  }
}
