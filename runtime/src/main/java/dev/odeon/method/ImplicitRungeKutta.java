package dev.odeon.method;

/**
 * A fully implicit Runge-Kutta method. Its stage equations are solved by Newton's iteration: to
 * rounding level in steps of a fixed size, and to a hundredth of the tolerance in adaptive ones. An
 * iteration that doesn't converge fails the attempt. Options return a new method.
 */
public interface ImplicitRungeKutta extends Method {
  /**
   * Chooses the steps by the tolerances, as the Radau methods and Lobatto IIIC do from the outset.
   * The dense output then meets the tolerances too. {@code Methods.fixedStep} does the reverse.
   */
  ImplicitRungeKutta adaptive();

  /**
   * Uses fixed-point iteration. It needs no Jacobian and no linear algebra, but converges only on
   * steps that aren't stiff.
   */
  ImplicitRungeKutta fixedPoint();

  /** Iterates until only rounding is left, as the exact conservation of invariants needs. */
  ImplicitRungeKutta iterateToRounding();

  /** Iterates until the error left is this fraction, up to 1, of the solver's tolerance. */
  ImplicitRungeKutta iterationTolerance(double fraction);

  /**
   * Sets the number of iterations after which an attempt fails. The default is 100, except in
   * adaptive steps that iterate to a tolerance: 15 for Newton's iteration and 40 for fixed points.
   */
  ImplicitRungeKutta maxIterations(int limit);

  /**
   * Sets how adaptive steps are sized. The default is integral control with safety factors 0.9 and
   * 0.9, and ratios from 1/8 to 4.
   */
  ImplicitRungeKutta stepControl(StepControl control);
}
