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
   * Returns this method with an embedded formula, which makes it adaptive and replaces any estimate
   * that it had. The difference of the two results estimates the error.
   *
   * @param order that of the embedded formula; its order conditions are checked
   * @param weights those of the embedded formula itself, one per stage
   */
  ExplicitRungeKutta embedded(int order, double... weights);

  /**
   * Returns the coefficients of the linear stability function {@code R}, by rising power. A step on
   * {@code y' = lambda y} multiplies {@code y} by the polynomial {@code R(h lambda)}.
   */
  double[] stabilityFunction();
}
