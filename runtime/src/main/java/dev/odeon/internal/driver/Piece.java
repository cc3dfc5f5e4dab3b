package dev.odeon.internal.driver;

import dev.odeon.method.Interpolant;

/** A lasting copy of one step's {@link Interpolant}, packed into one array. Immutable. */
public final class Piece {
  private final double from;
  private final double span;
  private final int stride;

  /** For each variable its start, its increment and its terms. */
  private final double[] data;

  Piece(double from, double to, double[] y, double[] increment, Interpolant interpolant) {
    int count = interpolant.termCount();
    double[][] terms = interpolant.terms(count);
    this.from = from;
    span = to - from;
    stride = count + 2;
    data = new double[y.length * stride];
    for (int i = 0; i < y.length; i++) {
      data[i * stride] = y[i];
      data[i * stride + 1] = increment[i];
      for (int m = 0; m < count; m++) {
        data[i * stride + 2 + m] = terms[m][i];
      }
    }
  }

  /** Returns about the memory that it takes. */
  long bytes() {
    return 56 + (long) Double.BYTES * data.length;
  }

  /** Returns a variable's value; a time outside the step is extrapolated to. */
  public double value(double time, int variable) {
    double theta = (time - from) / span;
    double s = 2 * theta - 1;
    int base = variable * stride;
    double sum = 0;
    for (int at = base + stride - 1; at >= base + 2; at--) {
      sum = sum * s + data[at];
    }
    return data[base] + theta * (data[base + 1] + (1 - theta) * sum);
  }

  /** Returns a variable's derivative by time. */
  public double derivative(double time, int variable) {
    double theta = (time - from) / span;
    double s = 2 * theta - 1;
    int base = variable * stride;
    double sum = 0;
    double slope = 0;
    for (int at = base + stride - 1; at >= base + 2; at--) {
      slope = slope * s + sum;
      sum = sum * s + data[at];
    }
    return (data[base + 1] - s * sum + 2 * theta * (1 - theta) * slope) / span;
  }
}
