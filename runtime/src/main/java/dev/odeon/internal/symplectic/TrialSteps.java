package dev.odeon.internal.symplectic;

import dev.odeon.internal.support.Vectors;
import dev.odeon.method.StepContext;
import dev.odeon.method.Stepper;

/**
 * Finds out which steps of a method are within tolerance at one state, by comparing a step with two
 * of half its size. Unlike an estimate from low derivatives, this sees the method's own error
 * constant and doesn't depend on the model's units.
 */
final class TrialSteps {
  /** The share of the tolerance that a trial may use: one state isn't a whole orbit. */
  private static final double ALLOWED = 0.1;

  /** The multiple of the tolerance at which a later step shows the size to be wrong. */
  private static final double INTOLERABLE = 1000;

  private static final double SAFETY = 0.95;
  private static final double CLOSE_ENOUGH = 1.1;
  private static final double LARGEST_CHANGE = 10;
  private static final int MAX_TRIALS = 80;

  /** A step that passes at this size is taken to be exact. */
  private static final double ENDLESS = 1e30;

  private final StepContext context;
  private final Substeps substeps;
  private final double[] whole;
  private final double[] halves;

  TrialSteps(StepContext context) {
    this.context = context;
    substeps = new Substeps(context.dimension());
    whole = new double[context.dimension()];
    halves = new double[context.dimension()];
  }

  boolean passes(Stepper stepper, int order, double t, double[] y, double h) {
    return error(stepper, order, t, y, h) <= ALLOWED;
  }

  boolean isTolerable(Stepper stepper, int order, double t, double[] y, double h) {
    return error(stepper, order, t, y, h) <= INTOLERABLE;
  }

  /**
   * Returns about the largest size that passes, searching from {@code guess} and in its direction.
   * If all pass it returns infinity; if none does, that of the guess, and the run will say why.
   */
  double size(Stepper stepper, int order, double t, double[] y, double guess) {
    double size = Math.abs(guess);
    double passed = 0;
    double failed = Double.POSITIVE_INFINITY;
    for (int trial = 0; trial < MAX_TRIALS; trial++) {
      double error = error(stepper, order, t, y, Math.copySign(size, guess));
      double factor = SAFETY * Math.pow(ALLOWED / error, 1.0 / (order + 1));
      double next = size * Math.max(1 / LARGEST_CHANGE, Math.min(factor, LARGEST_CHANGE));
      if (error <= ALLOWED) {
        passed = size;
      } else {
        failed = size;
      }
      if (next >= failed || (error > ALLOWED && next <= passed)) {
        next = Math.sqrt(passed * failed);
      }
      if (passed >= ENDLESS) {
        return Double.POSITIVE_INFINITY;
      }
      size = next;
      if (size <= CLOSE_ENOUGH * passed) {
        break;
      }
    }
    return passed > 0 ? passed : Math.abs(guess);
  }

  /** Returns the scaled error of a step by Richardson's estimate, or infinity. */
  private double error(Stepper stepper, int order, double t, double[] y, double h) {
    if (!take(stepper, 1, t, y, h, whole) || !take(stepper, 2, t, y, h, halves)) {
      return Double.POSITIVE_INFINITY;
    }
    Vectors.addScaled(whole, -1, halves, whole);
    double error = context.errorNorm(whole, y, halves) / (1 - Math.scalb(1.0, -order));
    return Double.isNaN(error) ? Double.POSITIVE_INFINITY : error;
  }

  private boolean take(
      Stepper stepper, int pieces, double t, double[] y, double h, double[] increment) {
    stepper.restart();
    substeps.begin(y, increment);
    for (int i = 0; i < pieces; i++) {
      if (Substeps.failed(substeps.take(stepper, t + i * h / pieces, h / pieces, y, increment))) {
        return false;
      }
    }
    return true;
  }
}
