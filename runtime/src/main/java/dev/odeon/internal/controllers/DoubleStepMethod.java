package dev.odeon.internal.controllers;

import dev.odeon.internal.support.Require;
import dev.odeon.method.DoubleStep;
import dev.odeon.method.Method;
import dev.odeon.method.StepContext;
import dev.odeon.method.StepControl;
import dev.odeon.method.Stepper;
import java.util.function.DoubleUnaryOperator;

/** Richardson's extrapolation, as Sofroniou and Knapp give it for "DoubleStep". */
final class DoubleStepMethod extends WrappingMethod implements DoubleStep {
  final boolean extrapolates;
  final StepControl control;

  private DoubleStepMethod(Method base, boolean extrapolates, StepControl control) {
    super("doubleStep", base);
    this.extrapolates = extrapolates;
    this.control = control;
  }

  static DoubleStepMethod of(Method base) {
    Require.that(
        !Require.present("method", base).isMultistep(),
        "method must be a one-step method, since doubleStep takes each step twice, but "
            + base.name()
            + " builds on the steps before");
    Require.within("the order of method " + base.name(), base.order(), 1, 1000);
    double errorSafety = base.isStiff() ? 0.8 : 0.65;
    return new DoubleStepMethod(
        base, true, StepControl.integral().safety(0.9, errorSafety).ratioBounds(0.125, 4));
  }

  @Override
  public DoubleStep localExtrapolation(boolean extrapolate) {
    return new DoubleStepMethod(base, extrapolate, control);
  }

  @Override
  public DoubleStep stepControl(StepControl stepControl) {
    return new DoubleStepMethod(base, extrapolates, Require.present("control", stepControl));
  }

  @Override
  public int order() {
    return base.order() + orderGain();
  }

  int orderGain() {
    if (!extrapolates) {
      return 0;
    }
    return base.isSymmetric() ? 2 : 1;
  }

  @Override
  public boolean isAdaptive() {
    return true;
  }

  @Override
  public boolean isSymmetric() {
    return !extrapolates && base.isSymmetric();
  }

  @Override
  public boolean isSymplectic() {
    return !extrapolates && base.isSymplectic();
  }

  @Override
  public boolean isStiff() {
    // A symmetric method may have R = -1 at infinity, which becomes (2^p + 1) / (2^p - 1).
    return base.isStiff() && !(extrapolates && base.isSymmetric());
  }

  /**
   * Exact without extrapolation, and over a method whose stability function is the Taylor
   * polynomial of its order, which is presumed of one that states no boundary. Otherwise it is the
   * stretch on which the whole step and the halves are all stable.
   */
  @Override
  public double stabilityBoundary() {
    if (base.isStiff()) {
      return isStiff() ? base.stabilityBoundary() : Double.NaN;
    }
    int p = base.order();
    double stated = base.stabilityBoundary();
    double generic = boundaryOf(z -> taylor(p, z));
    if (!extrapolates) {
      return 2 * (Double.isNaN(stated) ? generic : stated);
    }
    if (Math.abs(stated - generic) > 1e-3) {
      return stated;
    }
    return boundaryOf(
        z -> {
          double halves = Math.pow(taylor(p, z / 2), 2);
          return halves + (halves - taylor(p, z)) / (Math.scalb(1.0, p) - 1);
        });
  }

  private static double taylor(int degree, double z) {
    double sum = 1;
    for (int k = degree; k >= 1; k--) {
      sum = 1 + sum * z / k;
    }
    return sum;
  }

  private static double boundaryOf(DoubleUnaryOperator polynomial) {
    double stable = 0;
    for (double stride = 0.125; stride > 1e-12; stride /= 8) {
      while (Math.abs(polynomial.applyAsDouble(-(stable + stride))) <= 1) {
        stable += stride;
      }
    }
    return stable;
  }

  @Override
  public Stepper newStepper(StepContext context) {
    return new DoubleStepper(this, context);
  }
}
