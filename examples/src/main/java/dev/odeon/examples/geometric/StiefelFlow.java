package dev.odeon.examples.geometric;

import dev.odeon.Methods;
import dev.odeon.Solution;
import dev.odeon.Solver;
import dev.odeon.annotations.Invariant;
import dev.odeon.annotations.Ode;
import dev.odeon.annotations.Rhs;
import dev.odeon.method.Method;
import dev.odeon.plot.Plot;
import dev.odeon.plot.Plots;
import java.io.PrintStream;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;

/**
 * The flow {@code Y' = (I - Y Yᵀ) A Y} of matrices with orthonormal columns, here of one column. It
 * turns {@code Y} toward the eigenvector of A's largest eigenvalue.
 */
public final class StiefelFlow {
  /** The flow for {@code A = diag(-alpha, alpha)}. */
  @Ode(kernels = {})
  record Stiefel(double alpha) {
    record State(double y1, double y2) {}

    @Rhs
    State derivative(State s) {
      double rayleigh = alpha * (s.y2 * s.y2 - s.y1 * s.y1);
      return new State((-alpha - rayleigh) * s.y1, (alpha - rayleigh) * s.y2);
    }

    @Invariant(check = false) // constant only where it is 0
    double orthogonality(State s) {
      return 1 - s.y1 * s.y1 - s.y2 * s.y2;
    }
  }

  private StiefelFlow() {}

  /** Plots the solution, and its distance from the manifold with and without projection. */
  public static void run(Path plots, PrintStream out) {
    Method plain = Methods.dormandPrince54();
    Solution<Stiefel.State> free = solve(plain);
    Solution<Stiefel.State> projected = solve(Methods.orthogonalProjection(plain, 2, 1));
    for (Solution<Stiefel.State> solution : List.of(free, projected)) {
      out.printf(
          Locale.ROOT,
          "%s leaves the manifold by up to %.1e%n",
          solution.methodName(),
          Arrays.stream(solution.invariantErrors("orthogonality"))
              .map(Math::abs)
              .max()
              .orElseThrow());
    }
    Plot picture =
        Plots.timeSeries(projected)
            .title("A flow on the Stiefel manifold")
            .beside(
                Plots.invariantError("orthogonality", free, projected).legend("free", "projected"));
    out.println("Wrote " + picture.save(plots.resolve("stiefel-flow.png")));
  }

  static Solution<Stiefel.State> solve(Method method) {
    return Solver.of(new StiefelOde(new Stiefel(0.9)))
        .method(method)
        .solve(new Stiefel.State(Math.sqrt(0.5), Math.sqrt(0.5)), 0, 5);
  }
}
