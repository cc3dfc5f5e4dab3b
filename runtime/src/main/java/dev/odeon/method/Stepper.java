package dev.odeon.method;

/**
 * One run's workspace of a method. It attempts steps; its caller owns the time and the state.
 *
 * <p>The caller follows each {@link #attempt} by {@link #accept}, by {@link #reject} or by {@link
 * #restart}. So a stepper knows where the next attempt starts: at the end of the last one (up to
 * rounding), at the start of the last one, or anywhere. It may take any size, which need not be the
 * one proposed. No call may allocate.
 */
public interface Stepper {
  /**
   * Tries a step of size {@code h}, of either sign, and leaves {@code y} as it is.
   *
   * @param increment receives {@code y(t + h) - y}
   * @return the error estimate, scaled so that up to 1 is acceptable, and 0 without an estimate;
   *     infinity if the step could not be computed, and NaN if values weren't finite
   */
  double attempt(double t, double[] y, double h, double[] increment);

  /** Takes the last attempt, of size {@code h}, as a step, and returns the size to try next. */
  default double accept(double h) {
    return h;
  }

  /** Discards the last attempt, of size {@code h}, and returns a smaller size to try. */
  default double reject(double h) {
    return h / 2;
  }

  /**
   * Shapes the dense output of the last attempt, before it is accepted. Whether this is called must
   * have no effect on later steps.
   *
   * @param out holds the step's ends already
   * @return false to leave it to the caller, who builds one from the right-hand side
   */
  default boolean interpolate(double t, double[] y, double h, double[] increment, Interpolant out) {
    return false;
  }

  /** Forgets all that earlier steps left: the next attempt acts as that of a new stepper would. */
  default void restart() {}

  /**
   * Says, after {@link #accept}, that the state was corrected by about the size of the error, as a
   * projection does. Reused slopes are then stale, but a history may be kept.
   */
  default void corrected() {
    restart();
  }

  /**
   * Passes all that later steps depend on through {@code memory}, the same items in the same order
   * each time. The default restarts instead, both on saving and on restoring.
   */
  default void keep(Memory memory) {
    restart();
  }

  /** Returns the order of the last attempt, or of the first to come; 0 means the method's. */
  default int order() {
    return 0;
  }

  /** Returns the size of the first attempt after a restart, given the usual guess with its sign. */
  default double firstStep(double t, double[] y, double guess) {
    return guess;
  }

  /** Returns the factor by which the caller may lengthen a proposed step so as to reach an end. */
  default double stretch() {
    return 1.01;
  }
}
