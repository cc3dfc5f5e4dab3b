package dev.odeon.internal.symplectic;

import dev.odeon.internal.support.GenericInterpolation;
import dev.odeon.internal.support.Marching;
import dev.odeon.internal.support.Planning;
import dev.odeon.method.Interpolant;
import dev.odeon.method.Memory;
import dev.odeon.method.StepContext;
import dev.odeon.method.Stepper;
import dev.odeon.system.Partition;
import java.util.Arrays;
import java.util.List;

/**
 * Chooses an order by Algorithms 4 and 5 of Sofroniou and Knapp, and then stays with it, as the
 * long-time behaviour of symplectic methods requires. Within another method it gets no plan, and
 * chooses for the size of the first attempt after each restart.
 */
final class AutomaticOrderStepper implements Stepper, Planning, Marching {
  private static final double FIRST_GUESS = 1e-4;

  /** Ends the search in an endless run whose steps are all exact. */
  private static final double LONGEST_STEP = 1e15;

  private final Stepper[] steppers;
  private final GenericInterpolation[] interpolations;
  private final int[] orders;
  private final int[] stages;
  private final TrialSteps trials;
  private int choice;
  private boolean chosen;
  private boolean planned;

  AutomaticOrderStepper(
      StepContext context, Partition.Structure structure, List<SymplecticOfOrder> methods) {
    steppers = methods.stream().map(method -> method.newStepper(context)).toArray(Stepper[]::new);
    orders = methods.stream().mapToInt(SymplecticOfOrder::order).toArray();
    stages = methods.stream().mapToInt(method -> method.stages(structure)).toArray();
    interpolations =
        Arrays.stream(orders)
            .mapToObj(order -> new GenericInterpolation(context, order))
            .toArray(GenericInterpolation[]::new);
    trials = new TrialSteps(context);
  }

  @Override
  public double plan(double t, double[] y, double span, double stepSize) {
    planned = true;
    if (Double.isNaN(stepSize)) {
      return chooseByWork(t, y, span);
    }
    chooseForStep(t, y, Math.copySign(stepSize, span));
    return stepSize;
  }

  /** Algorithm 4: raises the order while the work per unit of time falls. Returns the step. */
  private double chooseByWork(double t, double[] y, double span) {
    // A short first advance must not tie the whole run to its length.
    double longest = Math.max(1, Math.min(Math.abs(span), LONGEST_STEP));
    double size = FIRST_GUESS;
    int best = 0;
    for (int k = 0; k < orders.length; k++) {
      double next = trials.size(steppers[k], orders[k], t, y, Math.copySign(size, span), longest);
      if (k > 0 && stages[k] / next >= stages[best] / size) {
        break;
      }
      best = k;
      size = next;
    }
    settle(best);
    return size;
  }

  /** Algorithm 5: takes the lowest order at which the step is within tolerance, or the highest. */
  private void chooseForStep(double t, double[] y, double h) {
    int k = 0;
    while (k + 1 < orders.length && !trials.passes(steppers[k], orders[k], t, y, h)) {
      k++;
    }
    settle(k);
  }

  private void settle(int candidate) {
    choice = candidate;
    chosen = true;
    steppers[choice].restart();
  }

  @Override
  public double attempt(double t, double[] y, double h, double[] increment) {
    if (!chosen) {
      chooseForStep(t, y, h);
    }
    return steppers[choice].attempt(t, y, h, increment);
  }

  @Override
  public double accept(double h) {
    steppers[choice].accept(h);
    return h;
  }

  @Override
  public double reject(double h) {
    return steppers[choice].reject(h);
  }

  @Override
  public boolean march(
      double origin, long first, int count, double h, double[] y, double[] compensation) {
    return chosen
        && steppers[choice] instanceof Marching marching
        && marching.march(origin, first, count, h, y, compensation);
  }

  @Override
  public boolean interpolate(double t, double[] y, double h, double[] increment, Interpolant out) {
    if (!steppers[choice].interpolate(t, y, h, increment, out)) {
      interpolations[choice].interpolate(t, y, h, increment, out);
    }
    return true;
  }

  @Override
  public void restart() {
    chosen = planned;
    steppers[choice].restart();
  }

  @Override
  public void corrected() {
    steppers[choice].corrected();
  }

  @Override
  public void keep(Memory memory) {
    choice = memory.keep(choice);
    chosen = memory.keep(chosen);
    planned = memory.keep(planned);
    for (Stepper stepper : steppers) {
      stepper.keep(memory);
    }
  }

  @Override
  public int order() {
    return orders[chosen ? choice : 0];
  }
}
