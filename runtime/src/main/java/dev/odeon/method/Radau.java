package dev.odeon.method;

/** The implicit Runge-Kutta method Radau IIA of order 5. Immutable. */
public interface Radau extends Method {
  /** Returns this method with a Jacobian by differences, even if the system has an exact one. */
  Radau differencedJacobian();

  /**
   * Returns this method with the control of its dense output on, as by default, or off.
   *
   * @see Rosenbrock#denseOutputControl
   */
  Radau denseOutputControl(boolean on);
}
