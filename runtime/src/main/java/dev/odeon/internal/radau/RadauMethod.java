package dev.odeon.internal.radau;

import dev.odeon.internal.linear.ComplexLinearization;
import dev.odeon.method.Radau;
import dev.odeon.method.StepContext;
import dev.odeon.method.Stepper;

/** Radau IIA of order 5, with its options. */
public final class RadauMethod implements Radau {
  private static final Radau DEFAULT = new RadauMethod(true, true);

  private final boolean mayBeExact;
  private final boolean controlsDenseOutput;

  private RadauMethod(boolean mayBeExact, boolean controlsDenseOutput) {
    this.mayBeExact = mayBeExact;
    this.controlsDenseOutput = controlsDenseOutput;
  }

  public static Radau radau5() {
    return DEFAULT;
  }

  @Override
  public String name() {
    return "radau5";
  }

  @Override
  public int order() {
    return 5;
  }

  @Override
  public boolean isAdaptive() {
    return true;
  }

  @Override
  public boolean isStiff() {
    return true;
  }

  @Override
  public boolean supportsMassMatrix() {
    return true;
  }

  @Override
  public Stepper newStepper(StepContext context) {
    return new RadauStepper(
        context, ComplexLinearization.of(context, mayBeExact), controlsDenseOutput);
  }

  @Override
  public Radau differencedJacobian() {
    return new RadauMethod(false, controlsDenseOutput);
  }

  @Override
  public Radau denseOutputControl(boolean on) {
    return new RadauMethod(mayBeExact, on);
  }

  @Override
  public String toString() {
    return name();
  }
}
