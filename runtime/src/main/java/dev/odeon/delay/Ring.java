package dev.odeon.delay;

import dev.odeon.method.Interpolant;
import dev.odeon.method.Memory;

/** The latest steps of a run, oldest first. It allocates only to hold more, or a higher degree. */
final class Ring {
  private final double[] scratch;

  /** As many as a power of two, each with the same room. */
  private Segment[] segments = {};

  private int room;
  private int first;
  private int count;

  Ring(int dimension) {
    scratch = new double[dimension];
  }

  boolean isEmpty() {
    return count == 0;
  }

  Segment last() {
    return get(count - 1);
  }

  void clear() {
    count = 0;
  }

  void add(double start, double end, double span, Interpolant interpolant) {
    int needed = Segment.room(interpolant, scratch.length);
    if (needed > room) {
      room = needed;
      for (Segment segment : segments) {
        segment.reserve(room);
      }
    }
    if (count == segments.length) {
      grow();
    }
    get(count++).set(start, end, span, interpolant, scratch);
  }

  private void grow() {
    Segment[] more = new Segment[Math.max(16, 2 * count)];
    for (int i = 0; i < more.length; i++) {
      more[i] = i < count ? get(i) : new Segment(room);
    }
    segments = more;
    first = 0;
  }

  /** Drops the steps that ended before a time, but never the last. */
  void forgetBefore(double time) {
    while (count > 1 && get(0).end < time) {
      first = (first + 1) & (segments.length - 1);
      count--;
    }
  }

  /** Returns the last step that starts no later than a time, or else the first. */
  Segment find(double time) {
    int low = 0;
    int high = count - 1;
    while (low < high) {
      int middle = (low + high + 1) >>> 1;
      if (get(middle).start <= time) {
        low = middle;
      } else {
        high = middle - 1;
      }
    }
    return get(low);
  }

  private Segment get(int index) {
    return segments[(first + index) & (segments.length - 1)];
  }

  /** The ring never shrinks, so what was saved fits again. */
  void keep(Memory memory) {
    count = memory.keep(count);
    for (int i = 0; i < count; i++) {
      get(i).keep(memory, scratch.length);
    }
  }
}
