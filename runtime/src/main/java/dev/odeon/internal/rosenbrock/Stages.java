package dev.odeon.internal.rosenbrock;

import dev.odeon.internal.linear.ComplexLinearization;
import dev.odeon.internal.linear.FadingStiffness;
import dev.odeon.internal.linear.Runaway;
import dev.odeon.internal.support.RunContext;
import dev.odeon.internal.support.Vectors;
import dev.odeon.method.Linearization;
import org.jspecify.annotations.Nullable;

/**
 * The stages of a step, for any system:
 *
 * <pre>
 * (M / (γ h) - J) u[i] = f(t + c[i] h, y + Σ a[i][j] u[j]) + M Σ C[i][j] u[j] / h + h d[i] ∂f/∂t
 * </pre>
 */
final class Stages {
  /**
   * The largest {@code h λ} of a growing mode; {@code y' = y²} has its pole in the step from 2 on.
   */
  private static final double MOST_GROWTH = 1.5;

  final double[][] u;

  private final RosenbrockTable table;
  private final RunContext context;
  private final Linearization linearization;
  private final @Nullable FadingStiffness fading;
  private final @Nullable Runaway runaway;
  private final boolean hasMass;
  private final boolean autonomous;
  private final boolean estimatesOffset;
  private final double[] startSlope;
  private final double[] timeDerivative;
  private final double[] slope;
  private final double[] point;
  private final double[] product;

  /** The point and the slope of the latest stage, and the slope of the stage before it. */
  private final double[] latestPoint;

  private final double[] latestSlope;
  private final double[] slopeBefore;
  private boolean linearized;
  private double preparedStep = Double.NaN;

  Stages(RosenbrockTable table, RunContext context, ComplexLinearization linearization) {
    this.table = table;
    this.context = context;
    this.linearization = linearization;
    hasMass = context.system().massMatrix().isPresent();
    autonomous = context.system().isAutonomous();
    estimatesOffset =
        hasMass
            && table.mass == RosenbrockTable.Mass.ANY
            && Math.abs(table.offsetInEstimate) > 1e-8;
    fading = context.controlsError() ? new FadingStiffness(context, linearization) : null;
    runaway = context.controlsError() ? null : new Runaway(context, linearization);
    int n = context.dimension();
    u = new double[table.stages + (table.interpolatesWithEndStage ? 1 : 0)][];
    for (int i = 0; i < u.length; i++) {
      u[i] = new double[n];
    }
    startSlope = new double[n];
    timeDerivative = new double[n];
    slope = new double[n];
    point = new double[n];
    latestPoint = new double[n];
    latestSlope = new double[n];
    slopeBefore = new double[n];
    product = new double[estimatesOffset ? n : 0];
  }

  /** Says that the next attempt starts elsewhere. Until then, a retry reuses the Jacobian. */
  void forget() {
    linearized = false;
  }

  double shift(double h) {
    return 1 / (table.coefficients.gamma() * h);
  }

  /** Has the derivatives and factors ready for a step, or returns false. */
  boolean prepare(double t, double[] y, double h) {
    if (!linearized) {
      context.rhs(t, y, startSlope);
      linearization.update(t, y, startSlope, h);
      linearized = true;
    } else if (h == preparedStep) {
      return true;
    }
    preparedStep = Double.NaN;
    if (!linearization.factor(shift(h))) {
      return false;
    }
    if (!autonomous) {
      linearization.timeDerivative(t, y, startSlope, h, timeDerivative);
    }
    preparedStep = h;
    return true;
  }

