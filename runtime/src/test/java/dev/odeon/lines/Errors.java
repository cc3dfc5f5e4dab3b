package dev.odeon.lines;

import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;

/** Distances between values on grids, and the orders at which they shrink. */
final class Errors {
  private Errors() {}

  static double largest(double[] actual, double[] expected) {
    return IntStream.range(0, expected.length)
        .mapToDouble(i -> Math.abs(actual[i] - expected[i]))
        .max()
        .orElseThrow();
  }

  /** Returns the order of an error when the number of intervals doubles. */
  static double order(int intervals, IntToDoubleFunction error) {
    double ratio = error.applyAsDouble(intervals) / error.applyAsDouble(2 * intervals);
    return Math.log(ratio) / Math.log(2);
  }

  /** Returns a grid from 0 to 1 whose spacing grows smoothly by a factor of e. */
  static Grid stretched(int intervals) {
    return Grid.of(Grid.uniform(0, 1, intervals + 1).sample(s -> Math.expm1(s) / Math.expm1(1)));
  }
}
