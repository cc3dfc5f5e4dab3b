package dev.odeon.compare;

import dev.odeon.IntegrationException;
import dev.odeon.Solution;
import dev.odeon.Solver;
import dev.odeon.internal.support.Require;
import dev.odeon.internal.support.SavedInputs;
import java.util.Arrays;
import java.util.stream.IntStream;

/** The run that all methods make, and the measure of their errors. */
final class Problem<S> {
  final Solver<S> solver;

  private final S initial;
  private final double from;
  private final double to;
  private final double[] floors; // the sizes below which each variable's error counts as absolute

  Problem(Solver<S> solver, S initial, double from, double to) {
    this.solver = solver;
    this.initial = Require.present("initial", initial);
    this.from = Require.finite("from", from);
    this.to = to;
    Require.that(!Double.isNaN(to), "to must not be NaN");
    floors =
        Arrays.stream(solver.absoluteTolerance())
            .map(a -> a / solver.relativeTolerance())
            .toArray();
    Arrays.stream(pack(initial)).forEach(value -> Require.finite("each value of initial", value));
  }

  Solver<S> atTolerance(double tolerance) {
    return solver
        .relativeTolerance(tolerance)
        .absoluteTolerance(Arrays.stream(floors).map(floor -> floor * tolerance).toArray());
  }

  /** Solves, and then puts back the model's inputs, which events may have changed. */
  Solution<S> solveBy(Solver<S> variant) {
    Solution<S> solution =
        SavedInputs.restoredAfter(solver.system(), () -> variant.trySolve(initial, from, to));
    IntegrationException failure = solution.failure().orElse(null);
    if (failure != null && failure.reason() == IntegrationException.Reason.INTERRUPTED) {
      throw failure;
    }
    return solution;
  }

  double[] pack(S state) {
    double[] y = new double[floors.length];
    solver.system().pack(state, y);
    return y;
  }

  double error(S state, double[] truth) {
    double[] y = pack(state);
    return IntStream.range(0, y.length)
        .filter(i -> y[i] != truth[i])
        .mapToDouble(i -> Math.abs(y[i] - truth[i]) / (Math.abs(truth[i]) + floors[i]))
        .max()
        .orElse(0);
  }
}
