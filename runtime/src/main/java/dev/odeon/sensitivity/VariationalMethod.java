package dev.odeon.sensitivity;

import dev.odeon.internal.support.ForwardingMethod;
import dev.odeon.internal.support.RunContext;
import dev.odeon.method.Method;
import dev.odeon.method.StepContext;
import dev.odeon.method.Stepper;

/** A method whose steppers get the error control and linear algebra of variational equations. */
final class VariationalMethod extends ForwardingMethod {
  final VariationalSystem<?> system;
  final Scales scales;

  VariationalMethod(Method base, VariationalSystem<?> system, Scales scales) {
    super(base);
    this.system = system;
    this.scales = scales;
  }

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
}
