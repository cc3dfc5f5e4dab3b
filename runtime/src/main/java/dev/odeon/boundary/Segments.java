package dev.odeon.boundary;

import dev.odeon.Output;
import dev.odeon.Solution;
import dev.odeon.Solver;
import dev.odeon.internal.driver.ConfiguredSolver;
import dev.odeon.internal.support.Require;
import dev.odeon.internal.support.SavedInputs;
import dev.odeon.internal.support.Vectors;
import dev.odeon.sensitivity.Sensitivities;
import dev.odeon.sensitivity.SensitivitySolution;
import dev.odeon.system.OdeSystem;
import dev.odeon.system.Tangents;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleFunction;

/**
 * Integrates the segments of a problem. Its unknowns lie in one vector: the state at the start of
 * each segment, the state at the end, then the parameters and, for a closed orbit, the period.
 */
final class Segments<S> {
  private static final long STEP_GROWTH = 20;
  private static final long SPARE_STEPS = 2000;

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

  /** Returns the unknowns on which the conditions depend: both ends, and all that aren't states. */
  double[] ends(double[] x) {
    double[] ends = Arrays.copyOf(x, 2 * n + extras);
    System.arraycopy(x, count * n, ends, n, n + extras);
    return ends;
  }

  /** Integrates every segment from {@code x}, and sets the state at the end to the last one's. */
  Sweep<S> sweep(double[] x) {
    return sweep(x, solver);
  }

  /**
   * Does the same for a trial near another sweep. One that strays into a singularity fails soon,
   * and not only at the solver's limit of steps.
   */
  Sweep<S> sweepNear(Sweep<S> other, double[] x) {
    long most =
        other.runs.stream()
            .mapToLong(run -> run.solution().statistics().steps())
            .max()
            .orElseThrow();
    long limit = STEP_GROWTH * most + SPARE_STEPS;
    long asked = ConfiguredSolver.of(solver).settings().maxSteps();
    return sweep(x, solver.maxSteps(asked > 0 ? Math.min(asked, limit) : limit));
  }

  private Sweep<S> sweep(double[] x, Solver<S> options) {
    Require.that(!periodic || x[x.length - 1] > 0, "the period must be positive");
    return SavedInputs.restoredAfter(solver.system(), () -> sweepWith(options, 0, x));
  }

  /** Gives the system the parameters' values one after another, and then integrates. */
  @SuppressWarnings("unchecked") // A variant is the same model with another value.
  private Sweep<S> sweepWith(Solver<S> current, int parameter, double[] x) {
    if (parameter == names.size()) {
      return integrate(current, x);
    }
    Tangents.Variant variant =
        variant(current.system(), names.get(parameter), x[firstExtra() + parameter]);
    OdeSystem<S> varied = (OdeSystem<S>) variant.enter();
    try {
      return sweepWith(ConfiguredSolver.of(current).withSystem(varied), parameter + 1, x);
    } finally {
      variant.leave();
    }
  }

  private Sweep<S> integrate(Solver<S> current, double[] x) {
    Sensitivities<S> sensitivities =
        Sensitivities.of(current).parameters(names.toArray(String[]::new));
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
        byExtra[k][extras - 1] = finalSlope(current.system(), solution, end);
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

  double time(double[] x, int node) {
    double end = periodic ? x[x.length - 1] : to;
    return node == count ? end : from + (end - from) * node / count;
  }

  S state(double[] x, int node) {
    return solver.system().unpack(Arrays.copyOfRange(x, node * n, (node + 1) * n));
  }

  void put(S state, double[] x, int node) {
    System.arraycopy(packed(state), 0, x, node * n, n);
  }

  double[] packed(S state) {
    double[] y = new double[n];
    solver.system().pack(state, y);
    return y;
  }
}
