package dev.odeon.testing;

import dev.odeon.Integrator;
import dev.odeon.Solution;
import dev.odeon.Solver;
import dev.odeon.method.Method;
import dev.odeon.problems.Problem;
import dev.odeon.system.ConstantMatrix;
import dev.odeon.system.OdeSystem;
import dev.odeon.system.Sparsity;
import dev.odeon.system.SystemBuilder;

/** The standard problems as systems. They have no exact Jacobian. */
public final class StandardSystems {
  private StandardSystems() {}

  /** Returns a builder that knows the problem's bands and mass matrix, for a test to add to. */
  public static SystemBuilder builder(Problem problem) {
    int n = problem.dimension();
    SystemBuilder builder = OdeSystem.builder(n, problem::rhs);
    if (problem.isAutonomous()) {
      builder.autonomous();
    }
    if (problem.lowerBandwidth() < n - 1 || problem.upperBandwidth() < n - 1) {
      builder.sparsity(Sparsity.banded(n, problem.lowerBandwidth(), problem.upperBandwidth()));
    }
    problem.massMatrix().ifPresent(rows -> builder.massMatrix(ConstantMatrix.of(rows)));
    return builder;
  }

  public static OdeSystem<double[]> of(Problem problem) {
    return builder(problem).build();
  }

  /** Returns a solver with a relative tolerance, and the absolute one that suits the problem. */
  public static Solver<double[]> solver(Problem problem, Method method, double tolerance) {
    return Solver.of(of(problem))
        .method(method)
        .relativeTolerance(tolerance)
        .absoluteTolerance(problem.absoluteTolerance(tolerance));
  }

  /** Solves the problem with dense output. */
  public static Solution<double[]> solve(Problem problem, Method method, double tolerance) {
    return solver(problem, method, tolerance).solve(problem.initialState(), 0, problem.endTime());
  }

  /** Advances to the problem's end without dense output, which costs some methods evaluations. */
  public static Integrator<double[]> advance(Problem problem, Method method, double tolerance) {
    Integrator<double[]> run = solver(problem, method, tolerance).start(problem.initialState(), 0);
    run.advanceTo(problem.endTime());
    return run;
  }
}
