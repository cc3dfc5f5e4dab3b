package dev.odeon.examples.geometric;

import dev.odeon.Methods;
import dev.odeon.Solution;
import dev.odeon.Solver;
import dev.odeon.annotations.Hamiltonian;
import dev.odeon.annotations.Length;
import dev.odeon.annotations.Momentum;
import dev.odeon.annotations.Ode;
import dev.odeon.annotations.Position;
import dev.odeon.method.Method;
import dev.odeon.plot.Plot;
import dev.odeon.plot.Plots;
import java.io.PrintStream;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;

/**
 * Three particles on a ring, with exponential forces. The flow keeps the eigenvalues of a matrix
 * made from the state. Leapfrog knows nothing of them, and yet their errors stay bounded.
 */
public final class TodaLattice {
  private static final int PARTICLES = 3;

  @Ode(kernels = "leapfrog")
  record Toda() {
    @SuppressWarnings("ArrayRecordComponent")
    record State(
        @Position @Length(PARTICLES) double[] q, @Momentum @Length(PARTICLES) double[] p) {}

    @Hamiltonian
    double energy(State s) {
      double energy = 0;
      for (int k = 0; k < PARTICLES; k++) {
        energy += s.p[k] * s.p[k] / 2 + Math.exp(s.q[(k + 1) % PARTICLES] - s.q[k]) - 1;
      }
      return energy;
    }
  }

  private TodaLattice() {}

  /** Plots the eigenvalues' errors by two methods of order 2. */
  public static void run(Path plots, PrintStream out) {
    Plot picture = report(Methods.midpoint(), out).beside(report(Methods.leapfrog(), out));
    out.println("Wrote " + picture.save(plots.resolve("toda-lattice.png")));
  }

  static Solution<Toda.State> solve(Method method, double step) {
    return Solver.of(new TodaOde(new Toda()))
        .method(method)
        .stepSize(step)
        .solve(new Toda.State(new double[] {1, 2, 4}, new double[] {0, 1, 0.5}), 0, 50);
  }

  /** Returns one eigenvalue at each sample, less its first value. */
  static double[] errors(Solution<Toda.State> solution, int rank) {
    double first = eigenvalue(solution.state(0), rank);
    return IntStream.range(0, solution.sampleCount())
        .mapToDouble(sample -> eigenvalue(solution.state(sample), rank) - first)
        .toArray();
  }

  /**
   * Returns an eigenvalue, counted from the largest, of the symmetric matrix with {@code -p[k] / 2}
   * on its diagonal and {@code exp((q[k + 1] - q[k]) / 2) / 2} beside it, by Viète's cosine
   * formula.
   */
  static double eigenvalue(Toda.State s, int rank) {
    double mean = -Arrays.stream(s.p).sum() / 6;
    double[] a = new double[PARTICLES];
    double[] b = new double[PARTICLES];
    Arrays.setAll(a, k -> -s.p[k] / 2 - mean);
    Arrays.setAll(b, k -> Math.exp((s.q[(k + 1) % PARTICLES] - s.q[k]) / 2) / 2);
    double squares = 0;
    double determinant = a[0] * a[1] * a[2] + 2 * b[0] * b[1] * b[2];
    for (int k = 0; k < PARTICLES; k++) {
      squares += a[k] * a[k] + 2 * b[k] * b[k];
      determinant -= a[(k + 2) % PARTICLES] * b[k] * b[k];
    }
    double radius = Math.sqrt(squares / 6);
    double angle = Math.acos(determinant / (2 * radius * radius * radius));
    return mean + 2 * radius * Math.cos((angle - 2 * Math.PI * rank) / 3);
  }

  private static Plot report(Method method, PrintStream out) {
    Solution<Toda.State> solution = solve(method, 0.1);
    List<Plot> lines = new ArrayList<>();
    out.printf("%-8s errors of the eigenvalues at t = 50:", method.name());
    for (int rank = 0; rank < PARTICLES; rank++) {
      double[] errors = errors(solution, rank);
      out.printf(Locale.ROOT, " %8.4f", errors[errors.length - 1]);
      lines.add(Plots.line("eigenvalue " + (rank + 1), solution.times(), errors));
    }
    out.println();
    Plot all = lines.stream().reduce(Plot::overlay).orElseThrow();
    return all.title(method.name()).xLabel("t").yLabel("error");
  }
}
