package dev.odeon.method;

/**
 * A Rosenbrock method: each step evaluates the Jacobian, factors one matrix and solves one linear
 * system per stage, with no iteration. Immutable.
 */
public interface Rosenbrock extends Method {
  /** Returns this method with step sizes by the given control alone, without a prediction. */
  Rosenbrock stepControl(StepControl control);

  /** Returns this method with a Jacobian by differences, even if the system has an exact one. */
  Rosenbrock differencedJacobian();

  /**
   * Returns this method with the control of its dense output on, as by default, or off. A stiff or
   * algebraic variable that follows a function of time is accurate at the end of a step of any
   * length, but not within it. The control shortens such steps in a run that may interpolate.
   */
  Rosenbrock denseOutputControl(boolean on);
}
