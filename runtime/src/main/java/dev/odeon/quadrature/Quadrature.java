package dev.odeon.quadrature;

import dev.odeon.internal.extrapolation.Trapex;
import dev.odeon.internal.support.Require;
import java.util.function.DoubleUnaryOperator;

/**
 * Adaptive Romberg quadrature, TRAPEX (Hohmann and Wulff, 1992). It works through an interval piece
 * by piece, extrapolating trapezoidal sums, and chooses the length and the order of each piece.
 *
 * <pre>{@code
 * double area = Quadrature.of(Math::sin).relativeTolerance(1e-12).integrate(0, Math.PI).value();
 * }</pre>
 *
 * <p>Each piece's error is held to {@code absoluteTolerance + relativeTolerance * |integral so
 * far|}. The integrand must be finite throughout, the ends included. Immutable: each option returns
 * a new quadrature.
 */
public final class Quadrature {
  private static final double SMALLEST_TOLERANCE = 1e-15;

  private final DoubleUnaryOperator integrand;
  private final double relativeTolerance;
  private final double absoluteTolerance;
  private final double maxStep;
  private final long maxEvaluations;

  private Quadrature(
      DoubleUnaryOperator integrand,
      double relativeTolerance,
      double absoluteTolerance,
      double maxStep,
      long maxEvaluations) {
    this.integrand = integrand;
    this.relativeTolerance = relativeTolerance;
    this.absoluteTolerance = absoluteTolerance;
    this.maxStep = maxStep;
    this.maxEvaluations = maxEvaluations;
  }

  /** Returns the quadrature of a function, with default options. */
  public static Quadrature of(DoubleUnaryOperator integrand) {
    Require.present("integrand", integrand);
    return new Quadrature(integrand, 1e-8, 1e-10, Double.MAX_VALUE, 10_000_000);
  }

  /** Returns this quadrature with a relative tolerance from 1e-15 to 1; the default is 1e-8. */
  public Quadrature relativeTolerance(double tolerance) {
    Require.within("relativeTolerance", tolerance, SMALLEST_TOLERANCE, 1);
    return new Quadrature(integrand, tolerance, absoluteTolerance, maxStep, maxEvaluations);
  }

  /** Returns this quadrature with an absolute tolerance, which may be 0; the default is 1e-10. */
  public Quadrature absoluteTolerance(double tolerance) {
    Require.within("absoluteTolerance", tolerance, 0, Double.MAX_VALUE);
    return new Quadrature(integrand, relativeTolerance, tolerance, maxStep, maxEvaluations);
  }

  /**
   * Returns this quadrature with a longest piece, so that it can't step over a narrow peak. Pieces
   * never exceed a sixteenth of the interval.
   */
  public Quadrature maxStep(double length) {
    Require.positive("maxStep", length);
    return new Quadrature(integrand, relativeTolerance, absoluteTolerance, length, maxEvaluations);
  }

  /**
   * Returns this quadrature with the number of evaluations after which it begins no further piece;
   * the default is ten million.
   */
  public Quadrature maxEvaluations(long count) {
    Require.atLeast("maxEvaluations", count, 1);
    return new Quadrature(integrand, relativeTolerance, absoluteTolerance, maxStep, count);
  }

  /**
   * Returns the integral between finite limits, in either order.
   *
   * @throws QuadratureException at a singularity, or when the evaluations run out
   */
  public Integral integrate(double from, double to) {
    Require.finite("from", from);
    Require.finite("to", to);
    Require.finite("to - from", to - from);
    Trapex run = new Trapex(integrand, relativeTolerance, absoluteTolerance);
    String failure = run.integrate(from, to, maxStep, maxEvaluations);
    Integral integral = new Integral(run.value(), run.errorEstimate(), run.evaluations());
    if (failure != null) {
      throw new QuadratureException(failure, run.position(), integral);
    }
    return integral;
  }
}
