package dev.odeon.system;

/** A function of time and state that fills an array: a right-hand side, a force or a gradient. */
@FunctionalInterface
public interface VectorField {
  /** Writes the value at {@code (t, y)} into {@code out}, leaving {@code y} as it is. */
  void evaluate(double t, double[] y, double[] out);
}
