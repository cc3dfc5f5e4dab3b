package dev.odeon.internal.multistep;

import static dev.odeon.spi.Arithmetic.fma;

import dev.odeon.internal.support.Vectors;

/** Sums over the columns of a history, with weights that change from step to step. */
final class Columns {
  /** Up to this length, setting up vector loops costs more than they save. */
  private static final int SHORT = 8;

  private Columns() {}

  /** Sets {@code out}, which may be column {@code first}, to the sum from first to last. */
  static void combine(double[] weights, double[][] columns, int first, int last, double[] out) {
    if (out.length <= SHORT) {
      for (int i = 0; i < out.length; i++) {
        double sum = 0;
        for (int j = last; j >= first; j--) {
          sum = fma(weights[j], columns[j][i], sum);
        }
        out[i] = sum;
      }
      return;
    }
    int j = first + 1;
    if ((last - first) % 2 == 0) {
      Vectors.scale(weights[first], columns[first], out);
    } else {
      sum(weights[first], columns[first], weights[j], columns[j], out);
      j++;
    }
    for (; j < last; j += 2) {
      add(weights[j], columns[j], weights[j + 1], columns[j + 1], out);
    }
  }

  /** {@code out = a * u + b * v}; {@code out} may be either of them. */
  static void sum(double a, double[] u, double b, double[] v, double[] out) {
    for (int i = 0; i < out.length; i++) {
      out[i] = fma(a, u[i], b * v[i]);
    }
  }

  /** {@code out += a * u + b * v}. */
  static void add(double a, double[] u, double b, double[] v, double[] out) {
    for (int i = 0; i < out.length; i++) {
      out[i] = fma(a, u[i], fma(b, v[i], out[i]));
    }
  }
}
