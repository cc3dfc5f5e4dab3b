package dev.odeon.problems;

import java.util.stream.IntStream;

/**
 * The state of a problem at its end time, or some components of it. It belongs to the exact decimal
 * constants of the equations, so a solver in doubles may not reach all its digits. Immutable.
 */
public final class Reference {
  private final String source;
  private final int digits;
  private final int[] indices;
  private final double[] values;

  Reference(String source, int digits, double[] values) {
    this(source, digits, IntStream.range(0, values.length).toArray(), values);
  }

  Reference(String source, int digits, int[] indices, double[] values) {
    this.source = source;
    this.digits = digits;
    this.indices = indices;
    this.values = values;
  }

  /** Returns who published the values or how they were computed, and how they were confirmed. */
  public String source() {
    return source;
  }

  /** Returns the significant digits that an independent calculation confirms, at most 15. */
  public int digits() {
    return digits;
  }

  /** Returns the position in the state, from 0, of each value. */
  public int[] indices() {
    return indices.clone();
  }

  /** Returns a copy of the values. */
  public double[] values() {
    return values.clone();
  }
}
