package dev.odeon.internal.extrapolation;

import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** One run's workspace of a base scheme. It crosses a step in equal substeps. */
abstract class Substepper {
  /** The result of a crossing that passed its checks. */
  static final double CROSSED = 1;

  /** The usual result of one that didn't. */
  static final double HALVE = 0.5;

  /** Evaluates what all crossings from a point share. It outlasts rejections. */
  abstract void prepare(double t, double[] y, double stepSize);

  /**
   * Crosses a step, summing increments rather than states so as to lose less to rounding.
   *
   * @param row the row of the table from 1, on which checks depend; 0 without error control
   * @param samples is offered the increments on the way
   * @return {@link #CROSSED}, or the factor by which the step should shrink
   */
  abstract double cross(
      double t,
      double[] y,
      double stepSize,
      int substeps,
      int row,
      Samples samples,
      double[] increment);

  /** Returns the cost of {@link #prepare}, in evaluations of the right-hand side. */
  double preparationWork() {
    return 1;
  }

  /** Returns the cost of a crossing in the same unit. */
  abstract double work(int substeps);

  /** Returns the bound that the last attempt sets on the ratio of the next step to it. */
  double largestRatio() {
    return Double.POSITIVE_INFINITY;
  }

  /** Returns the check of the errors that all rows share, or null if the scheme has none. */
  @Nullable SharedError newSharedError(Supplier<Table> newTable) {
    return null;
  }
}
