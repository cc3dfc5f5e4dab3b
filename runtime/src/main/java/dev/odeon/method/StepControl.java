package dev.odeon.method;

import dev.odeon.internal.support.Require;

/**
 * How a method of one order sizes its steps from their error {@code e}, where 1 is on tolerance:
 *
 * <pre>hNext = h s1 (s2 / e)^(k1 / p) (ePrevious / e)^(k2 / p)</pre>
 *
 * <p>Here the estimate behaves like {@code h^p}. The ratio of the sizes stays within bounds, and
 * after a rejection {@code k1 = 1, k2 = 0}. The powers are approximate. Immutable.
 */
public final class StepControl {
  private final double integralGain;
  private final double proportionalGain;
  private final double stepSafety;
  private final double errorSafety;
  private final double minRatio;
  private final double maxRatio;

  private StepControl(
      double k1, double k2, double s1, double s2, double minRatio, double maxRatio) {
    this.integralGain = Require.within("integralGain", k1, 0.01, 1);
    this.proportionalGain = Require.within("proportionalGain", k2, -0.5, 0.9);
    this.stepSafety = Require.within("stepSafety", s1, 0.1, 1);
    this.errorSafety = Require.within("errorSafety", s2, 0.01, 1);
    this.minRatio = Require.within("minRatio", minRatio, 1e-6, 1);
    this.maxRatio = Require.within("maxRatio", maxRatio, 1, 1e6);
  }

  /** Returns integral control: {@code k1 = 1, k2 = 0, s1 = 0.9, s2 = 1}, ratios 0.2 to 10. */
  public static StepControl integral() {
    return proportionalIntegral(1, 0);
  }

  /** Returns PI control with gains {@code k1} and {@code k2}; Gustafsson's are 0.3 and 0.4. */
  public static StepControl proportionalIntegral(double integralGain, double proportionalGain) {
    return new StepControl(integralGain, proportionalGain, 0.9, 1, 0.2, 10);
  }

  /** Returns this control with the safety factors {@code s1} and {@code s2}. */
  public StepControl safety(double stepSafety, double errorSafety) {
    return new StepControl(
        integralGain, proportionalGain, stepSafety, errorSafety, minRatio, maxRatio);
  }

  /** Returns this control with other bounds on the ratio of successive steps. */
  public StepControl ratioBounds(double minRatio, double maxRatio) {
    return new StepControl(
        integralGain, proportionalGain, stepSafety, errorSafety, minRatio, maxRatio);
  }

  /** Returns {@code k1}. */
  public double integralGain() {
    return integralGain;
  }

  /** Returns {@code k2}. */
  public double proportionalGain() {
    return proportionalGain;
  }

  /** Returns {@code s1}. */
  public double stepSafety() {
    return stepSafety;
  }

  /** Returns {@code s2}. */
  public double errorSafety() {
    return errorSafety;
  }

  /** Returns the smallest ratio of a step to the one before. */
  public double minRatio() {
    return minRatio;
  }

  /** Returns the largest ratio of a step to the one before. */
  public double maxRatio() {
    return maxRatio;
  }
}
