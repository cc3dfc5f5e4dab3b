package dev.odeon.internal.extrapolation;

import dev.odeon.internal.support.Vectors;
import dev.odeon.method.StepContext;

/**
 * Finds a jump or a kink of {@code f} within the first or the last substep of Euler's rule. No row
 * evaluates {@code f} at the end, and extrapolation removes the weight of the slope at the start.
 * The slopes one substep inside extrapolate to those at the two edges, which {@code f} must
 * confirm.
 */
final class EdgeJumps implements SharedError {
  /** Those slopes are an order less accurate than the step, and must not reject smooth ones. */
  private static final double ALLOWANCE = 100;

  private final StepContext context;
  private final EulerSubstepper substepper;
  private final Table earlySlopes;
  private final Table lateSlopes;
  private final double[] point;
  private final double[] defect;

  EdgeJumps(StepContext context, EulerSubstepper substepper, Table earlySlopes, Table lateSlopes) {
    this.context = context;
    this.substepper = substepper;
    this.earlySlopes = earlySlopes;
    this.lateSlopes = lateSlopes;
    point = new double[context.dimension()];
    defect = new double[context.dimension()];
  }

  @Override
  public double rowError(int row, double t, double[] y, double h, double[] increment) {
    earlySlopes.setRow(row, substepper.secondSlope(t, y, h));
    lateSlopes.setRow(row, substepper.lastSlope());
    return 0;
  }

  @Override
  public double remainingError(double t, double[] y, double h, double[] increment) {
    Vectors.addScaled(y, 1, increment, point);
    context.rhs(t + h, point, defect);
    double late = mismatch(defect, lateSlopes, y, increment);
    double early = mismatch(substepper.startSlope(), earlySlopes, y, increment);
    return Math.abs(substepper.lastSubstep()) * Math.max(early, late) / ALLOWANCE;
  }

  private double mismatch(double[] slope, Table inside, double[] y, double[] increment) {
    Vectors.addScaled(slope, -1, inside.result(), defect);
    return context.errorNorm(defect, y, increment);
  }
}
