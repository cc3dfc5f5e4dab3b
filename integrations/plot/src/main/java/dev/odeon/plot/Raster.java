package dev.odeon.plot;

/** A named function on a rectangle, to be shown in colours. */
record Raster(String name, Points corners, Source source) {
  @FunctionalInterface
  interface Source {
    /** Returns the value at {@code (xs[i], ys[j])} at {@code i * ys.length + j}. Both rise. */
    double[] sample(double[] xs, double[] ys);
  }
}
