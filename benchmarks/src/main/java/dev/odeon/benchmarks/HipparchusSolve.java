package dev.odeon.benchmarks;

import dev.odeon.problems.Problem;
import java.util.function.Supplier;
import org.hipparchus.ode.ODEIntegrator;
import org.hipparchus.ode.ODEState;
import org.hipparchus.ode.OrdinaryDifferentialEquation;
import org.hipparchus.ode.nonstiff.AdamsMoultonIntegrator;
import org.hipparchus.ode.nonstiff.DormandPrince54Integrator;
import org.hipparchus.ode.nonstiff.DormandPrince853Integrator;
import org.hipparchus.ode.nonstiff.GraggBulirschStoerIntegrator;

/** A task for Hipparchus, whose integrator and array of derivatives are made once. */
final class HipparchusSolve {
  private static final int MOST_EVALUATIONS = 500_000;

  private HipparchusSolve() {}

  static Supplier<double[]> of(Task task) {
    ODEIntegrator integrator = integrator(task);
    OrdinaryDifferentialEquation equation = new Equation(task.problem());
    ODEState initial = new ODEState(0, task.problem().initialState());
    return () -> integrator.integrate(equation, initial, task.end()).getPrimaryState();
  }

  /** Bounds the work, since its Adams method all but stalls at tolerances near rounding. */
  static ODEIntegrator integrator(Task task) {
    ODEIntegrator integrator = unbounded(task);
    integrator.setMaxEvaluations(MOST_EVALUATIONS);
    return integrator;
  }

  private static ODEIntegrator unbounded(Task task) {
    double absolute = task.absoluteTolerance();
    return switch (task.method()) {
      case "DormandPrince54" ->
          new DormandPrince54Integrator(0, task.end(), absolute, task.tolerance());
      case "DormandPrince853" ->
          new DormandPrince853Integrator(0, task.end(), absolute, task.tolerance());
      case "AdamsMoulton" ->
          new AdamsMoultonIntegrator(6, 1e-14, task.end(), absolute, task.tolerance());
      default -> new GraggBulirschStoerIntegrator(0, task.end(), absolute, task.tolerance());
    };
  }

  static class Equation implements OrdinaryDifferentialEquation {
    private final Problem problem;
    private final double[] slope;

    Equation(Problem problem) {
      this.problem = problem;
      slope = new double[problem.dimension()];
    }

    @Override
    public int getDimension() {
      return slope.length;
    }

    @Override
    public double[] computeDerivatives(double t, double[] y) {
      problem.rhs(t, y, slope);
      return slope;
    }
  }
}
