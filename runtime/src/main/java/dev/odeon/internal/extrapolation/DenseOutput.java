package dev.odeon.internal.extrapolation;

import dev.odeon.method.Interpolant;

/** One run's way to the solution within a step, from increments that the rows note on their way. */
interface DenseOutput {
  /**
   * Does as {@link Substepper#cross} for a row of the table, and computes all that dense output
   * needs beside it. Rows come in order, from 1.
   */
  double cross(double t, double[] y, double h, int row, boolean checked, double[] increment);

  /** Returns the cost of the crossings of so many rows. */
  double work(int rows);

  /** Estimates the error within the step that further rows would lower; 1 is on tolerance. */
  double rowError(int rows, double[] y, double[] increment);

  /** Estimates the error within the step that only a shorter step would lower. */
  default double fitError() {
    return 0;
  }

  /** Returns the power of the step size in {@link #fitError}. */
  default int fitPower() {
    return 1;
  }

  /** Gives {@code out} its terms, from so many rows. */
  void shape(int rows, Interpolant out);
}
