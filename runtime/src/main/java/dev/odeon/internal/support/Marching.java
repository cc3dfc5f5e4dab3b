package dev.odeon.internal.support;

/** A fixed-step stepper that can take many steps in one call, when nothing looks at them. */
public interface Marching {
  /**
   * Takes steps {@code first} to {@code first + count - 1}, where step {@code i} starts at {@code
   * origin + i * h}, with the bits that single steps would give. Returns false and changes neither
   * array if it can't, or if the result isn't finite. The sum is {@code s = increment + c; next = y
   * + s; c = s - (next - y)}.
   */
  boolean march(double origin, long first, int count, double h, double[] y, double[] compensation);
}
