package dev.odeon.internal.radau;

import dev.odeon.internal.linear.ComplexLinearization;
import dev.odeon.internal.linear.DenseOutputError;
import dev.odeon.internal.linear.FadingStiffness;
import dev.odeon.internal.support.Combination;
import dev.odeon.internal.support.RunContext;
import dev.odeon.internal.support.Vectors;
import dev.odeon.method.Interpolant;
import dev.odeon.method.Linearization;
import dev.odeon.method.Memory;
import dev.odeon.method.StepContext;
import dev.odeon.method.Stepper;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** Steps of Radau IIA, which keep their Jacobian and factors for as long as they serve. */
final class RadauStepper implements Stepper {
  /** An iteration that contracts faster than this needs no new Jacobian. */
  private static final double FAST_RATE = 1e-3;

  /** Growth up to this ratio is not worth new factors. */
  private static final double SMALL_GROWTH = 1.2;

  /** Further than this many of its lengths, a step's polynomial predicts only its own noise. */
  private static final double FURTHEST_EXTRAPOLATION = 10;

  private static final Combination NEGATED_START_SLOPE = Collocation.negatedStartSlope();

  private final StepContext context;
  private final Linearization linearization;
  private final NewtonSystem system;
  private final StageIteration iteration;
  private final PredictiveControl control = new PredictiveControl();
  private final @Nullable DenseOutputError denseError;
  private final FadingStiffness fading;
  private final double[] startSlope;
  private final double[] polynomialSlope;
  private final double[] estimate;
  private final double[] point;
  private double[][] z;
  private double[][] previousZ;
  private double previousStep;
  private boolean hasStartSlope;
  private boolean needsJacobian = true;

  /** Whether the Jacobian is that at the start of the present step. */
  private boolean freshJacobian;

  /** Whether the last attempt replaced the Jacobian in order to check it. */
  private boolean faded;

  private double error;

  RadauStepper(
      StepContext context, ComplexLinearization linearization, boolean controlsDenseOutput) {
    this.context = context;
    this.linearization = linearization;
    system = new NewtonSystem(context, linearization);
    iteration = new StageIteration(context, system);
    denseError =
        controlsDenseOutput && DenseOutputError.matters(context)
            ? new DenseOutputError(context, linearization)
            : null;
    fading = new FadingStiffness(RunContext.of(context), linearization);
    int n = context.dimension();
    startSlope = new double[n];
    polynomialSlope = new double[n];
    estimate = new double[n];
    point = new double[n];
    z = new double[3][n];
    previousZ = new double[3][n];
  }

  @Override
  public double attempt(double t, double[] y, double h, double[] increment) {
    if (!hasStartSlope) {
      context.rhs(t, y, startSlope);
      hasStartSlope = true;
    }
    error = Double.NaN;
    if (Vectors.firstNotFinite(startSlope) >= 0) {
      return error;
    }
    faded = false;
    boolean solved = solveStages(t, y, h, previousStep);
    if (!solved && (!freshJacobian || (!context.controlsError() && previousStep != 0))) {
      needsJacobian = true;
      solved = solveStages(t, y, h, context.controlsError() ? previousStep : 0);
    }
    if (solved) {
      Vectors.copy(z[2], increment);
      error = estimateError(t, y, h);
      double shift = NewtonSystem.realShift(h);
      if (denseError != null && error <= 1) {
        error = Math.max(error, denseError.estimate(this, t, y, h, increment, shift));
      }
      faded =
          error <= 1
              && context.controlsError()
              && iteration.hasFaded(fading, t + h, y, increment, shift);
      if (faded) {
        error = Math.max(error, iteration.hiddenError(fading, t + h, y, increment, shift));
      }
    }
    return error;
  }

  /** Starts from the polynomial of a step of the given size, or from zero. Failure sets error. */
  private boolean solveStages(double t, double[] y, double h, double predictingStep) {
    if (needsJacobian) {
      system.linearize(t, y, startSlope, h);
      needsJacobian = false;
      freshJacobian = true;
    }
    error = Double.POSITIVE_INFINITY;
    if (!system.factor(h)) {
      return false;
    }
    double ratio = h / predictingStep;
    if (Math.abs(ratio) <= FURTHEST_EXTRAPOLATION) {
      Collocation.extrapolate(previousZ, ratio, z);
    } else {
      for (double[] stage : z) {
        Arrays.fill(stage, 0);
      }
    }
    if (context.controlsError()
        ? iteration.solve(t, y, h, z, freshJacobian)
        : iteration.solveFully(t, y, h, z)) {
      return true;
    }
    if (iteration.wasFinite()) {
      context.explain("Newton's iteration for the stages doesn't converge");
    } else {
      error = Double.NaN;
    }
    return false;
  }

  /**
   * The defect {@code f - M p'} of the collocation polynomial at the start of the step is {@code
   * O(h³)}. Solving with the real factors turns it into an error, and damps its stiff components.
   */
  private double estimateError(double t, double[] y, double h) {
    NEGATED_START_SLOPE.apply(1 / h, z, point);
    linearization.multiplyMass(point, polynomialSlope);
    double size = filter(startSlope, y);
    if (size > 1 && control.isUnsettled() && context.controlsError()) {
      // A stiff component that starts off its slow course is now estimated by that offset, which
      // the step has damped. The defect from the start moved by the estimate is free of it.
      Vectors.addScaled(y, 1, estimate, point);
      context.rhs(t, point, estimate);
      size = filter(estimate, y);
    }
    return size;
  }

  private double filter(double[] slope, double[] y) {
    Vectors.addScaled(slope, 1, polynomialSlope, estimate);
    linearization.solve(estimate);
    return context.errorNorm(estimate, y, z[2]);
  }

  @Override
  public double accept(double h) {
    double[][] spare = previousZ;
    previousZ = z;
    z = spare;
    previousStep = h;
    hasStartSlope = false;
    freshJacobian = false;
    needsJacobian = faded || (iteration.iterations() > 2 && iteration.rate() > FAST_RATE);
    double ratio = control.accept(h, error, iteration.iterations());
    return !needsJacobian && ratio >= 1 && ratio <= SMALL_GROWTH ? h : ratio * h;
  }

  @Override
  public double reject(double h) {
    needsJacobian = faded || !freshJacobian;
    return h * control.reject(error, iteration.iterations());
  }

  @Override
  public boolean interpolate(double t, double[] y, double h, double[] increment, Interpolant out) {
    Collocation.interpolate(z, out);
    return true;
  }

  @Override
  public void restart() {
    previousStep = 0;
    hasStartSlope = false;
    needsJacobian = true;
    control.restart();
  }

  @Override
  public void corrected() {
    hasStartSlope = false;
  }

  @Override
  public void keep(Memory memory) {
    memory.keep(previousZ);
    memory.keep(startSlope);
    previousStep = memory.keep(previousStep);
    hasStartSlope = memory.keep(hasStartSlope);
    needsJacobian = memory.keep(needsJacobian);
    freshJacobian = memory.keep(freshJacobian);
    system.keep(memory);
    control.keep(memory);
  }
}
