package dev.odeon.internal.extrapolation;

import dev.odeon.internal.linear.FadingStiffness;
import dev.odeon.internal.support.RunContext;
import dev.odeon.internal.support.Vectors;
import dev.odeon.method.Linearization;
import org.jspecify.annotations.Nullable;

/**
 * The errors of a linearly implicit scheme that its table can't see, since all rows share them.
 * They lie in the stiff variables, where {@code f} at the end of the step magnifies them: the
 * defect {@code f - M y'}, solved for with the last row's factors, gives their size. It also shows
 * a jump within the last substep, at whose end Euler's rule never evaluates {@code f}.
 */
final class EndDefect implements SharedError {
  /** An estimate below this can't decide anything, so damping it further isn't worth a solve. */
  private static final double NEGLIGIBLE = 0.01;

  /** These errors may be this many times a step's own, since the next step damps them. */
  private static final double ALLOWANCE = 4;

  /** Wide enough that the test for a jump leaves smooth steps alone. */
  private static final double JUMP_ALLOWANCE = 100;

  private final RunContext context;
  private final LinearlyImplicitSubstepper substepper;
  private final Linearization linear;
  private final FadingStiffness fading;

  /** Extrapolates the rows' slopes at the end, if those expand as the increments do. */
  private final @Nullable Table slopes;

  /** Extrapolates what the smoothing step adds, if there is one. */
  private final @Nullable Table smoothings;

  /** Extrapolates the bend between the first two substeps of Euler's rule. */
  private final @Nullable Table startBends;

  private final double[] point;
  private final double[] rate;
  private final double[] change;
  private final double[] bend;
  private final double[] damped;
  private boolean faded;
  private boolean allRowsBend;

  EndDefect(
      RunContext context,
      LinearlyImplicitSubstepper substepper,
      Linearization linear,
      @Nullable Table slopes,
      @Nullable Table smoothings,
      @Nullable Table startBends) {
    this.startBends = startBends;
    this.smoothings = smoothings;
    this.context = context;
    this.substepper = substepper;
    this.linear = linear;
    this.slopes = slopes;
    fading = new FadingStiffness(context, linear);
    int n = context.dimension();
    point = new double[n];
    rate = new double[n];
    change = new double[n];
    bend = new double[n];
    damped = new double[n];
  }

  @Override
  public double rowError(int row, double t, double[] y, double h, double[] increment) {
    if (slopes == null) {
      return 0;
    }
    slopes.setRow(row, substepper.endSlope);
    if (smoothings != null) {
      smoothings.setRow(row, substepper.smoothing());
    }
    if (startBends != null) {
      startBends.setRow(row, substepper.startBend);
    }
    if (row == 1) {
      // A row of one substep has no bend, but lets the defect at the end see an early jump too.
      allRowsBend = Math.rint(h * substepper.shift()) > 1;
      return 0;
    }
    solveDefect(t + h, y, increment, slopes.result());
    double starting = smoothings != null ? startingError(y, h, increment, slopes.result()) : 0;
    return Math.max(context.errorNorm(change, y, increment), starting) / ALLOWANCE;
  }

  @Override
  public double remainingError(double t, double[] y, double h, double[] increment) {
    if (slopes == null) {
      solveDefect(t + h, y, increment, substepper.endSlope);
    }
    // The smoothed result rests on the even nodes, and with 2, 6, 10, ... substeps none is near the
    // centre, so all rows mistake a jump there alike. The odd nodes see it, and then the smoothing
    // doesn't extrapolate to zero.
    double jump =
        smoothings == null
            ? earlyJump(y, increment)
            : nonstiffGap(smoothings.result(), y, increment);
    double shift = substepper.shift();
    faded = fading.showsAt(t + h, point, rate, change, y, increment, shift);
    return faded ? fading.hiddenError(t + h, point, rate, change, y, increment, shift) : jump;
  }

  @Override
  public boolean movedJacobian() {
    return faded;
  }

  /**
   * Extrapolation removes the weight of the first substep, and with it a jump there. But then the
   * bend that follows that substep doesn't extrapolate to zero.
   */
  private double earlyJump(double[] y, double[] increment) {
    if (startBends == null || !allRowsBend) {
      return 0;
    }
    Vectors.scale(1 / substepper.shift(), startBends.result(), damped);
    return nonstiffGap(damped, y, increment);
  }

  /**
   * Judges what should extrapolate to zero. In stiff variables it never does, so those are damped.
   */
  private double nonstiffGap(double[] gap, double[] y, double[] increment) {
    if (context.errorNorm(gap, y, increment) <= JUMP_ALLOWANCE) {
      return 0;
    }
    damp(gap, bend);
    damp(bend, damped);
    damp(damped, bend);
    return context.errorNorm(bend, y, increment) / JUMP_ALLOWANCE;
  }

  private void solveDefect(double end, double[] y, double[] increment, double[] slope) {
    Vectors.addScaled(y, 1, increment, point);
    context.rhs(end, point, rate);
    linear.multiplyMass(slope, change);
    Vectors.addScaled(rate, -1, change, change);
    linear.solve(change);
  }

  /**
   * The midpoint rule's Euler start leaves an oscillation in the slopes, so the defect misses it.
   * In a variable with the eigenvalue λ, n substeps end about {@code y'' exp(-n / |z|) / λ²} off,
   * where {@code z} is the substep times λ. With {@code P = 1 / (1 - z)} that is the squared
   * substep times {@code P² (1 - P)^n y''}.
   */
  private double startingError(double[] y, double h, double[] increment, double[] slope) {
    double substeps = Math.rint(h * substepper.shift());
    Vectors.addScaled(increment, -h, slope, bend);
    Vectors.scale(2 / (substeps * substeps), bend, bend);
    damp(bend, damped);
    damp(damped, bend);
    double error = context.errorNorm(bend, y, increment);
    for (int i = 0; i < substeps && error > NEGLIGIBLE; i++) {
      damp(bend, damped);
      Vectors.addScaled(bend, -1, damped, bend);
      error = context.errorNorm(bend, y, increment);
    }
    return error;
  }

  private void damp(double[] vector, double[] out) {
    linear.multiplyMass(vector, out);
    Vectors.scale(substepper.shift(), out, out);
    linear.solve(out);
  }
}
