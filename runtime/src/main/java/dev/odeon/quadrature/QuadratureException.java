package dev.odeon.quadrature;

/** Says that a {@link Quadrature} could not reach its end, and holds the integral up to there. */
public final class QuadratureException extends RuntimeException {
  private static final long serialVersionUID = 1;

  private final double position;
  private final double value;
  private final double errorEstimate;
  private final long evaluations;

  QuadratureException(String cause, double position, Integral partial) {
    super("The quadrature stopped at " + position + ": " + cause);
    this.position = position;
    value = partial.value();
    errorEstimate = partial.errorEstimate();
    evaluations = partial.evaluations();
  }

  /** Returns the point that was reached. */
  public double position() {
    return position;
  }

  /** Returns the integral from the start to {@link #position}. */
  public Integral partialIntegral() {
    return new Integral(value, errorEstimate, evaluations);
  }
}
