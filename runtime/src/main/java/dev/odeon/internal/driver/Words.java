package dev.odeon.internal.driver;

import dev.odeon.method.Memory;
import java.util.Arrays;

/** A memory whose words grow during the first save, and are reused after that. */
public class Words implements Memory {
  private long[] words = new long[64];
  private int position;
  private boolean restoring;

  public Memory forSaving() {
    position = 0;
    restoring = false;
    return this;
  }

  public Memory forRestoring() {
    position = 0;
    restoring = true;
    return this;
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
