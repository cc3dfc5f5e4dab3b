package dev.odeon.internal.support;

/** The driver's rules for sizing and ending steps, which the lanes of an ensemble follow too. */
public final class StepRules {
  public static final long DEFAULT_MAX_STEPS = 1_000_000;

  /** The steps between two looks at whether a run can finish within its limit. */
  public static final int REVIEW_INTERVAL = 1024;

  /** The default of {@code Stepper.stretch}. */
  public static final double USUAL_STRETCH = 1.01;

  /** The shortest step, relative to the time: 4 to 8 units in its last place. */
  private static final double RESOLUTION = 4 * Math.ulp(1.0);

  private static final double SHORTEST = 1e-300;

  /** A fixed step absorbs a remainder of this fraction of itself. */
  private static final double SLIVER = 1e-9;

  private StepRules() {}

  public static double shortest(double time) {
    return RESOLUTION * Math.abs(time) + SHORTEST;
  }

  /** Returns whether a step is well resolved and ends well short of the reach. */
  public static boolean needsNoCare(double start, double length, double reach) {
    return 2 * length < Math.abs(reach - start) && length > 2 * shortest(start);
  }

  /** Returns whether a step from {@code start}, stretched to the given length, is the last. */
  public static boolean adaptiveStepLands(
      double remaining, double stretched, double maxStep, double start) {
    return remaining <= stretched && remaining <= maxStep * (1 + SLIVER) + shortest(start);
  }

  /** Returns whether a step that would leave {@code remainder} after its end is the last. */
  public static boolean fixedStepLands(double remainder, double h, double anchor, double end) {
    double length = Math.abs(h);
    double sliver = SLIVER * length + RESOLUTION * (Math.abs(anchor) + Math.abs(end));
    return remainder <= (sliver < length / 2 ? sliver : length / 2);
  }

  /** Returns the size of the last step, such that its sum with the start doesn't pass the reach. */
  public static double landing(double start, double reach, double direction) {
    double size = reach - start;
    while (direction * (start + size - reach) > 0) {
      size = Math.nextAfter(size, 0);
    }
    return size;
  }

  /** Returns the size to try after a rejection, given the stepper's proposal. */
  public static double retry(double size, double proposed, double stretch) {
    double ratio = proposed / size;
    // The bound ends the retries whatever the stepper says, and keeps a retry from being stretched.
    return size * (ratio > 0 && ratio < 1 ? Math.min(ratio, 0.96 / stretch) : 0.5);
  }

  /** Returns whether the time covered since the last review is far too little for the limit. */
  public static boolean isDoomed(double remaining, double covered, long limit) {
    return REVIEW_INTERVAL * Math.abs(remaining / covered) > 10.0 * limit;
  }
}
