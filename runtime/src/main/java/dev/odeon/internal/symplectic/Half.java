package dev.odeon.internal.symplectic;

import static dev.odeon.spi.Arithmetic.fma;

import java.util.Arrays;

/** The positions or the momenta of a state, with loops over them alone. */
final class Half {
  /** Below this mean length, ranges cost more to enter than vector instructions save. */
  private static final int SHORTEST_RANGE = 8;

  private final int[] indices;

  /** The start and the end of each contiguous range; empty if the ranges are too short. */
  private final int[] bounds;

  Half(int[] members) {
    indices = members.clone();
    Arrays.sort(indices);
    int[] found = new int[2 * indices.length];
    int count = 0;
    for (int index : indices) {
      if (count == 0 || found[count - 1] != index) {
        found[count] = index;
        count += 2;
      }
      found[count - 1] = index + 1;
    }
    bounds = Arrays.copyOf(found, indices.length >= SHORTEST_RANGE * (count / 2) ? count : 0);
  }

  /** Adds {@code size * slope} to the increment, and sets {@code point = y + increment}. */
  void advance(double size, double[] slope, double[] y, double[] increment, double[] point) {
    if (bounds.length == 0) {
      for (int i : indices) {
        double moved = fma(size, slope[i], increment[i]);
        increment[i] = moved;
        point[i] = y[i] + moved;
      }
    }
    for (int range = 0; range < bounds.length; range += 2) {
      advanceRange(bounds[range], bounds[range + 1], size, slope, y, increment, point);
    }
  }

  // All arrays share one index, so the JIT compiler vectorises although they might be the same.
  private static void advanceRange(
      int from,
      int to,
      double size,
      double[] slope,
      double[] y,
      double[] increment,
      double[] point) {
    for (int i = from; i < to; i++) {
      double moved = fma(size, slope[i], increment[i]);
      point[i] = y[i] + moved;
      increment[i] = moved;
    }
  }

  void copy(double[] from, double[] to) {
    for (int i : indices) {
      to[i] = from[i];
    }
  }

  void clear(double[] values) {
    for (int i : indices) {
      values[i] = 0;
    }
  }
}
