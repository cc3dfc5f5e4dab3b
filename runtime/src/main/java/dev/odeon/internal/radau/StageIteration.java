package dev.odeon.internal.radau;

import dev.odeon.internal.linear.FadingStiffness;
import dev.odeon.internal.support.Vectors;
import dev.odeon.method.StepContext;
import java.util.Arrays;

/** Solves the stage equations by simplified Newton iterations, and judges their convergence. */
final class StageIteration {
  /** Where the step could be shortened instead, more iterations than this don't pay. */
  static final int MAX_ITERATIONS = 7;

  private static final int MAX_FIXED_STEP_ITERATIONS = 200;

  /** In a fixed step, a slower rate than this calls for a Jacobian at the present stages. */
  private static final double SLOW_RATE = 0.5;

  /** The largest part of the tolerance that the iteration may leave. */
  private static final double LOOSEST = 0.03;

  /** In tolerances, a last residual that is worth an evaluation to check. */
  private static final double LARGE_RESIDUAL = 30;

  private static final double TIGHTEST = 1e-4;
  private static final double ROUNDING = 4 * Math.ulp(1.0);
  private static final double NEAR_ROUNDING = 100;

  private final StepContext context;
  private final NewtonSystem system;
  private final double target;
  private final double[][] corrections;
  private final double[] previousCorrection;
  private final double[] point;
  private final double[] weights;

  /** Where the last iteration evaluated the last stage, the slope there, and the one before. */
  private final double[] endPoint;

  private final double[] endSlope;
  private final double[] previousEndSlope;
  private int iterations;
  private double rate;
  private double size;
  private double roundingSize;

  StageIteration(StepContext context, NewtonSystem system) {
    this.context = context;
    this.system = system;
    // The true error of a step falls further below its estimate as the tolerance tightens.
    target = Math.max(TIGHTEST, Math.min(LOOSEST, Math.sqrt(context.relativeTolerance())));
    int n = context.dimension();
    corrections = new double[3][n];
    previousCorrection = new double[n];
    point = new double[n];
    weights = new double[n];
    endPoint = new double[n];
    endSlope = new double[n];
    previousEndSlope = new double[n];
  }

  /** Returns how many iterations the last solve took. */
  int iterations() {
    return iterations;
  }

  /** Returns the last ratio of a correction to the one before. */
  double rate() {
    return rate;
  }

  /** Returns whether the last solve met only finite values. */
  boolean wasFinite() {
    return !Double.isNaN(size);
  }

  /**
   * Improves {@code z} to a fraction of the tolerance, and gives up as soon as that looks slow. The
   * rate is always measured anew: an old Jacobian that is far too large makes corrections small.
   */
  boolean solve(double t, double[] y, double h, double[][] z, boolean freshJacobian) {
    rate = 0;
    double previous = 0;
    for (iterations = 1; iterations <= MAX_ITERATIONS; iterations++) {
      correct(t, y, h, z, iterations == 1);
      if (!(size < Double.POSITIVE_INFINITY)) {
        return false;
      }
      if (size <= roundingSize) {
        return true;
      }
      if (iterations > 1) {
        rate = size / previous;
        double remaining = rate < 1 ? size * rate / (1 - rate) : Double.POSITIVE_INFINITY;
        if (remaining <= target) {
          return true;
        }
        if (remaining * Math.pow(rate, MAX_ITERATIONS - iterations) > target) {
          // A shorter step is no cure for noise in f.
          return freshJacobian && rate > SLOW_RATE && size + previous <= LOOSEST && isNoise();
        }
      }
      previous = size;
    }
    return false;
  }

  /**
   * Returns whether the solved step ends where the Jacobian is far too stiff. A variable's
   * corrections are then too small to show in the rate, however wrong it is.
   */
  boolean hasFaded(
      FadingStiffness fading, double end, double[] y, double[] increment, double shift) {
    if (iterations > 1
        && fading.shows(previousCorrection, previousEndSlope, endSlope, y, increment, shift)) {
      return true;
    }
    // The correction before may have led up to a kink, so a large residual is still looked into.
    double leastShift = iterations > 1 ? LARGE_RESIDUAL * shift : shift;
    return fading.showsAt(end, endPoint, endSlope, corrections[2], y, increment, leastShift);
  }

  /** Returns the error that the iteration has then left, by a Jacobian that replaces the step's. */
  double hiddenError(
      FadingStiffness fading, double end, double[] y, double[] increment, double shift) {
    return fading.hiddenError(end, endPoint, endSlope, corrections[2], y, increment, shift);
  }

  /** Solves to rounding error, since a step that can't be shortened has no other measure. */
  boolean solveFully(double t, double[] y, double h, double[][] z) {
    rate = 0;
    double previous = Double.POSITIVE_INFINITY;
    boolean relinearized = false;
    for (iterations = 1; iterations <= MAX_FIXED_STEP_ITERATIONS; iterations++) {
      correct(t, y, h, z, previous == Double.POSITIVE_INFINITY);
      if (size <= roundingSize) {
        return true;
      }
      if (previous == Double.POSITIVE_INFINITY && !(size < Double.POSITIVE_INFINITY)) {
        return false;
      }
      if (size <= SLOW_RATE * previous) {
        rate = Math.max(rate, size / previous);
        previous = size;
        continue;
      }
      if (size <= 1 && (size <= NEAR_ROUNDING * roundingSize || (relinearized && isNoise()))) {
        return true;
      }
      if (!(size < previous)) {
        add(-1, z);
      }
      double time = t + Collocation.NODES[1] * h;
      Vectors.addScaled(y, 1, z[1], point);
      context.rhs(time, point, corrections[0]);
      system.linearize(time, point, corrections[0], h);
      if (!system.factor(h)) {
        return false;
      }
      relinearized = true;
      previous = Double.POSITIVE_INFINITY;
    }
    return false;
  }

  /**
   * Tells noise from a stall. With a Jacobian that is far too large for some stage, the corrections
   * are tiny and far from done, and each repeats the one before.
   */
  private boolean isNoise() {
    Vectors.addScaled(corrections[2], -1, previousCorrection, point);
    return size <= NEAR_ROUNDING * roundingSize
        || context.norm(point, weights) > context.norm(corrections[2], weights);
  }

  /** Applies one correction and measures it, unless it isn't finite. */
  private void correct(double t, double[] y, double h, double[][] z, boolean first) {
    Vectors.copy(corrections[2], previousCorrection);
    for (int stage = 0; stage < 3; stage++) {
      Vectors.addScaled(y, 1, z[stage], point);
      context.rhs(t + Collocation.NODES[stage] * h, point, corrections[stage]);
    }
    Vectors.copy(point, endPoint);
    Vectors.copy(endSlope, previousEndSlope);
    Vectors.copy(corrections[2], endSlope);
    system.solve(h, z, corrections);
    if (Vectors.firstNotFinite(corrections[0]) >= 0) {
      size = Double.NaN;
      for (double[] correction : corrections) {
        Arrays.fill(correction, 0);
      }
      return;
    }
    add(1, z);
    // Weights that followed a diverging iteration would hide its growth.
    if (first) {
      context.weights(y, z[2], weights);
      roundingSize = ROUNDING * (context.norm(y, weights) + context.norm(z[2], weights));
    }
    double sum = 0;
    for (double[] correction : corrections) {
      double norm = context.norm(correction, weights);
      sum += norm * norm;
    }
    size = Math.sqrt(sum / 3);
  }

  private void add(double sign, double[][] z) {
    for (int stage = 0; stage < 3; stage++) {
      Vectors.addScaled(z[stage], sign, corrections[stage], z[stage]);
    }
  }
}
