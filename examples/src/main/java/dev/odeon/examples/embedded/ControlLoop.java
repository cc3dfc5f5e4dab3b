package dev.odeon.examples.embedded;

import dev.odeon.plot.Plot;
import dev.odeon.plot.Plots;
import java.io.PrintStream;
import java.nio.file.Path;
import java.util.Locale;

/** Runs {@link BalancedPole} for ten million ticks, which are nearly three hours of its time. */
public final class ControlLoop {
  private static final int TICKS = 10_000_000;

  private static final int PLOTTED = 15_000;

  private ControlLoop() {}

  /** Prints how far the pole leant, and plots the first seconds. */
  public static void run(Path plots, PrintStream out) {
    double[] times = new double[PLOTTED];
    double[] targets = new double[PLOTTED];
    double[] positions = new double[PLOTTED];
    double[] angles = new double[PLOTTED];
    BalancedPole pole = new BalancedPole();

    double lean = 0;
    for (int tick = 0; tick < TICKS; tick++) {
      if (tick < PLOTTED) {
        times[tick] = pole.time();
        targets[tick] = pole.target();
        positions[tick] = pole.position();
        angles[tick] = pole.angle();
      }

      pole.tick();
      lean = Math.max(lean, Math.abs(pole.angle()));
    }

    out.printf(
        Locale.ROOT,
        "In %.0f s the pole leant by at most %.2f degrees: %s%n",
        pole.time(),
        Math.toDegrees(lean),
        pole.statistics());
    Plot log =
        Plots.line("cart (m)", times, positions)
            .overlay(Plots.line("target (m)", times, targets))
            .overlay(Plots.line("pole (rad)", times, angles))
            .title("A balanced pole")
            .xLabel("t (s)")
            .yLabel("position, angle")
            .size(800, 500);
    out.println("Wrote " + log.save(plots.resolve("control-loop.png")));
  }
}
