package dev.odeon.internal.driver;

import dev.odeon.internal.support.Vectors;
import dev.odeon.method.StepContext;
import java.util.Arrays;

/**
 * Guesses a first step from the sizes of {@code y}, {@code y'} and {@code y''}: the starting step
 * algorithm of Hairer, Nørsett and Wanner, <i>Solving ODEs I</i>, section II.4.
 */
final class FirstStep {
  private static final double FALLBACK = 1e-6;

  /** The right-hand side at the start, which the caller provides. */
  final double[] slope;

  private final StepContext context;
  private final double[] weights;
  private final double[] point;

  FirstStep(StepContext context) {
    this.context = context;
    slope = new double[context.dimension()];
    weights = new double[slope.length];
    point = new double[slope.length];
  }

  /** Returns a guess for a system whose right-hand side isn't its derivative. */
  static double withoutSlope(double span) {
    return FALLBACK * Math.min(1, Math.abs(span));
  }

  /** Returns a positive size, and evaluates nothing beyond {@code t + span}. */
  double guess(double t, double[] y, double span, int order, double[] scratch) {
    Arrays.fill(point, 0);
    context.weights(y, point, weights);
    double size = context.norm(y, weights);
    double speed = context.norm(slope, weights);
    double euler = size < 1e-5 || speed < 1e-5 ? FALLBACK : 0.01 * size / speed;
    if (!(euler > 0 && euler < Double.POSITIVE_INFINITY)) {
      return withoutSlope(span);
    }
    double probe = Math.copySign(Math.min(euler, Math.abs(span)), span);
    Vectors.addScaled(y, probe, slope, point);
    context.rhs(t + probe, point, scratch);
    Vectors.addScaled(scratch, -1, slope, scratch);
    double change = Math.max(speed, context.norm(scratch, weights) / Math.abs(probe));
    if (!Double.isFinite(change)) {
      return 0.01 * Math.abs(probe);
    }
    return Math.min(100 * euler, Math.pow(0.01 / change, 1.0 / (order + 1)));
  }
}
