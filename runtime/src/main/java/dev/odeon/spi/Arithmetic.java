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

  /** Returns {@code Math.hypot(x, y)} to about an ulp, and much sooner. */
  public static double hypot(double x, double y) {
    double square = x * x + y * y;
    return square > 1e-290 && square < 1e290 ? Math.sqrt(square) : Math.hypot(x, y);
  }

  /** Returns {@code (exp(z) - 1) / z}, and 1 at 0. */
  public static double relativeExp(double z) {
    return z == 0 ? 1 : Math.expm1(z) / z;
  }

  /** Returns {@code sinh(√z) / √z}, continued to {@code z <= 0}. */
  public static double relativeSinh(double z) {
    double root = Math.sqrt(Math.abs(z));
    return z == 0 ? 1 : (z < 0 ? Math.sin(root) : Math.sinh(root)) / root;
  }

  /** Returns {@code (cosh(√z) - 1) / z}, continued to {@code z <= 0}. */
  public static double relativeCosh(double z) {
    double half = relativeSinh(z / 4);
    return half * half / 2;
  }
}
