package dev.odeon.internal.controllers;

import dev.odeon.internal.support.Require;
import dev.odeon.method.Interpolant;
import dev.odeon.method.Memory;
import dev.odeon.method.Method;
import dev.odeon.method.StepContext;
import dev.odeon.method.Stepper;

/** Takes a method's steps at the caller's size, whatever their error. */
final class FixedStepMethod extends WrappingMethod {
  FixedStepMethod(Method base) {
    super("fixedStep", base);
    Require.that(
        !(base.isMultistep() && base.isAdaptive() && base.order() > 2),
        "method "
            + base.name()
            + " starts at its lowest order, and at a fixed step that first error would stay in the"
            + " result; limit it by maxOrder(2), or use adamsPece(order) or fixedStep(radau5())");
  }

  @Override
  public boolean isAdaptive() {
    return false;
  }

  @Override
  public boolean isSymmetric() {
    return base.isSymmetric();
  }

  @Override
  public boolean isSymplectic() {
    return base.isSymplectic();
  }

  @Override
  public Stepper newStepper(StepContext context) {
    Stepper inner = base.newStepper(context.withoutErrorControl());
    // Unwrapped, a stepper keeps its ability to take many steps in one call.
    return base.isAdaptive() ? new Uncontrolled(inner) : inner;
  }

  /** Hides a stepper's estimates and proposals, but not its failures. */
  private record Uncontrolled(Stepper inner) implements Stepper {
    @Override
    public double attempt(double t, double[] y, double h, double[] increment) {
      double error = inner.attempt(t, y, h, increment);
      return Double.isFinite(error) ? 0 : error;
    }

    @Override
    public double accept(double h) {
      inner.accept(h);
      return h;
    }

    @Override
    public double reject(double h) {
      inner.reject(h);
      return h / 2;
    }

    @Override
    public boolean interpolate(
        double t, double[] y, double h, double[] increment, Interpolant out) {
      return inner.interpolate(t, y, h, increment, out);
    }

    @Override
    public void restart() {
      inner.restart();
    }

    @Override
    public void corrected() {
      inner.corrected();
    }

    @Override
    public void keep(Memory memory) {
      inner.keep(memory);
    }

    @Override
    public int order() {
      return inner.order();
    }
  }
}
