package dev.odeon.internal.driver;

import dev.odeon.method.Memory;
import dev.odeon.system.Inputs;
import java.util.Arrays;

/** Notices changes to a model's inputs, and takes them through checkpoints. */
final class InputWatch {
  private final Inputs inputs;
  private long[] seen;
  private long[] present;

  InputWatch(Inputs inputs) {
    this.inputs = inputs;
    seen = new long[inputs.count()];
    present = new long[seen.length];
  }

  /** Returns whether an input may differ from what the last call saw. */
  boolean changed() {
    boolean changed = resize(inputs.count());
    inputs.read(present);
    for (int i = 0; i < present.length; i++) {
      changed |= present[i] != seen[i];
      seen[i] = present[i];
    }
    return changed;
  }

  boolean isComplete() {
    return inputs.isComplete();
  }

  int count() {
    return inputs.count();
  }

  /** Keeps what the model holds and what the run last saw, since a change may be pending. */
  void keep(Memory memory) {
    resize(inputs.count());
    inputs.read(present);
    for (int i = 0; i < present.length; i++) {
      present[i] = memory.keep(present[i]);
      seen[i] = memory.keep(seen[i]);
    }
    if (memory.isRestoring()) {
      inputs.write(present);
    }
  }

  private boolean resize(int count) {
    if (count == seen.length) {
      return false;
    }
    seen = new long[count];
    present = new long[count];
    // No input is likely to hold these bits, so the next look finds a change.
    Arrays.fill(seen, Long.MIN_VALUE + 1);
    return true;
  }
}