  /** Computes the stages and the increment, and returns the error as a stepper does. */
  double attempt(double t, double[] y, double h, double[] increment) {
    boolean retry = linearized;
    if (!prepare(t, y, h)) {
      return Vectors.firstNotFinite(startSlope) < 0 ? Double.POSITIVE_INFINITY : Double.NaN;
    }
    Vectors.copy(startSlope, u[0]);
    solve(h * table.coefficients.d()[0], u[0]);
    double[] rate = startSlope;
    for (int i = 1; i < table.stages; i++) {
      if (!table.repeatsPoint(i)) {
        double[] where = i == table.latest ? latestPoint : point;
        table.points[i].addTo(y, 1, u, where);
        rate = i == table.latest ? latestSlope : i == table.latest - 1 ? slopeBefore : slope;
        context.rhs(t + table.coefficients.c()[i] * h, where, rate);
      }
      if (hasMass) {
        table.couplings[i].apply(1 / h, u, point);
        linearization.multiplyMass(point, u[i]);
        Vectors.addScaled(rate, 1, u[i], u[i]);
      } else {
        table.couplings[i].addTo(rate, 1 / h, u, u[i]);
      }
      solve(h * table.coefficients.d()[i], u[i]);
    }
    table.result.apply(1, u, increment);
    table.error.apply(1, u, point);
    if (Vectors.firstNotFinite(increment) >= 0) {
      return Double.NaN;
    }
    double error = context.errorNorm(point, y, increment);
    if (error > 1 && retry && estimatesOffset) {
      removeOffset(h, point);
      error = Math.min(error, context.errorNorm(point, y, increment));
    }
    return error <= 1 ? Math.max(error, hiddenError(t, y, h, increment, point)) : error;
  }

  /** Returns the error that the estimate lacks if the Jacobian has stopped being stiff. */
  private double hiddenError(
      double t, double[] y, double h, double[] increment, double[] estimate) {
    if (fading == null) {
      return 0;
    }
    double time = t + h;
    double shift = shift(h);
    if (!table.coefficients.seesEnd()) {
      // The estimate knows nothing of a release after the last stage; the defect at the end does.
      Vectors.addScaled(y, 1, increment, latestPoint);
      context.rhs(time, latestPoint, latestSlope);
      linearization.multiplyMass(increment, estimate);
      Vectors.addScaled(latestSlope, -1 / h, estimate, estimate);
      linearization.solve(estimate);
    }
    boolean faded =
        table.endsWithCorrection
            ? fading.shows(u[table.latest - 1], slopeBefore, latestSlope, y, increment, shift)
            : fading.showsAt(time, latestPoint, latestSlope, estimate, y, increment, shift);
    if (!faded) {
      return 0;
    }
    forget();
    return fading.hiddenError(time, latestPoint, latestSlope, estimate, y, increment, shift);
  }

  /**
   * Rids an estimate of the error that algebraic variables had at the start, which the step mends
   * but no shorter step would lessen. With {@code A} the factored matrix, that error is the part of
   * {@code -A⁻¹ f} that {@code shift A⁻¹ M} annihilates.
   */
  private void removeOffset(double h, double[] estimate) {
    Vectors.copy(startSlope, slope);
    linearization.solve(slope);
    linearization.multiplyMass(slope, product);
    Vectors.addScaled(startSlope, -shift(h), product, product);
    linearization.solve(product);
    Vectors.addScaled(estimate, table.offsetInEstimate, product, estimate);
  }

  /** Returns whether a step without error control is too long for the solution's growth. */
  boolean runsAway(double t, double[] y, double h, double[] increment) {
    if (runaway == null || !prepare(t, y, h)) {
      return false;
    }
    preparedStep = Double.NaN;
    // The method has a pole of its own at 1 / gamma, and is wild from half of that on.
    double shift = Math.min(MOST_GROWTH, 0.5 / table.coefficients.gamma()) / h;
    return linearization.factor(shift) && runaway.shows(y, increment, shift);
  }

  /** Computes the stage that only dense output needs, or returns false. */
  boolean addEndStage(double t, double[] y, double h, double[] increment) {
    if (!prepare(t, y, h)) {
      return false;
    }
    Vectors.addScaled(y, 1, increment, point);
    context.rhs(t + h, point, u[table.stages]);
    solve(h * table.coefficients.gamma(), u[table.stages]);
    return true;
  }

  private void solve(double timeWeight, double[] stage) {
    if (!autonomous && timeWeight != 0) {
      Vectors.addScaled(stage, timeWeight, timeDerivative, stage);
    }
    linearization.solve(stage);
  }
}
