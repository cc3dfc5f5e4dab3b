package dev.odeon.internal.symplectic;

import dev.odeon.internal.support.RunContext;
import dev.odeon.method.Memory;
import dev.odeon.method.Method;
import dev.odeon.method.StepContext;
import dev.odeon.method.Stepper;
import java.util.List;

/**
 * Takes the substeps of a composition. A single base sees them as one unbroken run, so it reuses
 * its last evaluation and its Jacobian; a method and its adjoint restart at each turn.
 */
final class CompositionStepper implements Stepper {
  /** The share of the first step on which an adjoint is tried out. */
  private static final double PROBE = 1.0 / 16;

  /** An adjoint may miss the start by this many tolerances, which an iteration may leave. */
  private static final double MISSED_TOLERANCES = 100;

  /** It may also miss it by this share of the way. */
  private static final double MISSED_SHARE = 1e-6;

  private final StepContext context;
  private final Stepper[] steppers;
  private final double[] sizes;
  private final double[] nodes;
  private final Substeps substeps;
  private boolean adjointChecked;
  private boolean adjointRefuted;

  CompositionStepper(StepContext context, List<Method> bases, double[] sizes) {
    this.context = context;
    this.sizes = sizes;
    steppers =
        bases.stream()
            .map(base -> base.newStepper(context.withoutErrorControl()))
            .toArray(Stepper[]::new);
    nodes = Table.nodes(sizes);
    substeps = new Substeps(context.dimension());
  }

  @Override
  public double attempt(double t, double[] y, double h, double[] increment) {
    boolean alternates = steppers.length > 1;
    if (alternates && !adjointChecked) {
      checkAdjoint(t, y, PROBE * h, increment);
    }
    if (adjointRefuted) {
      RunContext.of(context)
          .explain(
              "the composition's second method isn't the adjoint of its first: a step back by it"
                  + " doesn't undo a step",
              "Pass the true adjoint, or compose one symmetric method.");
      return Double.POSITIVE_INFINITY;
    }
    substeps.begin(y, increment);
    for (int i = 0; i < sizes.length; i++) {
      if (sizes[i] != 0) {
        Stepper stepper = steppers[i % steppers.length];
        if (alternates) {
          stepper.restart();
        }
        double error = substeps.take(stepper, t + nodes[i] * h, sizes[i] * h, y, increment);
        if (Substeps.failed(error)) {
          return error;
        }
      }
    }
    return Substeps.outcome(increment);
  }

  /** By definition, a step back by the adjoint undoes a step of the method. */
  private void checkAdjoint(double t, double[] y, double h, double[] increment) {
    restart();
    substeps.begin(y, increment);
    if (Substeps.failed(substeps.take(steppers[0], t, h, y, increment))
        || Substeps.failed(substeps.take(steppers[1], t + h, -h, y, increment))) {
      return;
    }
    double miss = context.errorNorm(increment, y, substeps.change);
    double way = context.errorNorm(substeps.change, y, substeps.change);
    adjointRefuted = miss > MISSED_TOLERANCES + MISSED_SHARE * way;
    adjointChecked = true;
  }

  @Override
  public double reject(double h) {
    restart();
    return h / 2;
  }

  @Override
  public void restart() {
    for (Stepper stepper : steppers) {
      stepper.restart();
    }
  }

  @Override
  public void corrected() {
    for (Stepper stepper : steppers) {
      stepper.corrected();
    }
  }

  @Override
  public void keep(Memory memory) {
    adjointChecked = memory.keep(adjointChecked);
    adjointRefuted = memory.keep(adjointRefuted);
    for (Stepper stepper : steppers) {
      stepper.keep(memory);
    }
  }
}
