package dev.odeon.system;

/** A real function of time and state. */
@FunctionalInterface
public interface StateFunction {
  /** Returns the value at {@code (t, y)}, leaving {@code y} as it is. */
  double value(double t, double[] y);
}
