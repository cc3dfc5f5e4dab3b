package dev.odeon.internal.extrapolation;

import dev.odeon.method.StepContext;

/**
 * Shampine's check (1987, section 6): in the first two rows, smoothing may change the result by at
 * most 0.75 relative to its size.
 */
final class Consistency {
  private static final double LARGEST_CHANGE = 0.75;
  private static final int CHECKED_ROWS = 2;

  private Consistency() {}

  /** Returns whether {@code change}, made by smoothing in a row, shows a step out of scale. */
  static boolean fails(
      StepContext context, int row, double[] change, double[] y, double[] increment) {
    if (row < 1 || row > CHECKED_ROWS) {
      return false;
    }
    double limit = Math.max(1, LARGEST_CHANGE / context.relativeTolerance());
    if (context.errorNorm(change, y, increment) > limit) {
      context.explain("the results before and after smoothing disagree");
      return true;
    }
    return false;
  }
}
