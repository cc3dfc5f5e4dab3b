package dev.odeon.internal.extrapolation;

import dev.odeon.internal.support.Vectors;

/** The increments that a row notes on its way across a step, after every so many substeps. */
final class Samples {
  /** Wants nothing. */
  static final Samples NONE = new Samples(Integer.MAX_VALUE, new double[0][]);

  private final int stride;
  private final double[][] values;

  Samples(int stride, double[][] values) {
    this.stride = stride;
    this.values = values;
  }

  /** Returns whether the increment after so many substeps, at least one, is a sample. */
  boolean wants(int substep) {
    return substep >= stride && substep % stride == 0;
  }

  /** Returns the array for a wanted increment. */
  double[] at(int substep) {
    return values[substep / stride - 1];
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
