package dev.odeon.spi;

/** An array for each thread, so that a system which needs room to work can still be shared. */
public final class Scratch {
  private final ThreadLocal<double[]> arrays;

  /** Prepares arrays of a length. */
  public Scratch(int length) {
    arrays = ThreadLocal.withInitial(() -> new double[length]);
  }

  /** Returns this thread's array, with whatever it last held. */
  public double[] get() {
    return arrays.get();
  }
}
