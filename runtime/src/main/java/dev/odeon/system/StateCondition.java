package dev.odeon.system;

/** A condition on time and state. */
@FunctionalInterface
public interface StateCondition {
  /** Returns whether the condition holds at {@code (t, y)}, leaving {@code y} as it is. */
  boolean holds(double t, double[] y);
}
