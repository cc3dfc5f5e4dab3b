package dev.odeon.internal.linear;

/** As {@link Factors}, for complex matrices and vectors held as two arrays. */
interface ComplexFactors {
  boolean factor(double[] real, double[] imaginary);

  void solve(double[] real, double[] imaginary);
}
