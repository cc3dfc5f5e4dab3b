package dev.odeon.quickstart;

import dev.odeon.Methods;
import dev.odeon.Solution;
import dev.odeon.Solver;
import java.util.Locale;

/** Solves Lorenz's equations, with the method that the first argument names or with the default. */
public final class Main {
  private Main() {}

  /** Prints the state at a few times. */
  public static void main(String[] args) {
    Solver<Lorenz.State> solver =
        Solver.of(new LorenzOde(new Lorenz(10, 28, 8.0 / 3)))
            .method(args.length == 0 ? Methods.automatic() : Methods.byName(args[0]))
            .relativeTolerance(1e-10);
    Solution<Lorenz.State> solution = solver.solve(new Lorenz.State(1, 0, 0), 0, 10);

    for (int t = 0; t <= 10; t += 5) {
      Lorenz.State s = solution.at(t);
      System.out.printf(
          Locale.ROOT, "t = %2d  x = %8.4f  y = %8.4f  z = %8.4f%n", t, s.x(), s.y(), s.z());
    }
  }
}
