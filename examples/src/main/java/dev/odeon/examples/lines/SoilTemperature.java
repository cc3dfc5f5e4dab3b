package dev.odeon.examples.lines;

import dev.odeon.Solution;
import dev.odeon.Solver;
import dev.odeon.lines.Boundary;
import dev.odeon.lines.Field;
import dev.odeon.lines.FieldSolution;
import dev.odeon.lines.Grid;
import dev.odeon.lines.Pde;
import dev.odeon.lines.PdeState;
import dev.odeon.plot.Plot;
import dev.odeon.plot.Plots;
import java.io.PrintStream;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.Locale;
import java.util.stream.IntStream;

/**
 * The seasons soak into the soil: {@code u_t = u_xx / 8}, with a yearly sine at the surface and no
 * flow of heat at depth 1. From Sofroniou and Knapp's tutorial on NDSolve.
 */
public final class SoilTemperature {
  private SoilTemperature() {}

  /** Solves four years, and shows how summer comes later and weaker with depth. */
  public static void run(Path plots, PrintStream out) {
    Field u =
        Field.named("u")
            .left(Boundary.dirichlet(t -> Math.sin(2 * Math.PI * t)))
            .right(Boundary.neumann(0));
    Pde soil = Pde.of(Grid.uniform(0, 1, 41), u, p -> p.dxx(u) / 8);
    Solution<PdeState> solution = Solver.of(soil).solve(soil.zeroState(), 0, 4);
    FieldSolution temperature = u.in(solution);

    out.println("Soil temperature: " + solution.statistics());
    out.println("depth  warmest day of year 4  temperature");
    for (double depth : new double[] {0, 0.1, 0.25, 0.5}) {
      int warmest =
          IntStream.range(0, 365)
              .boxed()
              .max(Comparator.comparingDouble(day -> temperature.at(3 + day / 365.0, depth)))
              .orElseThrow();
      out.printf(
          Locale.ROOT,
          "%5.2f  %21d  %11.4f%n",
          depth,
          warmest,
          temperature.at(3 + warmest / 365.0, depth));
    }
    Plot map = Plots.heatMap(temperature).title("Soil temperature").xLabel("depth").yLabel("years");
    out.println("Wrote " + map.save(plots.resolve("soil-temperature.png")));
  }
}
