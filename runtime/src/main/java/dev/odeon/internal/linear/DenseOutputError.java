package dev.odeon.internal.linear;

import dev.odeon.internal.support.Vectors;
import dev.odeon.method.Interpolant;
import dev.odeon.method.Linearization;
import dev.odeon.method.StepContext;
import dev.odeon.method.Stepper;

/**
 * Estimates the error within a stiff step. A stiff or algebraic variable that follows a function of
 * time lands on it after a step of any length, so the step's own estimate sees nothing, while the
 * polynomial {@code p} between the ends may be far off. Its error {@code e} obeys {@code M e' - J e
 * = M p' - f(t, p)}, and one solve with the step's factors gives its size.
 */
public final class DenseOutputError {
  /** Off the centre and off the methods' nodes, where the error may vanish. */
  private static final double THETA = 0.35;

  /** Dense output may be this many times less accurate than a step, since it doesn't add up. */
  private static final double ALLOWANCE = 4;

  /** A step is stiff if the solve damps the defect to less than this fraction. */
  private static final double STIFF_DAMPING = 0.25;

  private final StepContext context;
  private final Linearization linearization;
  private final boolean hasMass;
  private final Interpolant interpolant;
  private final double[] point;
  private final double[] defect;
  private final double[] product;

  public DenseOutputError(StepContext context, Linearization linearization) {
    this.context = context;
    this.linearization = linearization;
    hasMass = context.system().massMatrix().isPresent();
    int n = context.dimension();
    interpolant = new Interpolant(n);
    point = new double[n];
    defect = new double[n];
    product = new double[n];
  }

  /** In an autonomous system of rates, the slow variables that lead the others limit the step. */
  public static boolean matters(StepContext context) {
    return context.interpolates()
        && context.controlsError()
        && (!context.system().isAutonomous() || context.system().massMatrix().isPresent());
  }

  /**
   * Returns the scaled error of the stepper's last attempt, or 0 if that wasn't stiff.
   *
   * @param shift that of the linearization's factors
   */
  public double estimate(
      Stepper stepper, double t, double[] y, double h, double[] increment, double shift) {
    findDefect(stepper, t, y, h, increment);
    double undamped = context.errorNorm(defect, y, increment) / Math.abs(shift);
    linearization.solve(defect);
    double error = context.errorNorm(defect, y, increment);
    return !hasMass && error >= STIFF_DAMPING * undamped ? 0 : error / ALLOWANCE;
  }

  /** Returns the scaled error of the stepper's last attempt, stiff or not. */
  public double estimateAnyStep(
      Stepper stepper, double t, double[] y, double h, double[] increment) {
    findDefect(stepper, t, y, h, increment);
    linearization.solve(defect);
    return context.errorNorm(defect, y, increment) / ALLOWANCE;
  }

  private void findDefect(Stepper stepper, double t, double[] y, double h, double[] increment) {
    interpolant.begin(y, h, increment);
    stepper.interpolate(t, y, h, increment, interpolant);
    interpolant.evaluate(THETA, point);
    context.rhs(t + THETA * h, point, defect);
    interpolant.derivative(THETA, point);
    linearization.multiplyMass(point, product);
    Vectors.addScaled(defect, -1, product, defect);
  }
}
