package dev.odeon.internal.linear;

import java.util.Arrays;
import java.util.function.IntPredicate;

/** A growing list of unboxed numbers. */
final class IntList {
  private int[] items = new int[4];
  private int size;

  int size() {
    return size;
  }

  int get(int index) {
    return items[index];
  }

  void add(int item) {
    if (size == items.length) {
      items = Arrays.copyOf(items, 2 * size);
    }
    items[size++] = item;
  }

  void retain(IntPredicate wanted) {
    int kept = 0;
    for (int i = 0; i < size; i++) {
      if (wanted.test(items[i])) {
        items[kept++] = items[i];
      }
    }
    size = kept;
  }

  boolean hasSameItems(IntList other) {
    return Arrays.equals(items, 0, size, other.items, 0, other.size);
  }

  int[] toArray() {
    return Arrays.copyOf(items, size);
  }
}
