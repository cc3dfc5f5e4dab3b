package dev.odeon.internal.implicit;

import dev.odeon.internal.support.Vectors;
import dev.odeon.method.StepContext;
import java.util.Arrays;

/** Measures the corrections of one iteration after another, and says when to stop. */
final class Convergence {
  private static final double EPSILON = Math.ulp(1.0);

  private final StepContext context;
  private final double fraction;
  private final boolean newton;
  private final double[] reach;
  private final double[] weights;
  private final double[] unknownSizes;
  private double[] changes;
  private double[] previousChanges;
  private boolean hasPrevious;
  private double size;
  private double rate;
  private double rounding;
  private double incrementRounding;
  private double smallest;
  private int stalls;
  private boolean frozen;

  Convergence(StepContext context, IterationOptions options) {
    this.context = context;
    fraction = options.fraction();
    newton = options.newton();
    int n = context.dimension();
    reach = new double[n];
    weights = new double[n];
    unknownSizes = new double[n];
    changes = new double[n];
    previousChanges = new double[n];
  }

  /** Forgets earlier corrections, at the start or after a step back. */
  void begin() {
    hasPrevious = false;
    smallest = Double.POSITIVE_INFINITY;
    stalls = 0;
  }

  /** Withdraws the last correction, which one from a new Jacobian will replace. */
  void retract() {
    swapChanges();
    hasPrevious = !Double.isNaN(rate);
    smallest = Double.POSITIVE_INFINITY;
  }

  private void swapChanges() {
    double[] older = previousChanges;
    previousChanges = changes;
    changes = older;
  }

  /** Takes a correction that hasn't been applied yet, and returns whether it is finite. */
  boolean measure(double[] y, double[][] unknowns, double[][] corrections, ImplicitTable table) {
    swapChanges();
    Arrays.fill(changes, 0);
    Arrays.fill(reach, 0);
    Arrays.fill(unknownSizes, 0);
    for (int j = table.first; j < table.end; j++) {
      double[] unknown = unknowns[j];
      double[] correction = corrections[j];
      for (int i = 0; i < y.length; i++) {
        double next = unknown[i] + correction[i];
        changes[i] += Math.abs(correction[i]);
        unknownSizes[i] += Math.abs(next);
        reach[i] += next;
      }
    }
    if (Vectors.firstNotFinite(unknownSizes) >= 0) {
      return false;
    }
    context.weights(y, reach, weights);
    weigh(y);
    stalls = size < smallest ? 0 : stalls + 1;
    smallest = isAcceptable() ? Math.min(smallest, size) : Double.POSITIVE_INFINITY;
    hasPrevious = true;
    return true;
  }

  /** Both corrections are weighed alike, since the weights move with the iterate. */
  private void weigh(double[] y) {
    double previousSize = 0;
    size = 0;
    rounding = 0;
    incrementRounding = 0;
    frozen = false;
    for (int i = 0; i < y.length; i++) {
      double unit = EPSILON * (Math.abs(y[i]) + unknownSizes[i]);
      double inverse = 1 / (weights[i] + unit + Double.MIN_NORMAL);
      size = Math.max(size, changes[i] * inverse);
      previousSize = Math.max(previousSize, previousChanges[i] * inverse);
      rounding = Math.max(rounding, unit * inverse);
      incrementRounding = Math.max(incrementRounding, EPSILON * unknownSizes[i] * inverse);
      frozen |=
          changes[i] > 4 * unit && Math.abs(changes[i] - previousChanges[i]) < 0.01 * changes[i];
    }
    frozen &= hasPrevious;
    rate = hasPrevious ? size / previousSize : Double.NaN;
  }

  /** Returns the ratio of the last two corrections, or NaN after the first. */
  double rate() {
    return rate;
  }

  /**
   * Returns whether a variable's correction just repeats. So it does under a Jacobian that is far
   * too stiff, where it is too small to show in a norm however wrong the variable is.
   */
  boolean isFrozen() {
    return frozen;
  }

  /** Returns whether the correction is one that rounding could cause. */
  boolean isRounding() {
    return size <= 4 * rounding;
  }

  /** Returns whether the correction may be left if it turns out to be noise. */
  boolean isAcceptable() {
    double share = fraction > 0 ? fraction : IterationOptions.USUAL_FRACTION;
    return size <= Math.max(share, 64 * rounding);
  }

  /** Returns whether the iterate is good enough once the correction is applied. */
  boolean isReached() {
    if (size == 0 || (stalls >= 3 && isAcceptable())) {
      return true;
    }
    if (fraction == 0) {
      // Stopping any earlier leaves errors of one sign, which add up over a long run.
      return size <= incrementRounding / 16 || (stalls > 0 && size <= rounding);
    }
    // On an oscillator the rate of fixed-point iteration alternates, so a good one promises little.
    double left = Math.max(rate / (1 - rate), newton ? 0.01 : 1);
    return (rate < 1 && size * left <= fraction) || (!Double.isNaN(rate) && isRounding());
  }
}
