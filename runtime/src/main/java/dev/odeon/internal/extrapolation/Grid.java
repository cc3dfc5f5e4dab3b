package dev.odeon.internal.extrapolation;

/**
 * Where the rows of dense output take their samples: after {@code first, first + stride, ...}
 * substeps, the last at the end of the step. These are the points whose errors share one expansion.
 *
 * @param anchored whether the start shares it too, which it doesn't for a stiff scheme
 */
record Grid(Expansion expansion, int first, int stride, boolean anchored) {
  /** Returns the degree of a row's polynomial: the least that keeps up with the error estimate. */
  int degree(int row) {
    return expansion.order(row) - (expansion.spacing() - 1);
  }

  /** Returns the number of samples in a row, counting rows from 1. */
  int samples(int row) {
    return anchored ? degree(row) : degree(row) + 1;
  }

  int substeps(int row) {
    return first + stride * (samples(row) - 1);
  }

  /** Returns the fraction of the step at which a sample is taken, counting samples from 0. */
  double position(int row, int sample) {
    return (double) (first + stride * sample) / substeps(row);
  }

  /** Returns the number of samples in so many rows. */
  int total(int rows) {
    int total = 0;
    for (int row = 1; row <= rows; row++) {
      total += samples(row);
    }
    return total;
  }
}
