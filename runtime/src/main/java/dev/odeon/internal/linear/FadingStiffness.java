package dev.odeon.internal.linear;

import dev.odeon.internal.support.KernelTable;
import dev.odeon.internal.support.RunContext;
import dev.odeon.internal.support.Vectors;
import dev.odeon.method.Linearization;
import java.util.Arrays;

/**
 * Notices that a step ends where the system is far less stiff than its Jacobian says, as after a
 * contact opens. The factors then turn a large residual into a tiny change: a variable that should
 * move stays where it was held, and every estimate that passes through them is as tiny.
 *
 * <p>The sign of it is a row of {@code J v} that has all but vanished at the end of the step, where
 * {@code v} is such a change. Only then is the residual solved for again, with the Jacobian there.
 */
public final class FadingStiffness {
  /** A change that grows by less than this with the new factors was about right. */
  private static final double GROWTH = 2;

  private static final double RELATIVE_STEP = Math.sqrt(Math.ulp(1.0));
  private static final double NOISE = 1000 * Math.ulp(1.0);

  private final RunContext context;
  private final Linearization linearization;
  private final boolean hasMass;
  private final double[] atStart;
  private final double[] atEnd;
  private final double[] scratch;
  private final double[] floors;
  private final double[] rounding;

  public FadingStiffness(RunContext context, Linearization linearization) {
    this.context = context;
    this.linearization = linearization;
    hasMass = context.system().massMatrix().isPresent();
    int n = context.dimension();
    atStart = new double[n];
    atEnd = new double[n];
    scratch = new double[n];
    floors = new double[n];
    rounding = new double[hasMass ? n : 0];
  }

  /**
   * Judges by two slopes at the step's end, of which the later one's point lies {@code v} further.
   */
  public boolean shows(
      double[] v, double[] earlier, double[] later, double[] y, double[] increment, double shift) {
    linearization.multiply(v, atStart);
    Vectors.addScaled(later, -1, earlier, atEnd);
    boolean faded = false;
    for (int i = 0; i < v.length; i++) {
      faded |= hasFaded(i);
    }
    if (!faded) {
      return false;
    }
    writeFloors(y, increment, shift);
    return matters();
  }

  /**
   * Judges by one more evaluation, next to a point with a known slope. It is spared if no row of
   * {@code J v} is large enough to matter.
   */
  public boolean showsAt(
      double t,
      double[] point,
      double[] slope,
      double[] v,
      double[] y,
      double[] increment,
      double shift) {
    linearization.multiply(v, atStart);
    writeFloors(y, increment, shift);
    Arrays.fill(atEnd, 0);
    if (!matters()) {
      return false;
    }
    double largest = 0;
    for (int i = 0; i < v.length; i++) {
      largest = Math.max(largest, Math.abs(v[i]) / context.magnitude(i, point[i]));
    }
    // Next to a kink only the side counts to which the slope leads. In a backward run both the
    // motion and a damping Jacobian change their sign, so the direction of time cancels.
    largest = Math.copySign(largest, -Vectors.dot(atStart, slope));
    Vectors.addScaled(point, RELATIVE_STEP / largest, v, scratch);
    context.rhs(t, scratch, atEnd);
    Vectors.addScaled(atEnd, -1, slope, atEnd);
    Vectors.scale(largest / RELATIVE_STEP, atEnd, atEnd);
    return matters();
  }

  /**
   * Returns the scaled error that the old factors hid in the change {@code v}. It leaves the
   * linearization at the point.
   */
  public double hiddenError(
      double t,
      double[] point,
      double[] slope,
      double[] v,
      double[] y,
      double[] increment,
      double shift) {
    linearization.multiply(v, atStart);
    linearization.multiplyMass(v, atEnd);
    Vectors.scale(shift, atEnd, atEnd);
    Vectors.addScaled(atEnd, -1, atStart, atEnd);
    if (linearization instanceof ComplexLinearization own) {
      own.suspectKink();
    }
    linearization.update(t, point, slope, -1 / shift);
    if (!linearization.factor(shift)) {
      // The next step reports it, and no shorter one would avoid it.
      return 0;
    }
    linearization.solve(atEnd);
    for (int i = 0; i < v.length; i++) {
      atEnd[i] = Math.abs(atEnd[i]) > GROWTH * Math.abs(v[i]) ? atEnd[i] : 0;
    }
    return context.errorNorm(atEnd, y, increment);
  }

  private boolean hasFaded(int row) {
    return Math.abs(atEnd[row]) < KernelTable.Rosenbrock.FADED * Math.abs(atStart[row]);
  }

  private boolean matters() {
    for (int i = 0; i < floors.length; i++) {
      if (hasFaded(i) && Math.abs(atStart[i]) > floors[i]) {
        return true;
      }
    }
    return false;
  }

  /** Finds the residuals that would move a free variable by its tolerance. */
  private void writeFloors(double[] y, double[] increment, double shift) {
    context.weights(y, increment, scratch);
    linearization.multiplyMass(scratch, floors);
    for (int i = 0; i < y.length; i++) {
      floors[i] = Math.abs(shift * floors[i]);
    }
    if (hasMass) {
      addRounding(y);
    }
  }

  /**
   * An algebraic row has no tolerance of its own. Uneven factors keep its terms from cancelling.
   */
  private void addRounding(double[] y) {
    for (int i = 0; i < y.length; i++) {
      scratch[i] = NOISE * y[i] * (1 + i * 0.618 % 1);
    }
    linearization.multiply(scratch, rounding);
    for (int i = 0; i < y.length; i++) {
      floors[i] += Math.abs(rounding[i]);
    }
  }
}
