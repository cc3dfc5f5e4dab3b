package dev.odeon.internal.symplectic;

import dev.odeon.internal.support.GenericInterpolation;
import dev.odeon.internal.support.Marching;
import dev.odeon.internal.support.Planning;
import dev.odeon.internal.support.RunContext;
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

  private final StepContext context;
  private final Stepper[] steppers;
  private final GenericInterpolation[] interpolations;
  private final int[] orders;
  private final int[] stages;
  private final TrialSteps trials;
  private final Pace pace;
  private int choice;
  private boolean chosen;
  private boolean planned;
  private boolean clueless;

  /** Whether the size is this stepper's choice, so that it answers for the error. */
  private boolean responsible;

  AutomaticOrderStepper(
      StepContext context, Partition.Structure structure, List<SymplecticOfOrder> methods) {
    this.context = context;
    steppers = methods.stream().map(method -> method.newStepper(context)).toArray(Stepper[]::new);
    orders = methods.stream().mapToInt(SymplecticOfOrder::order).toArray();
    stages = methods.stream().mapToInt(method -> method.stages(structure)).toArray();
    interpolations =
        Arrays.stream(orders)
            .mapToObj(order -> new GenericInterpolation(context, order))
            .toArray(GenericInterpolation[]::new);
    trials = new TrialSteps(context);
    pace = new Pace(context.dimension());
  }

  @Override
  public double plan(double t, double[] y, double span, double stepSize) {
    planned = true;
    clueless = false;
    responsible = Double.isNaN(stepSize);
    pace.reset();
    if (responsible) {
      return chooseByWork(t, y, span);
    }
    chooseForStep(t, y, Math.copySign(stepSize, span));
    return stepSize;
  }

  /**
   * Algorithm 4: takes the order with the least work per unit of time, and returns its step. The
   * text stops at the first rise in work, but the tables' error constants differ so much that this
   * would leave the oscillator at order 3 whatever the tolerance.
   */
  private double chooseByWork(double t, double[] y, double span) {
    double size = FIRST_GUESS;
    double bestSize = 0;
    int best = 0;
    for (int k = 0; k < orders.length; k++) {
      size = trials.size(steppers[k], orders[k], t, y, Math.copySign(size, span));
      if (size == Double.POSITIVE_INFINITY) {
        // Any size would be a guess, and a long one can leap over all that happens later.
        clueless = true;
        return FIRST_GUESS;
      }
      if (stages[k] / size < stages[best] / bestSize) {
        best = k;
        bestSize = size;
      }
    }
    settle(best);
    return bestSize;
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
    if (clueless) {
      RunContext.of(context)
          .explain(
              "steps of any size are exact at the start, as in free flight or at rest, so symplectic()"
                  + " can't choose one",
              "Give a stepSize.");
      return Double.POSITIVE_INFINITY;
    }
    if (!chosen) {
      chooseForStep(t, y, h);
    }
    double outcome = steppers[choice].attempt(t, y, h, increment);
    return responsible && pace.quickens(h, increment) ? recheck(t, y, h, increment) : outcome;
  }

  private double recheck(double t, double[] y, double h, double[] increment) {
    boolean tolerable = trials.isTolerable(steppers[choice], orders[choice], t, y, h);
    steppers[choice].restart();
    if (!tolerable) {
      pace.interrupt();
      RunContext.of(context)
          .explain(
              "the motion is much faster here than at the start, where symplectic() chose its step",
              "Start where the motion is fastest, or give a stepSize.");
      return Double.POSITIVE_INFINITY;
    }
    pace.approve();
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
        && !responsible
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
    pace.interrupt();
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
    clueless = memory.keep(clueless);
    responsible = memory.keep(responsible);
    pace.keep(memory);
    for (Stepper stepper : steppers) {
      stepper.keep(memory);
    }
  }

  @Override
  public int order() {
    return orders[chosen ? choice : 0];
  }
}
