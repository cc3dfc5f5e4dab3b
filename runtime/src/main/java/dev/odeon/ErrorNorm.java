package dev.odeon;

import dev.odeon.internal.driver.Norms;

/** Combines the errors of all variables into one number, which a step must keep at or below 1. */
@FunctionalInterface
public interface ErrorNorm {
  /** Returns the root mean square, the default and the only norm that fused kernels know. */
  static ErrorNorm rootMeanSquare() {
    return Norms.ROOT_MEAN_SQUARE;
  }

  /** Returns the largest magnitude, which holds every variable to its own tolerance. */
  static ErrorNorm maximum() {
    return Norms.MAXIMUM;
  }

  /** Returns the norm of errors that are already divided by their tolerances. */
  double of(double[] scaledErrors);
}
