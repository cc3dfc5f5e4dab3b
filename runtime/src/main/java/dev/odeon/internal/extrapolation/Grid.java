package dev.odeon.internal.extrapolation;

/**
 * Where the rows of a {@link GridOutput} take their samples: after every {@code stride} substeps,
 * which are the points whose errors share one expansion.
 */
record Grid(Expansion expansion, int stride) {
  /**
   * Returns the number of samples in a row, counting rows from 1. It is the degree of the row's
   * polynomial: the least that keeps up with the error estimate.
   */
  int samples(int row) {
    return expansion.order(row) - (expansion.spacing() - 1);
  }

  int substeps(int row) {
    return stride * samples(row);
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
