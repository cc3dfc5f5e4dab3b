package dev.odeon.internal.support;

/** An adaptive stepper that can take many steps in one call, when nothing looks at them. */
public interface Gliding {
  /** Returns how many steps {@link #glide} could take now, which may be none. */
  int quietSteps();

  /**
   * Follows a course, right after an accepted step, with the bits that single steps would give. If
   * it ends {@linkplain Course#isRefused refused}, that attempt awaits {@code reject}.
   */
  void glide(Course course, double[] y, double[] compensation);
}
