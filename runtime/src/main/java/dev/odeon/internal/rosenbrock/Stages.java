package dev.odeon.internal.rosenbrock;

import dev.odeon.internal.support.Vectors;
import dev.odeon.method.Linearization;
import dev.odeon.method.StepContext;

/**
 * The stages of a step, for any system:
 *
 * <pre>
 * (M / (γ h) - J) u[i] = f(t + c[i] h, y + Σ a[i][j] u[j]) + M Σ C[i][j] u[j] / h + h d[i] ∂f/∂t
 * </pre>
 */
final class Stages {
  final double[][] u;

  private final RosenbrockTable table;
  private final StepContext context;
  private final Linearization linearization;
  private final boolean hasMass;
  private final boolean autonomous;
  private final boolean estimatesOffset;
  private final double[] startSlope;
  private final double[] timeDerivative;
  private final double[] slope;
  private final double[] point;
  private final double[] product;
  private boolean linearized;
  private double preparedStep = Double.NaN;

  Stages(RosenbrockTable table, StepContext context, Linearization linearization) {
    this.table = table;
    this.context = context;
    this.linearization = linearization;
    hasMass = context.system().massMatrix().isPresent();
    autonomous = context.system().isAutonomous();
    estimatesOffset =
        hasMass
            && table.mass == RosenbrockTable.Mass.ANY
            && Math.abs(table.offsetInEstimate) > 1e-8;
    int n = context.dimension();
    u = new double[table.stages + (table.interpolatesWithEndStage ? 1 : 0)][];
    for (int i = 0; i < u.length; i++) {
      u[i] = new double[n];
    }
    startSlope = new double[n];
    timeDerivative = new double[n];
    slope = new double[n];
    point = new double[n];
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
    for (int i = 1; i < table.stages; i++) {
      if (!table.repeatsPoint(i)) {
        table.points[i].addTo(y, 1, u, point);
        context.rhs(t + table.coefficients.c()[i] * h, point, slope);
      }
      if (hasMass) {
        table.couplings[i].apply(1 / h, u, point);
        linearization.multiplyMass(point, u[i]);
        Vectors.addScaled(slope, 1, u[i], u[i]);
      } else {
        table.couplings[i].addTo(slope, 1 / h, u, u[i]);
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
    return error;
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
