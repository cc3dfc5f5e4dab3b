package dev.odeon.boundary;

import dev.odeon.Output;
import dev.odeon.Solution;
import dev.odeon.Solver;
import dev.odeon.internal.driver.ConfiguredSolver;
import dev.odeon.internal.support.Require;
import dev.odeon.internal.support.Vectors;
import dev.odeon.sensitivity.Sensitivities;
import dev.odeon.sensitivity.SensitivitySolution;
import dev.odeon.system.Inputs;
import dev.odeon.system.OdeSystem;
import dev.odeon.system.Tangents;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleFunction;
import java.util.function.Supplier;

/**
 * Integrates the segments of a problem. Its unknowns lie in one vector: the state at the start of
 * each segment, the state at the end, then the parameters and, for a closed orbit, the period.
 */
final class Segments<S> {
  final int n;
  final int count;

  /** The number of unknowns that aren't states. */
  final int extras;

  final boolean periodic;
  final Solver<S> solver;
  final List<String> names;
  private final double from;
  private final double to;

  Segments(
      Solver<S> solver, List<String> names, int count, double from, double to, boolean periodic) {
    this.solver =
        ConfiguredSolver.with(solver.system(), ConfiguredSolver.of(solver).settings())
            .output(Output.dense());
    this.names = names;
    this.count = count;
    this.from = from;
    this.to = to;
    this.periodic = periodic;
    n = solver.system().dimension();
    extras = names.size() + (periodic ? 1 : 0);
  }

  static double value(OdeSystem<?> system, String name) {
    Tangents tangents = system.tangents().orElseThrow();
    return tangents.parameterValue(tangents.parameterNames().indexOf(name));
  }

  static Tangents.Variant variant(OdeSystem<?> system, String name, double value) {
    Tangents tangents = system.tangents().orElseThrow();
    return tangents
        .variant(tangents.parameterNames().indexOf(name), value)
        .orElseThrow(
            () ->
                new IllegalArgumentException(
                    ("'" + name + "' can't be an unknown, since the model can't be given another")
                        + " value of it: make it a record component, or a field that can be set"));
  }

  int firstExtra() {
    return (count + 1) * n;
  }

  double[] firstGuess(DoubleFunction<S> guess) {
    double[] x = new double[firstExtra() + extras];
    for (int k = 0; k < names.size(); k++) {
      x[firstExtra() + k] = value(solver.system(), names.get(k));
    }
    if (periodic) {
      x[x.length - 1] = to;
    }
    for (int k = 0; k <= count; k++) {
      put(Require.present("each state of guess", guess.apply(time(x, k))), x, k);
    }
    int bad = Vectors.firstNotFinite(Arrays.copyOf(x, firstExtra()));
    if (bad >= 0) {
      throw new IllegalArgumentException(
          "guess must be finite, but " + solver.system().variableName(bad % n) + " is " + x[bad]);
    }
    return x;
  }

  /**
   * Puts the later states of a closed orbit on the solution through the first, as far as that goes.
   * On an unstable orbit the later half is better reached backward, since the guess's error then
   * grows for only half a period. That is done if it leaves the smaller gap.
   */
  void followFirstState(double[] x) {
    if (count == 1) {
      return;
    }
    S start = state(x, 0);
    Solution<S> forward = restoringInputs(() -> solver.trySolve(start, from, to));
    for (int k = 1; k < count; k++) {
      put(forward.at(Math.min(time(x, k), forward.finalTime())), x, k);
    }
    // An action can't be undone, and an orbit that attracts may be stiff or singular backward.
    if (!solver.system().events().isEmpty()
        || !ConfiguredSolver.of(solver).settings().events().isEmpty()) {
      return;
    }
    int middle = (count + 1) / 2;
    long steps = 2 * forward.statistics().steps() + 10;
    Solution<S> backward = solver.maxSteps(steps).trySolve(start, to, time(x, middle));
    if (backward.failure().isEmpty()
        && distance(backward.finalState(), state(x, middle), forward)
            < distance(forward.finalState(), start, forward)) {
      for (int k = middle; k < count; k++) {
        put(backward.at(time(x, k)), x, k);
      }
    }
  }

  /** Returns the largest difference, with each variable measured by its size in a run. */
  private double distance(S one, S other, Solution<S> run) {
    double[] a = packed(one);
    double[] b = packed(other);
    double largest = 0;
    for (int i = 0; i < n; i++) {
      double size = Arrays.stream(run.values(i)).map(Math::abs).max().orElseThrow();
      largest = Math.max(largest, size > 0 ? Math.abs(a[i] - b[i]) / size : 0);
    }
    return largest;
  }

