package dev.odeon.examples.lines;

import dev.odeon.Solution;
import dev.odeon.Solver;
import dev.odeon.lines.Field;
import dev.odeon.lines.FieldSolution;
import dev.odeon.lines.Grid;
import dev.odeon.lines.Pde;
import dev.odeon.lines.PdeState;
import dev.odeon.plot.Plot;
import dev.odeon.plot.Plots;
import dev.odeon.system.StateFunction;
import dev.odeon.system.Trigger;
import java.io.PrintStream;
import java.nio.file.Path;
import java.util.Locale;

/**
 * The sine-Gordon equation {@code u_tt = u_xx + u_yy - sin u}, with pseudospectral derivatives.
 * Both problems are from Sofroniou and Knapp's tutorial on NDSolve.
 */
public final class SineGordon {
  private static final Field U = Field.named("u");
  private static final Field V = Field.named("v"); // u_t

  private SineGordon() {}

  /** Solves it on a line and on a square. */
  public static void run(Path plots, PrintStream out) {
    onALine(plots, out);
    onASquare(plots, out);
  }

  private static Pde equation(Grid grid) {
    return Pde.builder(grid)
        .equation(U, p -> p.value(V))
        .equation(V, p -> p.laplacian(U) - Math.sin(p.value(U)))
        .build();
  }

  /** The periodic line stands for an endless one only until the waves reach its ends. */
  private static void onALine(Path plots, PrintStream out) {
    Pde pde = equation(Grid.periodic(-50, 50, 256).pseudospectral());
    PdeState humps =
        pde.zeroState()
            .with(U, x -> Math.exp(-(x - 5) * (x - 5)) + Math.exp(-(x + 5) * (x + 5) / 2));
    StateFunction end = pde.probe(U, -50);
    Solution<PdeState> solution =
        Solver.of(pde)
            .event(Trigger.onZero("wraparound", (t, y) -> Math.abs(end.value(t, y)) - 0.01).stop())
            .solve(humps, 0, 1000);

    out.printf(
        Locale.ROOT,
        "The waves reach the ends at t = %.3f: %s%n",
        solution.finalTime(),
        solution.statistics());
    Plot map = Plots.heatMap(U.in(solution)).title("Sine-Gordon waves");
    out.println("Wrote " + map.save(plots.resolve("sine-gordon.png")));
  }

  private static void onASquare(Path plots, PrintStream out) {
    Grid side = Grid.periodic(-5, 5, 32).pseudospectral();
    Pde pde = equation(Grid.product(side, side));
    PdeState hump = pde.zeroState().with(U, (x, y) -> Math.exp(-x * x - y * y));
    FieldSolution u = U.in(Solver.of(pde).solve(hump, 0, 3));

    out.printf(Locale.ROOT, "On the square, u(3, 2, 0) = %.5f%n", u.at(3, 2, 0));
    Plot maps = Plots.heatMap(u, 1).beside(Plots.heatMap(u, 3));
    out.println("Wrote " + maps.save(plots.resolve("sine-gordon-2d.png")));
  }
}
