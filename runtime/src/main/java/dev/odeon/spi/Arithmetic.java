package dev.odeon.spi;

/** Arithmetic for the sums of a method. A model's own arithmetic never goes through here. */
public final class Arithmetic {
  // Without the instruction Math.fma falls back to BigDecimal. Every 64-bit ARM has it; on x86 the
  // flags of the processor are out of java.base's reach, except on Linux.
  private static final boolean FUSED = FusedMultiplyAdd.isAvailable();

  private Arithmetic() {}

  /** Returns {@code a * b + c}, rounded once where the processor can do that. */
  public static double fma(double a, double b, double c) {
    return FUSED ? Math.fma(a, b, c) : a * b + c;
  }

  /** Returns the weight of a variable's error: its tolerance for a step from y by an increment. */
  public static double weight(double absolute, double relative, double y, double increment) {
    // max(|y|, |y + increment|) = |y + increment / 2| + |increment / 2|, without the cost of the
    // care that Math.max takes of NaN and signed zeros.
    double half = 0.5 * increment;
    return fma(relative, Math.abs(y + half) + Math.abs(half), absolute);
  }
}
