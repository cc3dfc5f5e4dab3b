package dev.odeon.internal.explicit;

import dev.odeon.internal.support.Accuracy;
import dev.odeon.internal.support.Fusable;
import dev.odeon.internal.support.KernelTable;
import dev.odeon.internal.support.Lockstep;
import dev.odeon.internal.support.RunContext;
import dev.odeon.method.Method;
import dev.odeon.method.StepContext;
import dev.odeon.method.Stepper;
import java.util.Arrays;
import java.util.List;

/**
 * Picks, for each run, the pair that takes the least work at its tolerance. A pair with {@code A}
 * evaluations a step takes work in proportion to {@code A tolerance^(-1 / order)} on any time
 * scale, so the tolerances at which one pair overtakes another are constants. These were measured
 * on the standard non-stiff problems.
 */
final class AutomaticOrder implements Method, Fusable, Lockstep {
  static final Method METHOD = new AutomaticOrder();

  /** Order 8 would save up to a tenth, but its estimate is all but blind to kinks. */
  private static final int[] ORDERS = {3, 5, 9};

  /** Entry i is the tolerance below which order {@code i + 1} of the list is the cheaper. */
  private static final double[] CROSSINGS = {5e-3, 2e-5};

  private AutomaticOrder() {}

  @Override
  public String name() {
    return "explicitRungeKutta";
  }

  @Override
  public int order() {
    return ORDERS[ORDERS.length - 1];
  }

  @Override
  public boolean isAdaptive() {
    return true;
  }

  @Override
  public Stepper newStepper(StepContext context) {
    return pair(context).newStepper(context);
  }

  private static Method pair(StepContext context) {
    double accuracy = Accuracy.asked(context);
    int choice = 0;
    while (choice < CROSSINGS.length && accuracy < CROSSINGS[choice]) {
      choice++;
    }
    return ExplicitMethods.explicitRungeKutta(ORDERS[choice]);
  }

  @Override
  public List<KernelTable> kernelTables(Shape shape) {
    return Arrays.stream(ORDERS)
        .mapToObj(order -> (Fusable) ExplicitMethods.explicitRungeKutta(order))
        .flatMap(pair -> pair.kernelTables(shape).stream())
        .toList();
  }

  @Override
  public Plan lockstep(RunContext context) {
    return ((Lockstep) pair(context)).lockstep(context);
  }

  @Override
  public String toString() {
    return name();
  }
}
