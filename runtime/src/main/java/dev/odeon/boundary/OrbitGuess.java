package dev.odeon.boundary;

import dev.odeon.Solution;
import dev.odeon.Solver;
import dev.odeon.internal.driver.ConfiguredSolver;
import dev.odeon.internal.support.SavedInputs;
import java.util.Arrays;

/** Makes a first guess of a whole closed orbit from one state and a rough period. */
final class OrbitGuess<S> {
  /** The fraction by which the period may be corrected. */
  private static final double LEEWAY = 0.1;

  private static final int SAMPLES = 200;

  private final Segments<S> segments;
  private final Solver<S> solver;
  private final double[] x;
  private final S start;
  private final Solution<S> forward;
  private final double[] sizes;

  /** Takes the unknowns, of which the first state and the period are given. */
  OrbitGuess(Segments<S> segments, double[] x) {
    this.segments = segments;
    this.x = x;
    solver = segments.solver;
    start = segments.state(x, 0);
    forward =
        SavedInputs.restoredAfter(
            solver.system(), () -> solver.trySolve(start, 0, (1 + LEEWAY) * period()));
    sizes = new double[segments.n];
    Arrays.setAll(sizes, i -> Arrays.stream(forward.values(i)).map(Math::abs).max().orElseThrow());
  }

  /** Corrects the period, and puts the later states on the solution through the first. */
  void complete() {
    x[x.length - 1] = nearestReturn();
    for (int k = 1; k < segments.count; k++) {
      segments.put(forwardAt(segments.time(x, k)), x, k);
    }
    // An action can't be undone.
    if (segments.count > 1
        && solver.system().events().isEmpty()
        && ConfiguredSolver.of(solver).settings().events().isEmpty()) {
      tryLaterHalfBackward();
    }
  }

  /** A small error in the period is a large gap where the orbit is fast. */
  private double nearestReturn() {
    double best = period();
    double least = distance(forwardAt(best), start);
    for (int k = -SAMPLES; k <= SAMPLES; k++) {
      double time = period() * (1 + LEEWAY * k / SAMPLES);
      double gap = distance(forwardAt(time), start);
      if (gap < least) {
        least = gap;
        best = time;
      }
    }
    return least < distance(forwardAt(period()), start) / 4 ? best : period();
  }

  /**
   * Backward, the guess's error grows on an unstable orbit for only half a period. On one that
   * attracts, that run may be stiff or singular, so it is kept short and used only if it gains.
   */
  private void tryLaterHalfBackward() {
    int middle = (segments.count + 1) / 2;
    Solution<S> backward =
        solver
            .maxSteps(2 * forward.statistics().steps() + 10)
            .trySolve(start, period(), segments.time(x, middle));
    if (backward.failure().isEmpty()
        && distance(backward.finalState(), segments.state(x, middle))
            < distance(forwardAt(period()), start)) {
      for (int k = middle; k < segments.count; k++) {
        segments.put(backward.at(segments.time(x, k)), x, k);
      }
    }
  }

  private double period() {
    return x[x.length - 1];
  }

  private S forwardAt(double time) {
    return forward.at(Math.min(time, forward.finalTime()));
  }

  /** Returns the largest difference, with each variable measured by its size on the orbit. */
  private double distance(S one, S other) {
    double[] a = segments.packed(one);
    double[] b = segments.packed(other);
    double largest = 0;
    for (int i = 0; i < sizes.length; i++) {
      largest = Math.max(largest, sizes[i] > 0 ? Math.abs(a[i] - b[i]) / sizes[i] : 0);
    }
    return largest;
  }
}