  /** Returns the unknowns on which the conditions depend: both ends, and all that aren't states. */
  double[] ends(double[] x) {
    double[] ends = Arrays.copyOf(x, 2 * n + extras);
    System.arraycopy(x, count * n, ends, n, n + extras);
    return ends;
  }

  /** Integrates every segment from {@code x}, and sets the state at the end to the last one's. */
  Sweep<S> sweep(double[] x) {
    Require.that(!periodic || x[x.length - 1] > 0, "the period must be positive");
    return restoringInputs(() -> sweepWith(solver.system(), 0, x));
  }

  /** An event's action may change the model, but each sweep must start from the same one. */
  private <T> T restoringInputs(Supplier<T> task) {
    Inputs inputs = solver.system().inputs().orElse(null);
    if (inputs == null) {
      return task.get();
    }
    long[] bits = new long[inputs.count()];
    inputs.read(bits);
    try {
      return task.get();
    } finally {
      inputs.write(bits);
    }
  }

  /** Gives the system the parameters' values one after another, and then integrates. */
  @SuppressWarnings("unchecked") // A variant is the same model with another value.
  private Sweep<S> sweepWith(OdeSystem<S> system, int parameter, double[] x) {
    if (parameter == names.size()) {
      return integrate(system, x);
    }
    Tangents.Variant variant = variant(system, names.get(parameter), x[firstExtra() + parameter]);
    OdeSystem<S> varied = (OdeSystem<S>) variant.enter();
    try {
      return sweepWith(varied, parameter + 1, x);
    } finally {
      variant.leave();
    }
  }

  private Sweep<S> integrate(OdeSystem<S> system, double[] x) {
    Sensitivities<S> sensitivities =
        Sensitivities.of(ConfiguredSolver.of(solver).withSystem(system))
            .parameters(names.toArray(String[]::new));
    List<SensitivitySolution<S>> runs = new ArrayList<>();
    double[] gaps = new double[count * n];
    double[][][] byExtra = new double[count][extras][];
    for (int k = 0; k < count; k++) {
      SensitivitySolution<S> run = sensitivities.solve(state(x, k), time(x, k), time(x, k + 1));
      Solution<S> solution = run.solution();
      if (solution.finalTime() != time(x, k + 1)) {
        throw new ShootingException(
            "An event stops the run at t = " + solution.finalTime() + ".", (Throwable) null);
      }
      runs.add(run);
      double[] end = packed(run.finalState());
      if (k == count - 1) {
        System.arraycopy(end, 0, x, count * n, n);
      }
      for (int i = 0; i < n; i++) {
        gaps[k * n + i] = end[i] - x[(k + 1) * n + i];
      }
      for (int p = 0; p < names.size(); p++) {
        byExtra[k][p] = run.toParameter(names.get(p));
      }
      if (periodic) {
        // In an autonomous system only a segment's length matters.
        byExtra[k][extras - 1] = finalSlope(system, solution, end);
        Vectors.scale(1.0 / count, byExtra[k][extras - 1], byExtra[k][extras - 1]);
      }
    }
    return new Sweep<>(x, List.copyOf(runs), gaps, byExtra);
  }

  private double[] finalSlope(OdeSystem<S> system, Solution<S> solution, double[] end) {
    double[] slope = new double[n];
    system.rhs(solution.finalTime(), end, slope);
    if (system.massMatrix().isPresent()) {
      // Not through a state, whose type may refuse the values of a derivative.
      double step = 1e-6 * (solution.finalTime() - solution.initialTime());
      double[] earlier = packed(solution.at(solution.finalTime() - step));
      Arrays.setAll(slope, i -> (end[i] - earlier[i]) / step);
    }
    return slope;
  }

  private double time(double[] x, int node) {
    double end = periodic ? x[x.length - 1] : to;
    return node == count ? end : from + (end - from) * node / count;
  }

  private S state(double[] x, int node) {
    return solver.system().unpack(Arrays.copyOfRange(x, node * n, (node + 1) * n));
  }

  private void put(S state, double[] x, int node) {
    System.arraycopy(packed(state), 0, x, node * n, n);
  }

  private double[] packed(S state) {
    double[] y = new double[n];
    solver.system().pack(state, y);
    return y;
  }
}
