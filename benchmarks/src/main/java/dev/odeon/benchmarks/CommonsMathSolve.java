package dev.odeon.benchmarks;

import dev.odeon.problems.Problem;
import java.util.function.Supplier;
import org.apache.commons.math3.ode.FirstOrderDifferentialEquations;
import org.apache.commons.math3.ode.FirstOrderIntegrator;
import org.apache.commons.math3.ode.nonstiff.DormandPrince54Integrator;
import org.apache.commons.math3.ode.nonstiff.DormandPrince853Integrator;
import org.apache.commons.math3.ode.nonstiff.GraggBulirschStoerIntegrator;

/** A task for Commons Math, whose integrator is made once. */
final class CommonsMathSolve implements FirstOrderDifferentialEquations {
  private final Problem problem;

  private CommonsMathSolve(Problem problem) {
    this.problem = problem;
  }

  static Supplier<double[]> of(Task task) {
    double absolute = task.absoluteTolerance();
    FirstOrderIntegrator integrator =
        switch (task.method()) {
          case "DormandPrince54" ->
              new DormandPrince54Integrator(0, task.end(), absolute, task.tolerance());
          case "DormandPrince853" ->
              new DormandPrince853Integrator(0, task.end(), absolute, task.tolerance());
          default -> new GraggBulirschStoerIntegrator(0, task.end(), absolute, task.tolerance());
        };
    CommonsMathSolve equations = new CommonsMathSolve(task.problem());
    double[] initial = task.problem().initialState();
    double[] y = initial.clone();
    return () -> {
      integrator.integrate(equations, 0, initial, task.end(), y);
      return y;
    };
  }

  @Override
  public int getDimension() {
    return problem.dimension();
  }

  @Override
  public void computeDerivatives(double t, double[] y, double[] slope) {
    problem.rhs(t, y, slope);
  }
}
