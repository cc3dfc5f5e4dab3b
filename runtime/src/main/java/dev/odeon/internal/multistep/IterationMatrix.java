package dev.odeon.internal.multistep;

import dev.odeon.method.Memory;

/** An approximation to {@code I - gamma J}, which decides for itself when to renew its parts. */
interface IterationMatrix {
  /**
   * Gets ready to iterate from a point at which {@code f} is {@code slope}.
   *
   * @param residual that of the corrector equation at the point
   * @return false if the matrix is singular
   */
  boolean prepare(double t, double[] point, double[] slope, double[] residual, double gamma);

  /** Writes the change that a residual calls for, at the last prepared gamma. */
  void solve(double[] residual, double[] change);

  /** Returns the rate of convergence to count on, or 1 if it must be measured. */
  double expectedRate();

  /** Takes note of a measured rate of convergence. */
  void observe(double rate);

  /** Returns whether the last preparation used information from earlier points. */
  boolean isStale();

  /** Makes the next preparation start afresh. */
  void expire();

  void keep(Memory memory);

  /** Returns whether {@code f} at a point is far less stiff along a change than the matrix is. */
  default boolean isTooStiff(double t, double[] point, double[] slope, double[] change) {
    return false;
  }
}
