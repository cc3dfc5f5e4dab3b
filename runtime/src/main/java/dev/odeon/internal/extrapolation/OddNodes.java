package dev.odeon.internal.extrapolation;

import dev.odeon.method.StepContext;

/**
 * Finds that the midpoint rule's odd and even nodes have parted. Where {@code f} has a kink, one
 * set can stay on each side of it, and all rows then converge to the mean of two wrong solutions.
 * What the smoothing adds measures the gap, and in a sound step it extrapolates to zero.
 */
final class OddNodes implements SharedError {
  /** The gap converges more slowly than the step, and must not reject smooth ones. */
  private static final double ALLOWANCE = 100;

  private final StepContext context;
  private final double[] smoothing;
  private final Table smoothings;

  /** Takes the array in which each crossing leaves its smoothing. */
  OddNodes(StepContext context, double[] smoothing, Table smoothings) {
    this.context = context;
    this.smoothing = smoothing;
    this.smoothings = smoothings;
  }

  @Override
  public double rowError(int row, double t, double[] y, double h, double[] increment) {
    smoothings.setRow(row, smoothing);
    return 0;
  }

  @Override
  public double remainingError(double t, double[] y, double h, double[] increment) {
    return context.errorNorm(smoothings.result(), y, increment) / ALLOWANCE;
  }
}
