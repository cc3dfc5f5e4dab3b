package dev.odeon.internal.linear;

import dev.odeon.method.Memory;

/** The factors of {@code (real + i imaginary) M - J}, for the Jacobian of a linearization. */
public interface ComplexSolver {
  /** Factors the matrix, and returns false if it is singular or not finite. */
  boolean factor(double real, double imaginary);

  /** Replaces the two parts of a right-hand side by those of the solution. */
  void solve(double[] real, double[] imaginary);

  /** Keeps the factors. Call it after the linearization's own {@code keep}. */
  void keep(Memory memory);
}
