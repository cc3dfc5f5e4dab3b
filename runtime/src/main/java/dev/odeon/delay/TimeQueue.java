package dev.odeon.delay;

import dev.odeon.method.Memory;
import java.util.Arrays;

/** Times to come, earliest first: a binary heap that boxes nothing. */
final class TimeQueue {
  private double[] heap = new double[16];
  private int count;

  void clear() {
    count = 0;
  }

  /** Returns the earliest time, or infinity if there is none. */
  double first() {
    return count == 0 ? Double.POSITIVE_INFINITY : heap[0];
  }

  void add(double time) {
    if (count == heap.length) {
      heap = Arrays.copyOf(heap, 2 * count);
    }
    int at = count++;
    for (; at > 0 && heap[(at - 1) / 2] > time; at = (at - 1) / 2) {
      heap[at] = heap[(at - 1) / 2];
    }
    heap[at] = time;
  }

  /** Removes the times up to a limit, and returns whether there were any. */
  boolean removeThrough(double limit) {
    int before = count;
    while (count > 0 && heap[0] <= limit) {
      double moved = heap[--count];
      int at = 0;
      for (int child = 1; child < count; child = 2 * at + 1) {
        child += child + 1 < count && heap[child + 1] < heap[child] ? 1 : 0;
        if (heap[child] >= moved) {
          break;
        }
        heap[at] = heap[child];
        at = child;
      }
      heap[at] = moved;
    }
    return count < before;
  }

  /** The heap never shrinks, so what was saved fits again. */
  void keep(Memory memory) {
    count = memory.keep(count);
    for (int i = 0; i < count; i++) {
      heap[i] = memory.keep(heap[i]);
    }
  }
}
