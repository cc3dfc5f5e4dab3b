package dev.odeon.internal.extrapolation;

import dev.odeon.internal.support.Vectors;
import dev.odeon.method.StepContext;

/**
 * Finds a jump of {@code f} within the last substep of Euler's rule, where no row evaluates it. The
 * rows' last slopes extrapolate to the slope at the end, which {@code f} there must confirm.
 */
final class LateJump implements SharedError {
  /** That slope is an order less accurate than the step, and must not reject smooth ones. */
  private static final double ALLOWANCE = 100;

  private final StepContext context;
  private final EulerSubstepper substepper;
  private final Table slopes;
  private final double[] point;
  private final double[] defect;

  LateJump(StepContext context, EulerSubstepper substepper, Table slopes) {
    this.context = context;
    this.substepper = substepper;
    this.slopes = slopes;
    point = new double[context.dimension()];
    defect = new double[context.dimension()];
  }

  @Override
  public double rowError(int row, double t, double[] y, double h, double[] increment) {
    slopes.setRow(row, substepper.lastSlope());
    return 0;
  }

  @Override
  public double remainingError(double t, double[] y, double h, double[] increment) {
    Vectors.addScaled(y, 1, increment, point);
    context.rhs(t + h, point, defect);
    Vectors.addScaled(defect, -1, slopes.result(), defect);
    return Math.abs(substepper.lastSubstep()) * context.errorNorm(defect, y, increment) / ALLOWANCE;
  }
}
