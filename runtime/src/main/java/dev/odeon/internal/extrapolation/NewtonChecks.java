package dev.odeon.internal.extrapolation;

import static dev.odeon.internal.extrapolation.Substepper.CROSSED;
import static dev.odeon.internal.extrapolation.Substepper.HALVE;

import dev.odeon.internal.support.Vectors;
import dev.odeon.method.Extrapolation.Check;
import dev.odeon.method.Linearization;
import dev.odeon.method.StepContext;
import java.util.Set;

/**
 * The tests that see a linearly implicit substep as the start of Newton's iteration for an implicit
 * one (Hohmann and Wulff, 1992, section 2.3). Each returns a result of {@link Substepper#cross}.
 */
final class NewtonChecks {
  private static final int CHECKED_ROWS = 2;
  private static final double MAX_GROWTH = 0.9;
  private static final double SAFE_GROWTH = 0.5;
  private static final double MAX_CONTRACTION = 0.25;
  private static final double CONTRACTION_REDUCTION = 0.7;

  private final StepContext context;
  private final Linearization linear;
  private final boolean boundsGrowth;
  private final double contractionLimit;
  private final double[] weights;
  private final double[] once;
  private final double[] damped;
  private double growth;

  NewtonChecks(StepContext context, Linearization linear, Set<Check> checks) {
    this.context = context;
    this.linear = linear;
    boundsGrowth = checks.contains(Check.LOGARITHMIC_NORM);
    double stable = checks.contains(Check.STABILITY) ? 1 : Double.POSITIVE_INFINITY;
    contractionLimit = checks.contains(Check.MONOTONICITY) ? MAX_CONTRACTION : stable;
    weights = new double[context.dimension()];
    once = new double[context.dimension()];
    damped = new double[context.dimension()];
  }

  /**
   * Bounds {@code h mu}, where {@code mu = (x, A x) / (x, x)} estimates the logarithmic norm of
   * {@code A = M^-1 J}. Taking {@code x} from {@code (I - h A) x = v} gives {@code h mu = 1 - (x,
   * v) / (x, x)}, without the inverse of {@code M}.
   */
  double checkGrowth(double[] y, double[] first, double shift) {
    if (!boundsGrowth) {
      return CROSSED;
    }
    // A first pass removes what only restores algebraic equations, or decays at once.
    damp(first, shift, once);
    damp(once, shift, damped);
    context.weights(y, first, weights);
    double product = 0;
    double square = 0;
    for (int i = 0; i < y.length; i++) {
      double x = damped[i] / weights[i];
      product += x * (once[i] / weights[i]);
      square += x * x;
    }
    // The direction of a change within the tolerance is mostly noise.
    growth = square > 1 ? 1 - product / square : 0;
    if (growth > MAX_GROWTH) {
      context.explain("errors grow too fast within a substep");
      return SAFE_GROWTH / growth;
    }
    return CROSSED;
  }

  private void damp(double[] vector, double shift, double[] out) {
    linear.multiplyMass(vector, out);
    Vectors.scale(shift, out, out);
    linear.solve(out);
  }

  /** Returns the ratio of steps at which the last estimate of growth stays safe. */
  double largestRatio() {
    return growth > 0 ? SAFE_GROWTH / growth : Double.POSITIVE_INFINITY;
  }

  boolean checksContraction(int row) {
    return row >= 1 && row <= CHECKED_ROWS && contractionLimit < Double.POSITIVE_INFINITY;
  }

  /** Compares the first two Newton corrections; a second one within the tolerance always passes. */
  double checkContraction(double[] y, double[] first, double[] second) {
    context.weights(y, first, weights);
    double size = context.norm(second, weights);
    double contraction = size / context.norm(first, weights);
    if (size > 1 && contraction >= contractionLimit) {
      context.explain("the Jacobian changes too much within a substep");
      return contraction >= 1 ? HALVE : CONTRACTION_REDUCTION;
    }
    return CROSSED;
  }
}
