package dev.odeon.internal.multistep;

import dev.odeon.internal.support.Require;
import dev.odeon.method.MultistepMethod;
import dev.odeon.method.StepContext;
import dev.odeon.method.Stepper;

/**
 * Adams-Bashforth of order k with Adams-Moulton of order k + 1, for a varying k.
 *
 * @param errorInterval the time to which the tolerances apply, or 0 for each step
 */
record Pece(int order, double errorInterval) implements MultistepMethod {
  static final int MAX_ORDER = AdamsCoefficients.MAX_ORDER + 1;

  @Override
  public String name() {
    return "adamsPece";
  }

  @Override
  public Stepper newStepper(StepContext context) {
    return new PeceStepper(this, context);
  }

  @Override
  public MultistepMethod maxOrder(int order) {
    return new Pece(Require.within("order", order, 2, MAX_ORDER), errorInterval);
  }

  @Override
  public MultistepMethod errorPerUnitStep(double interval) {
    return new Pece(order, Require.positive("interval", interval));
  }

  @Override
  public boolean isAdaptive() {
    return true;
  }

  @Override
  public boolean isMultistep() {
    return true;
  }

  @Override
  public String toString() {
    return name();
  }
}
