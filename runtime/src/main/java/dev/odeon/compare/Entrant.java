package dev.odeon.compare;

import dev.odeon.Solution;
import dev.odeon.Solver;
import dev.odeon.method.Method;
import java.time.Duration;
import org.jspecify.annotations.Nullable;

/** One method at one tolerance or step size. It makes its first run when it is made. */
final class Entrant<S> {
  private final Problem<S> problem;
  private final Solver<S> solver;
  private final double setting;
  private @Nullable Solution<S> solution;
  private @Nullable String failure;
  private long nanos = Long.MAX_VALUE;

  Entrant(Problem<S> problem, Method method, double setting) {
    this.problem = problem;
    this.setting = setting;
    solver =
        (method.isAdaptive() ? problem.atTolerance(setting) : problem.solver.stepSize(setting))
            .method(method);
    try {
      solution = run();
      failure = solution.failure().map(Throwable::getMessage).orElse(null);
    } catch (IllegalArgumentException refusal) {
      failure = String.valueOf(refusal.getMessage());
      nanos = 0;
    }
  }

  ComparisonTable.Row finish(Reference truth, Duration timing) {
    double error = Double.NaN;
    if (solution != null && failure == null) {
      error = problem.error(solution.finalState(), truth.state);
      long start = System.nanoTime();
      while (timing.compareTo(Duration.ofNanos(System.nanoTime() - start + nanos)) > 0) {
        run();
      }
    }
    return new ComparisonTable.Row(
        solver.method(),
        setting,
        solution == null ? null : solution.statistics(),
        error,
        nanos / 1e9,
        failure);
  }

  private Solution<S> run() {
    long start = System.nanoTime();
    Solution<S> result = problem.solveBy(solver);
    nanos = Math.min(nanos, System.nanoTime() - start);
    return result;
  }
}
