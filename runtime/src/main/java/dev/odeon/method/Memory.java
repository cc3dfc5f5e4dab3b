package dev.odeon.method;

/**
 * Saves a run or restores it, through the same calls. Write {@code field = memory.keep(field)}:
 * saving stores the value and returns it, and restoring returns the stored one.
 */
public interface Memory {
  /** Returns whether values are coming back. */
  boolean isRestoring();

  /** Keeps a number. */
  long keep(long value);

  /** Keeps a number. */
  default int keep(int value) {
    return (int) keep((long) value);
  }

  /** Keeps a number, bit for bit. */
  default double keep(double value) {
    return Double.longBitsToDouble(keep(Double.doubleToRawLongBits(value)));
  }

  /** Keeps a flag. */
  default boolean keep(boolean value) {
    return keep(value ? 1L : 0L) != 0;
  }

  /** Keeps the contents of an array. */
  default void keep(double[] values) {
    for (int i = 0; i < values.length; i++) {
      values[i] = keep(values[i]);
    }
  }

  /** Keeps the contents of arrays. */
  default void keep(double[][] rows) {
    for (double[] row : rows) {
      keep(row);
    }
  }
}
