package dev.odeon.method;

/**
 * The Jacobian {@code J} at one point, exact or differenced, and the factors of one matrix {@code
 * shift * M - J}. Odeon implements it, and may add to it.
 */
public interface Linearization {
  /** Evaluates {@code J}; {@code slope} must be {@code f(t, y)}, and {@code h} the step in view. */
  void update(double t, double[] y, double[] slope, double h);

  /** Writes the partial derivative of {@code f} by {@code t}, looking only within the step. */
  void timeDerivative(double t, double[] y, double[] slope, double h, double[] out);

  /** Factors {@code shift * M - J}, and returns false if it is singular or not finite. */
  boolean factor(double shift);

  /** Replaces {@code b} by the solution of {@code (shift * M - J) x = b}. */
  void solve(double[] b);

  /** Writes {@code J v} into another array. */
  void multiply(double[] v, double[] out);

  /** Writes {@code M v} into another array. */
  void multiplyMass(double[] v, double[] out);

  /** Keeps {@code J} and the factors, for a stepper that uses them over several steps. */
  void keep(Memory memory);
}
