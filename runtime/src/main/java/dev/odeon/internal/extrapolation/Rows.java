package dev.odeon.internal.extrapolation;

import dev.odeon.method.StepContext;

/** The rows that a control chooses from: {@code min} to {@code max} of them. */
final class Rows {
  final Expansion expansion;
  final int[] substeps;

  /** At {@code [k]}, the cost of an attempt with k rows. */
  final double[] work;

  final int min;
  final int max;

  /** The accuracy asked for, as a relative one, within the range in which models of it hold. */
  final double tolerance;

  Rows(Expansion expansion, int[] substeps, double[] work, int min, double tolerance) {
    this.expansion = expansion;
    this.substeps = substeps;
    this.work = work;
    this.min = min;
    max = substeps.length;
    this.tolerance = bounded(tolerance);
  }

  /** With a purely absolute tolerance, the variables are taken to be of size 1. */
  static double toleranceOf(StepContext context) {
    double relative = context.relativeTolerance();
    return bounded(relative > 0 ? relative : context.absoluteTolerance(0));
  }

  private static double bounded(double tolerance) {
    return Math.max(Math.ulp(1.0), Math.min(tolerance, 0.01));
  }
}
