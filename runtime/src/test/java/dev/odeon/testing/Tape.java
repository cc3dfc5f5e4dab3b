package dev.odeon.testing;

import dev.odeon.method.Memory;
import java.util.ArrayList;
import java.util.List;

/** A {@link Memory} for testing a stepper on its own. It saves until it is rewound. */
public final class Tape implements Memory {
  private final List<Long> values = new ArrayList<>();
  private int position = -1;

  /** Starts to give back what was saved. */
  public void rewind() {
    position = 0;
  }

  /** Returns whether all that was saved has come back. */
  public boolean isAtEnd() {
    return position == values.size();
  }

  @Override
  public boolean isRestoring() {
    return position >= 0;
  }

  @Override
  public long keep(long value) {
    if (isRestoring()) {
      return values.get(position++);
    }
    values.add(value);
    return value;
  }
}
