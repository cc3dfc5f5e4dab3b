package dev.odeon.internal.extrapolation;

import dev.odeon.internal.support.Vectors;
import dev.odeon.method.StepContext;
import java.util.function.Supplier;

/** Euler's method. */
final class EulerSubstepper extends Substepper {
  private final StepContext context;
  private final double[] startSlope;
  private final double[] secondSlope;
  private final double[] slope;
  private final double[] point;
  private double substep;

  EulerSubstepper(StepContext context) {
    this.context = context;
    startSlope = new double[context.dimension()];
    secondSlope = new double[context.dimension()];
    slope = new double[context.dimension()];
    point = new double[context.dimension()];
  }

  @Override
  void prepare(double t, double[] y, double stepSize) {
    context.rhs(t, y, startSlope);
  }

  @Override
  double cross(
      double t,
      double[] y,
      double stepSize,
      int substeps,
      int row,
      Samples samples,
      double[] increment) {
    double h = stepSize / substeps;
    substep = h;
    Vectors.copy(startSlope, slope);
    Vectors.scale(h, startSlope, increment);
    for (int i = 1; i < substeps; i++) {
      samples.offer(i, increment);
      Vectors.addScaled(y, 1, increment, point);
      context.rhs(t + i * h, point, slope);
      if (i == 1) {
        Vectors.copy(slope, secondSlope);
      }
      Vectors.addScaled(increment, h, slope, increment);
    }
    return CROSSED;
  }

  double[] startSlope() {
    return startSlope;
  }

  /**
   * Returns the last crossing's slope after one substep, evaluating it if that was the only one.
   */
  double[] secondSlope(double t, double[] y, double stepSize) {
    if (substep == stepSize) {
      Vectors.addScaled(y, stepSize, startSlope, point);
      context.rhs(t + stepSize, point, secondSlope);
    }
    return secondSlope;
  }

  double[] lastSlope() {
    return slope;
  }

  double lastSubstep() {
    return substep;
  }

  @Override
  SharedError newSharedError(Supplier<Table> newTable) {
    return new EdgeJumps(context, this, newTable.get(), newTable.get());
  }

  @Override
  double work(int substeps) {
    return substeps - 1;
  }
}
