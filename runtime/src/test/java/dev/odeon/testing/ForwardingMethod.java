package dev.odeon.testing;

import dev.odeon.method.Method;
import dev.odeon.method.StepContext;
import dev.odeon.method.Stepper;

/** A method that is another in all that a subclass doesn't override. */
public abstract class ForwardingMethod implements Method {
  private final Method inner;

  protected ForwardingMethod(Method inner) {
    this.inner = inner;
  }

  @Override
  public String name() {
    return inner.name();
  }

  @Override
  public int order() {
    return inner.order();
  }

  @Override
  public Stepper newStepper(StepContext context) {
    return inner.newStepper(context);
  }

  @Override
  public boolean isAdaptive() {
    return inner.isAdaptive();
  }

  @Override
  public boolean isSymmetric() {
    return inner.isSymmetric();
  }

  @Override
  public boolean isSymplectic() {
    return inner.isSymplectic();
  }

  @Override
  public boolean isStiff() {
    return inner.isStiff();
  }

  @Override
  public boolean isMultistep() {
    return inner.isMultistep();
  }

  @Override
  public boolean supportsMassMatrix() {
    return inner.supportsMassMatrix();
  }

  @Override
  public boolean staysWithinStep() {
    return inner.staysWithinStep();
  }

  @Override
  public double stabilityBoundary() {
    return inner.stabilityBoundary();
  }
}
