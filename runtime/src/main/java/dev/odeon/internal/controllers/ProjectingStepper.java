package dev.odeon.internal.controllers;

import dev.odeon.internal.support.Planning;
import dev.odeon.internal.support.Vectors;
import dev.odeon.method.Interpolant;
import dev.odeon.method.Memory;
import dev.odeon.method.Method;
import dev.odeon.method.StepContext;
import dev.odeon.method.Stepper;

/** Follows each attempt of another stepper by a projection. */
sealed class ProjectingStepper implements Stepper {
  private final Stepper inner;
  private final Manifold manifold;
  private final boolean controlsError;
  private final double[] unprojected;
  private boolean restarted = true;
  private boolean attempted;
  private boolean projectionFailed;

  private ProjectingStepper(Method base, Stepper inner, Manifold manifold, StepContext context) {
    this.inner = inner;
    this.manifold = manifold;
    controlsError = base.isAdaptive() && context.controlsError();
    unprojected = new double[context.dimension()];
  }

  static Stepper of(Method base, Manifold manifold, StepContext context) {
    Stepper inner = base.newStepper(context);
    return inner instanceof Planning planning
        ? new Planned(base, inner, planning, manifold, context)
        : new ProjectingStepper(base, inner, manifold, context);
  }

  @Override
  public double attempt(double t, double[] y, double h, double[] increment) {
    projectionFailed = false;
    attempted = !restarted || manifold.start(t, y);
    if (!attempted) {
      return Double.POSITIVE_INFINITY;
    }
    restarted = false;
    double error = inner.attempt(t, y, h, unprojected);
    Vectors.copy(unprojected, increment);
    if (!Double.isFinite(error) || (controlsError && error > 1)) {
      return error;
    }
    if (Vectors.firstNotFinite(increment) >= 0) {
      return Double.NaN;
    }
    projectionFailed = !manifold.project(t + h, y, increment);
    return projectionFailed ? Double.POSITIVE_INFINITY : error;
  }

  @Override
  public double accept(double h) {
    double next = inner.accept(h);
    inner.corrected();
    manifold.accept();
    return next;
  }

  @Override
  public double reject(double h) {
    if (!attempted) {
      return h / 2;
    }
    double next = inner.reject(h);
    return projectionFailed && !(Math.abs(next) < Math.abs(h / 2)) ? h / 2 : next;
  }

  /** The inner polynomial, plus the straight line that takes it to the projected end. */
  @Override
  public boolean interpolate(double t, double[] y, double h, double[] increment, Interpolant out) {
    out.begin(y, h, unprojected);
    boolean shaped = inner.interpolate(t, y, h, unprojected, out);
    int count = out.termCount();
    out.begin(y, h, increment);
    out.terms(count);
    return shaped;
  }

  @Override
  public void restart() {
    inner.restart();
    restarted = true;
  }

  @Override
  public void corrected() {
    inner.corrected();
    manifold.corrected();
  }

  @Override
  public void keep(Memory memory) {
    inner.keep(memory);
    manifold.keep(memory);
    restarted = memory.keep(restarted);
  }

  @Override
  public int order() {
    return inner.order();
  }

  @Override
  public double firstStep(double t, double[] y, double guess) {
    return inner.firstStep(t, y, guess);
  }

  @Override
  public double stretch() {
    return inner.stretch();
  }

  /** A class apart, because the driver asks for no step size where a stepper can plan one. */
  private static final class Planned extends ProjectingStepper implements Planning {
    private final Planning planning;

    Planned(Method base, Stepper inner, Planning planning, Manifold manifold, StepContext context) {
      super(base, inner, manifold, context);
      this.planning = planning;
    }

    @Override
    public double plan(double t, double[] y, double span, double stepSize) {
      return planning.plan(t, y, span, stepSize);
    }
  }
}
