package dev.odeon.internal.driver;

import dev.odeon.internal.support.DominantEigenvalue;
import dev.odeon.method.Method;
import dev.odeon.method.StepContext;

/** Tells whether stability, not accuracy, limits a method's steps. Only doomed runs ask. */
final class StiffnessCheck {
  /** The product of step and eigenvalue that is suspect in a method of unknown stability. */
  private static final double UNKNOWN_BOUNDARY = 0.2;

  private final StepContext context;
  private final double threshold;
  private final DominantEigenvalue eigenvalue;

  StiffnessCheck(StepContext context, Method method) {
    this.context = context;
    double boundary = method.stabilityBoundary();
    threshold = Double.isNaN(boundary) ? UNKNOWN_BOUNDARY : 0.3 * boundary;
    eigenvalue = new DominantEigenvalue(context);
  }

  /** Judges by the size to try next and the increment of the last step. */
  boolean isStiff(double t, double[] y, double h, double[] increment) {
    double product = Math.abs(h) * eigenvalue.modulus(t, y);
    // A fast mode that is alive also gives a large product, but then a step moves the state far.
    double movement = context.errorNorm(increment, y, increment);
    return product > threshold
        && movement < Math.max(10, 0.01 * product / context.relativeTolerance());
  }
}
