package dev.odeon.sensitivity;

import dev.odeon.internal.support.RunContext;
import dev.odeon.method.Method;
import dev.odeon.method.StepContext;
import dev.odeon.method.Stepper;

/** A method whose steppers get the error control and linear algebra of variational equations. */
record VariationalMethod(Method base, VariationalSystem<?> system, Scales scales)
    implements Method {
  @Override
  public Stepper newStepper(StepContext context) {
    try {
      return base.newStepper(new VariationalContext(RunContext.of(context), this));
    } catch (IllegalArgumentException unsuited) {
      throw new IllegalArgumentException(
          ("the method " + name() + " can't solve this system with its variational equations: ")
              + unsuited.getMessage(),
          unsuited);
    }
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
