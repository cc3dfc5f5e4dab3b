package dev.odeon.delay;

/** The right-hand side of a delay equation. */
@FunctionalInterface
public interface DelayField {
  /**
   * Writes the derivative into {@code dy}, and changes no other array.
   *
   * @param past {@code past[k][i]} is variable {@code i} at {@code t} less delay {@code k}
   */
  void evaluate(double t, double[] y, double[][] past, double[] dy);
}
