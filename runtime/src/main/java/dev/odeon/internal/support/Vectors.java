package dev.odeon.internal.support;

import static dev.odeon.spi.Arithmetic.fma;

/** Loops over arrays of one length, each simple enough for the JIT compiler to vectorise. */
public final class Vectors {
  private Vectors() {}

  public static void copy(double[] from, double[] to) {
    System.arraycopy(from, 0, to, 0, from.length);
  }

  /** {@code out = a * x}. */
  public static void scale(double a, double[] x, double[] out) {
    for (int i = 0; i < out.length; i++) {
      out[i] = a * x[i];
    }
  }

  /** {@code out = y + a * x}; {@code out} may be either of them. */
  public static void addScaled(double[] y, double a, double[] x, double[] out) {
    for (int i = 0; i < out.length; i++) {
      out[i] = fma(a, x[i], y[i]);
    }
  }

  /** Returns the sum of the products over the length of {@code x}. */
  public static double dot(double[] x, double[] y) {
    double sum = 0;
    for (int i = 0; i < x.length; i++) {
      sum += x[i] * y[i];
    }
    return sum;
  }

  /** Returns the index of the first value that is NaN or infinite, or -1. */
  public static int firstNotFinite(double[] values) {
    for (int i = 0; i < values.length; i++) {
      if (!Double.isFinite(values[i])) {
        return i;
      }
    }
    return -1;
  }
}
