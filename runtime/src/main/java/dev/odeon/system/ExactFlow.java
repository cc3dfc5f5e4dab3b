package dev.odeon.system;

/** The exact solution of one part of a system. */
@FunctionalInterface
public interface ExactFlow {
  /**
   * Writes into every element of {@code increment} how {@code y} changes over a time {@code h},
   * which may be negative. The part's explicit time stays frozen at {@code t}.
   */
  void increment(double t, double[] y, double h, double[] increment);
}
