package dev.odeon.compare;

import dev.odeon.Methods;
import dev.odeon.Solution;
import dev.odeon.Solver;
import dev.odeon.method.Method;
import java.util.ArrayList;
import java.util.List;

/** The final state against which errors are measured, with an estimate of its own. */
final class Reference {
  private static final double[] TOLERANCES = {1e-14, 1e-12, 1e-10};
  private static final long STEP_LIMIT = 1_000_000;

  final double[] state;
  final double error;

  Reference(double[] state, double error) {
    this.state = state;
    this.error = error;
  }

  /** Takes the tightest run that succeeds. Its distance from a looser one estimates its error. */
  static <S> Reference compute(Problem<S> problem) {
    List<Method> methods =
        problem.solver.system().massMatrix().isPresent()
            ? List.of(Methods.radau5())
            : List.of(Methods.verner98(), Methods.radau5());
    List<Solution<S>> runs = new ArrayList<>();
    for (double tolerance : TOLERANCES) {
      for (Method method : methods) {
        Solution<S> tight = solve(problem, method, tolerance);
        Solution<S> loose =
            tight.failure().isEmpty() ? solve(problem, method, 10 * tolerance) : tight;
        if (loose.failure().isEmpty()) {
          double[] state = problem.pack(tight.finalState());
          return new Reference(state, problem.error(loose.finalState(), state));
        }
        runs.add(loose);
      }
    }
    throw runs.get(runs.size() - 1).failure().orElseThrow();
  }

  private static <S> Solution<S> solve(Problem<S> problem, Method method, double tolerance) {
    Solver<S> solver = problem.atTolerance(tolerance).method(method).maxSteps(STEP_LIMIT);
    return problem.solveBy(solver);
  }
}
