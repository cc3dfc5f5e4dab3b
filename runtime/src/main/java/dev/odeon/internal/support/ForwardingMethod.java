package dev.odeon.internal.support;

import dev.odeon.method.Method;
import dev.odeon.method.StepContext;
import dev.odeon.method.Stepper;

/** A method that is another in all that a subclass doesn't override. */
public abstract class ForwardingMethod implements Method {
  public final Method base;

  protected ForwardingMethod(Method base) {
    this.base = base;
  }

  @Override
  public String name() {
    return base.name();
  }

  @Override
  public int order() {
    return base.order();
  }

  @Override
  public Stepper newStepper(StepContext context) {
    return base.newStepper(context);
  }

  @Override
  public boolean isAdaptive() {
    return base.isAdaptive();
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
  public boolean isStiff() {
    return base.isStiff();
  }

  @Override
  public boolean isMultistep() {
    return base.isMultistep();
  }

  @Override
  public boolean supportsMassMatrix() {
    return base.supportsMassMatrix();
  }

  @Override
  public boolean staysWithinStep() {
    return base.staysWithinStep();
  }

  @Override
  public double stabilityBoundary() {
    return base.stabilityBoundary();
  }
}
