package dev.odeon.internal.linear;

import java.util.Arrays;
import java.util.function.IntUnaryOperator;

/** Sorts numbers into groups. */
final class Groups {
  private Groups() {}

  /** Returns for each key the numbers from 0 to {@code count - 1} that have it, in order. */
  static int[][] of(int count, int keys, IntUnaryOperator keyOf) {
    int[] sizes = new int[keys];
    for (int i = 0; i < count; i++) {
      sizes[keyOf.applyAsInt(i)]++;
    }
    int[][] groups = new int[keys][];
    Arrays.setAll(groups, key -> new int[sizes[key]]);
    for (int i = count - 1; i >= 0; i--) {
      int key = keyOf.applyAsInt(i);
      groups[key][--sizes[key]] = i;
    }
    return groups;
  }
}
