package dev.odeon.internal.controllers;

import dev.odeon.internal.support.Vectors;
import dev.odeon.method.Interpolant;
import dev.odeon.method.StepContext;
import dev.odeon.method.Stepper;

/**
 * Estimates the error of a double step's dense output over a stiff method. A stiff variable that
 * follows a function of time lands on it after a step of any length, so the whole step and the
 * halves agree at their end. Within the step they don't.
 */
final class InteriorError {
  /** Halving gains less than a higher degree promises, on steps as long as these. */
  private static final int MOST_TRUSTED_TERMS = 2;

  private final StepContext context;
  private final Stepper inner;
  private final boolean straightWillDo;
  private final Interpolant shape;
  private final double[] atQuarter;
  private final double[] atMiddle;
  private final double[] point;
  private double share;

  InteriorError(StepContext context, Stepper inner, int order) {
    this.context = context;
    this.inner = inner;
    straightWillDo = order == 1;
    shape = new Interpolant(context.dimension());
    atQuarter = new double[context.dimension()];
    atMiddle = new double[context.dimension()];
    point = new double[context.dimension()];
  }

  /** Meets the whole step while it is the inner stepper's last attempt. */
  void leaveWhole(double t, double[] y, double h, double[] increment) {
    shape.begin(y, h, increment);
    // Beyond order 1, a method without a curve of its own gets its dense output elsewhere.
    boolean shaped = inner.interpolate(t, y, h, increment, shape) && shape.termCount() > 0;
    share =
        shaped || straightWillDo
            ? Math.scalb(0.25, -Math.min(shape.termCount(), MOST_TRUSTED_TERMS))
            : 0;
    shape.evaluate(0.25, atQuarter);
    shape.evaluate(0.5, atMiddle);
  }

  /** Meets the first half, of size {@code h}, in the same way, and returns the scaled error. */
  double leaveFirstHalf(double t, double[] y, double h, double[] increment) {
    if (share == 0) {
      return 0;
    }
    shape.begin(y, h, increment);
    inner.interpolate(t, y, h, increment, shape);
    return share
        * Math.max(distance(0.5, atQuarter, y, increment), distance(1, atMiddle, y, increment));
  }

  private double distance(double theta, double[] other, double[] y, double[] increment) {
    shape.evaluate(theta, point);
    Vectors.addScaled(point, -1, other, point);
    return context.errorNorm(point, y, increment);
  }
}
