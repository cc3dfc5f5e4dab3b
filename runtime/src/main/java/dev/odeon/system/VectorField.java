package dev.odeon.system;

/** A function of time and state that fills an array: a right-hand side, a force or a gradient. */
@FunctionalInterface
public interface VectorField {
  /**
   * Writes the value at {@code (t, y)} into {@code out}, leaving {@code y} as it is. In a system
   * from {@link OdeSystem#of} or {@link OdeSystem#builder}, {@code out} holds zeros on entry;
   * elsewhere it may hold anything.
   */
  void evaluate(double t, double[] y, double[] out);
}
