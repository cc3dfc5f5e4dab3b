package dev.odeon.internal.symplectic;

import dev.odeon.internal.support.RunContext;
import dev.odeon.method.Method;
import dev.odeon.method.Stepper;
import dev.odeon.system.ExactFlow;
import dev.odeon.system.SplitPart;
import java.util.List;

/** Moves the state along one part of a splitting. It keeps nothing from one call to the next. */
sealed interface PartSolver {
  /** Adds a substep at the frozen time {@code t}, and returns 0 or the sign of its failure. */
  double advance(Substeps substeps, double t, double h, double[] y, double[] increment);

  /** Returns the order that the last substep allows a splitting of the given order. */
  int limit(int order);

  /** Follows an exact flow, which counts as one evaluation. */
  record Exact(RunContext context, ExactFlow flow) implements PartSolver {
    @Override
    public double advance(Substeps substeps, double t, double h, double[] y, double[] increment) {
      context.evaluated(t, substeps.point);
      flow.increment(t, substeps.point, h, substeps.change);
      substeps.add(y, increment);
      return 0;
    }

    @Override
    public int limit(int order) {
      return order;
    }
  }

  /** Takes one step of a method. */
  record Stepped(PartSystem system, Stepper stepper, boolean symmetric) implements PartSolver {
    static Stepped of(RunContext context, List<SplitPart> members, Method method) {
      var system = new PartSystem(context, members);
      try {
        return new Stepped(
            system, method.newStepper(context.forPart(system)), method.isSymmetric());
      } catch (IllegalArgumentException unsuited) {
        throw new IllegalArgumentException(
            "for the part " + Parts.names(members) + ", " + unsuited.getMessage(), unsuited);
      }
    }

    @Override
    public double advance(Substeps substeps, double t, double h, double[] y, double[] increment) {
      system.freezeAt(t);
      // The other parts have moved the state since this one last had it.
      stepper.restart();
      return substeps.take(stepper, t, h, y, increment);
    }

    @Override
    public int limit(int order) {
      return symmetric || stepper.order() == 0 ? order : Math.min(order, stepper.order());
    }
  }
}
