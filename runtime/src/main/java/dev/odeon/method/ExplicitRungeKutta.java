package dev.odeon.method;

/** An explicit Runge-Kutta method, with or without an error estimate. Immutable. */
public interface ExplicitRungeKutta extends Method {
  /**
   * Returns this method with another control of its step sizes.
   *
   * @throws IllegalArgumentException if the method has no error estimate
   */
  ExplicitRungeKutta stepControl(StepControl control);

  /**
   * Returns the coefficients of the linear stability function {@code R}, by rising power. A step on
   * {@code y' = lambda y} multiplies {@code y} by the polynomial {@code R(h lambda)}.
   */
  double[] stabilityFunction();
}
