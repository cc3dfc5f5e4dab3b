package dev.odeon.internal.driver;

import dev.odeon.Checkpoint;
import dev.odeon.method.Memory;
import java.util.Arrays;

/** The words of a saved run. They grow during the first save, and are reused after that. */
final class Snapshot implements Checkpoint, Memory {
  final Run<?> owner;
  int inputCount;

  private long[] words = new long[64];
  private int position;
  private boolean restoring;
  private double time;

  Snapshot(Run<?> owner) {
    this.owner = owner;
  }

  Memory forSaving(double t) {
    time = t;
    position = 0;
    restoring = false;
    return this;
  }

  Memory forRestoring() {
    position = 0;
    restoring = true;
    return this;
  }

  @Override
  public double time() {
    return time;
  }

  @Override
  public boolean isRestoring() {
    return restoring;
  }

  @Override
  public long keep(long value) {
    if (restoring) {
      return words[position++];
    }
    if (position == words.length) {
      words = Arrays.copyOf(words, 2 * position);
    }
    words[position++] = value;
    return value;
  }
}
