package dev.odeon.internal.multistep;

import dev.odeon.method.Method;
import dev.odeon.method.StepContext;
import dev.odeon.method.Stepper;

/** Adams-Bashforth with Adams-Moulton, both of one order: Numerical Recipes, section 16.7. */
record FixedPece(int order, Method starter) implements Method {
  static final int MAX_ORDER = 10;

  @Override
  public String name() {
    return "adamsPece(" + order + ")";
  }

  @Override
  public Stepper newStepper(StepContext context) {
    return new FixedPeceStepper(order, starter.newStepper(context.withoutErrorControl()), context);
  }

  @Override
  public boolean isMultistep() {
    return true;
  }

  @Override
  public boolean staysWithinStep() {
    return starter.staysWithinStep();
  }

  @Override
  public String toString() {
    return name();
  }
}
