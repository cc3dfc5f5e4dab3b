package dev.odeon.examples.boundary;

import dev.odeon.Solver;
import dev.odeon.boundary.BoundarySolution;
import dev.odeon.boundary.Shooting;
import dev.odeon.examples.models.Arenstorf;
import dev.odeon.examples.models.ArenstorfOde;
import dev.odeon.plot.Plot;
import dev.odeon.plot.Plots;
import java.io.PrintStream;
import java.nio.file.Path;
import java.util.Locale;

/** Finds Arenstorf's closed orbit between the Earth and the Moon, from a rough speed and period. */
public final class ClosedOrbit {
  private static final double START = 0.994;

  private ClosedOrbit() {}

  /** Prints the speed and the period, and draws the orbit beside the guess. */
  public static void run(Path plots, PrintStream out) {
    var guess = new Arenstorf.State(START, 0, 0, -2);
    BoundarySolution<Arenstorf.State> orbit = find(guess, 17, 64);
    out.printf(
        Locale.ROOT,
        "speed %.10f, period %.9f, after %d iterations%n",
        orbit.initialState().vy(),
        orbit.finalTime(),
        orbit.iterations());
    Plot plot =
        Plots.phasePortrait(solver().solve(orbit.initialState(), 0, orbit.finalTime()), "x", "y")
            .overlay(Plots.phasePortrait(solver().solve(guess, 0, 17), "x", "y"))
            .legend("closed orbit", "first guess")
            .title("Arenstorf's orbit, by multiple shooting");
    out.println("Wrote " + plot.save(plots.resolve("closed-orbit.png")));
  }

  /**
   * Such orbits come in a family, of which the conditions pick the one that starts at x = 0.994.
   */
  static BoundarySolution<Arenstorf.State> find(
      Arenstorf.State guess, double period, int segments) {
    return Shooting.of(solver())
        .conditions((start, end) -> new double[] {start.x() - START, start.y(), start.vx()})
        .segments(segments)
        .periodicOrbit(guess, period);
  }

  private static Solver<Arenstorf.State> solver() {
    return Solver.of(new ArenstorfOde(new Arenstorf(0.012277471)))
        .relativeTolerance(1e-12)
        .absoluteTolerance(1e-12);
  }
}
