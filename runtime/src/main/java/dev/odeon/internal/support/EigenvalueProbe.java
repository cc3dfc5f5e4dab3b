package dev.odeon.internal.support;

/** A stepper whose stages show the Jacobian's dominant eigenvalue at little or no cost. */
public interface EigenvalueProbe {
  /** Asks the next attempt to keep what {@link #eigenvalueModulus} needs. */
  void prepareProbe();

  /**
   * Returns a rough modulus from a prepared attempt that is yet to be accepted, or NaN if there is
   * none. It has no effect on later steps.
   */
  double eigenvalueModulus(double[] y, double h, double[] increment);
}
