package dev.odeon.internal.support;

import dev.odeon.method.StepContext;

/** What a run's tolerances ask for, as one number by which to choose a method. */
public final class Accuracy {
  private Accuracy() {}

  /**
   * Returns the relative tolerance, unless the absolute ones are the looser for the whole state.
   */
  public static double asked(StepContext context) {
    double[] y = context.initialState();
    double size = 0;
    double absolute = Double.POSITIVE_INFINITY;
    for (int i = 0; i < y.length; i++) {
      size = Math.max(size, Math.abs(y[i]));
      absolute = Math.min(absolute, context.absoluteTolerance(i));
    }
    // A small start is mostly a seed that grows, and says little about the sizes to come.
    return Math.max(context.relativeTolerance(), absolute / Math.max(size, 1));
  }
}
