package dev.odeon.internal.support;

import dev.odeon.method.StepContext;

/**
 * Estimates the largest modulus among the Jacobian's eigenvalues by power iteration on differences
 * of {@code f}, so it needs no Jacobian (Sommeijer, Shampine and Verwer, 1998).
 */
public final class DominantEigenvalue {
  private static final int MAX_ITERATIONS = 12;
  private static final double RELATIVE_STEP = 1e-7;
  private static final double NEAR_ZERO = 1e-3;

  private final StepContext context;
  private final double[] slope;
  private final double[] direction;
  private final double[] point;
  private final double[] scales;

  public DominantEigenvalue(StepContext context) {
    this.context = context;
    int n = context.dimension();
    slope = new double[n];
    direction = new double[n];
    point = new double[n];
    scales = new double[n];
  }

  /** Returns the estimate at {@code (t, y)}, or 0 if there is none. It keeps no state. */
  public double modulus(double t, double[] y) {
    context.rhs(t, y, slope);
    double largest = 0;
    for (double value : y) {
      largest = Math.max(largest, Math.abs(value));
    }
    for (int i = 0; i < y.length; i++) {
      // Near zero a difference must survive rounding against the other variables.
      double absolute = context.absoluteTolerance(i);
      double expected = Math.min(largest, absolute / context.relativeTolerance());
      scales[i] = Math.abs(y[i]) + Math.max(absolute, NEAR_ZERO * expected);
      // Alternating signs reach the fastest mode of a diffusion at once.
      direction[i] = (i % 2 == 0 ? 1 : -1) * (1 + 0.37 * (i % 7));
    }
    double growth = length();
    double estimate = 0;
    for (int iteration = 0; iteration < MAX_ITERATIONS; iteration++) {
      double before = growth;
      growth = multiply(t, y, growth);
      if (!(growth > 0 && growth < Double.POSITIVE_INFINITY)) {
        return estimate;
      }
      // Over two iterations, since the growth of an oscillator's pair of eigenvalues alternates.
      double next = iteration == 0 ? 0 : Math.sqrt(growth * before);
      if (iteration > 1 && Math.abs(next - estimate) <= 0.05 * next) {
        return next;
      }
      estimate = next;
    }
    return estimate;
  }

  private double multiply(double t, double[] y, double length) {
    for (int i = 0; i < y.length; i++) {
      point[i] = y[i] + RELATIVE_STEP * scales[i] * (direction[i] / length);
    }
    context.rhs(t, point, direction);
    for (int i = 0; i < y.length; i++) {
      double change = (direction[i] - slope[i]) / (RELATIVE_STEP * scales[i]);
      // At the edge of the domain, the equations that still have a value give the estimate.
      direction[i] = Double.isFinite(change) ? change : 0;
    }
    return length();
  }

  private double length() {
    double sum = 0;
    for (double value : direction) {
      sum += value * value;
    }
    return Math.sqrt(sum);
  }
}
