package dev.odeon.internal.multistep;

import dev.odeon.internal.support.Require;
import dev.odeon.method.NordsieckMethod;
import dev.odeon.method.StepContext;
import dev.odeon.method.Stepper;

/**
 * The methods of EPISODE: Byrne and Hindmarsh, ACM Trans. Math. Software 1 (1975), 71-96.
 *
 * @param errorInterval the time to which the tolerances apply, or 0 for each step
 */
record Nordsieck(Formula formula, Iteration iteration, int order, double errorInterval)
    implements NordsieckMethod {
  @Override
  public String name() {
    return formula.methodName;
  }

  @Override
  public Stepper newStepper(StepContext context) {
    return new NordsieckStepper(this, context);
  }

  @Override
  public NordsieckMethod iteration(Iteration iteration) {
    return new Nordsieck(formula, Require.present("iteration", iteration), order, errorInterval);
  }

  @Override
  public NordsieckMethod maxOrder(int order) {
    Require.within("order", order, 1, formula.maxOrder);
    return new Nordsieck(formula, iteration, order, errorInterval);
  }

  @Override
  public NordsieckMethod errorPerUnitStep(double interval) {
    return new Nordsieck(formula, iteration, order, Require.positive("interval", interval));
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
  public boolean isStiff() {
    return iteration != Iteration.FUNCTIONAL && (formula == Formula.BDF || order <= 2);
  }

  @Override
  public String toString() {
    return name();
  }
}
