package dev.odeon.examples.delay;

import dev.odeon.EventOccurrence;
import dev.odeon.Solution;
import dev.odeon.Solver;
import dev.odeon.plot.Plot;
import dev.odeon.plot.Plots;
import java.io.PrintStream;
import java.nio.file.Path;
import java.util.Locale;

/** Two delay equations: the waves of an epidemic, and the chaos of Mackey and Glass's model. */
public final class Delays {
  private static final double TAU = 17;

  private Delays() {}

  /** Lists the epidemic's peaks, and draws it beside the attractor. */
  public static void run(Path plots, PrintStream out) {
    Plot both = epidemic(out).beside(attractor(out));
    out.println("Wrote " + both.save(plots.resolve("delays.png")));
  }

  private static Plot epidemic(PrintStream out) {
    var start = new Epidemic.State(5, 0.1, 1);
    Solution<Epidemic.State> waves =
        Solver.of(new EpidemicOde(new Epidemic(1, 10)).withConstantHistory(start))
            .solve(start, 0, 40);
    out.println("Epidemic: " + waves.statistics());
    for (EventOccurrence<Epidemic.State> peak : waves.events()) {
      out.printf(
          Locale.ROOT,
          "  peak at t = %7.4f, infected %.4f%n",
          peak.time(),
          peak.state().infected());
    }
    return Plots.timeSeries(waves).title("Epidemic with delays 1 and 10");
  }

  private static Plot attractor(PrintStream out) {
    var start = new MackeyGlass.State(1.2);
    Solution<MackeyGlass.State> cells =
        Solver.of(new MackeyGlassOde(new MackeyGlass(TAU)).withConstantHistory(start))
            .solve(start, 0, 1500);
    out.println("Mackey-Glass: " + cells.statistics());
    double[] now = new double[4800];
    double[] before = new double[now.length];
    for (int i = 0; i < now.length; i++) {
      double t = 300 + i / 4.0;
      now[i] = cells.at(t).x();
      before[i] = cells.at(t - TAU).x();
    }
    return Plots.line("orbit", now, before)
        .title("Mackey-Glass, delay 17")
        .xLabel("x(t)")
        .yLabel("x(t - 17)");
  }
}
