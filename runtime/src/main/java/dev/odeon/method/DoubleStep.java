package dev.odeon.method;

/**
 * Richardson's extrapolation of a one-step method of order {@code p}: a whole step and two half
 * steps give the error estimate {@code (halves - whole) / (2^p - 1)}. Options return a new method.
 */
public interface DoubleStep extends Method {
  /**
   * Sets whether the estimate is added to the result, as it is by default. That raises the order by
   * one, or by two for a symmetric method, but gives up symmetry and symplecticity. Turn it off for
   * a symmetric method on a stiff system, where the sum is unstable.
   */
  DoubleStep localExtrapolation(boolean extrapolate);

  /**
   * Sets how steps are sized. The default is integral control with ratios from 1/8 to 4, and safety
   * factors 0.9 and 0.65, or 0.9 and 0.8 over a stiff method.
   */
  DoubleStep stepControl(StepControl control);
}
