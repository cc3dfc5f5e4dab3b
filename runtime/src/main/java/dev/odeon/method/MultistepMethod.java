package dev.odeon.method;

/** A multistep method that chooses its order and its step size. Options return a new method. */
public interface MultistepMethod extends Method {
  /**
   * Returns this method with a lower limit on its order. BDF is stable for every decaying solution
   * only up to order 2, which suits stiff systems that oscillate with little damping.
   *
   * @throws IllegalArgumentException if the method has no formula of that order
   */
  MultistepMethod maxOrder(int order);

  /**
   * Returns this method with the tolerances applied to each stretch of time of the given length
   * instead of to each step: a step of size {@code h} gets the share {@code |h| / interval}. No
   * step can then cross a jump in the right-hand side, so jumps must be declared as breakpoints.
   */
  MultistepMethod errorPerUnitStep(double interval);
}
