package dev.odeon.internal.extrapolation;

import dev.odeon.internal.support.Vectors;

/** The increments that one row of dense output notes on its way across a step. */
final class Samples {
  /** Wants nothing. */
  static final Samples NONE = new Samples(Integer.MAX_VALUE, 1, new double[0][]);

  private final int first;
  private final int stride;
  private final double[][] values;

  Samples(int first, int stride, double[][] values) {
    this.first = first;
    this.stride = stride;
    this.values = values;
  }

  /** Returns whether the increment after so many substeps is a sample. */
  boolean wants(int substep) {
    return substep >= first && (substep - first) % stride == 0;
  }

  /** Returns the array for a wanted increment. */
  double[] at(int substep) {
    return values[(substep - first) / stride];
  }

  void offer(int substep, double[] increment) {
    if (wants(substep)) {
      Vectors.copy(increment, at(substep));
    }
  }

  /** Returns the array for the increment over the whole step. */
  double[] last() {
    return values[values.length - 1];
  }
}
