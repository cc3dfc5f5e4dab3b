package dev.odeon.quadrature;

/** The result of a {@link Quadrature}. Immutable. */
public final class Integral {
  private final double value;
  private final double errorEstimate;
  private final long evaluations;

  Integral(double value, double errorEstimate, long evaluations) {
    this.value = value;
    this.errorEstimate = errorEstimate;
    this.evaluations = evaluations;
  }

  /** Returns the integral. */
  public double value() {
    return value;
  }

  /** Returns an estimate of the absolute error: the sum of the pieces', and of their rounding. */
  public double errorEstimate() {
    return errorEstimate;
  }

  /** Returns how often the integrand was evaluated. */
  public long evaluations() {
    return evaluations;
  }

  @Override
  public String toString() {
    return "Integral[value="
        + value
        + ", errorEstimate="
        + errorEstimate
        + ", evaluations="
        + evaluations
        + "]";
  }
}
