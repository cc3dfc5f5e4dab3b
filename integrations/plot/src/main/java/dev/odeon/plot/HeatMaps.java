package dev.odeon.plot;

import dev.odeon.Solution;
import dev.odeon.internal.support.Require;
import dev.odeon.lines.FieldSolution;
import dev.odeon.lines.Grid;
import dev.odeon.lines.Profile;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleFunction;

/** Turns fields into rasters. */
final class HeatMaps {
  private HeatMaps() {}

  static Plot ofField(FieldSolution field) {
    Require.that(field.grid().dimensions() == 1, "field lies on a rectangle, so t must be given");
    return spaceTime(
        field.solution(), field.field().name(), field.grid(), t -> field.at(t).values());
  }

  static Plot ofArrays(Solution<?> solution, String name, Grid grid) {
    int size = solution.variableNames().size();
    Require.that(
        grid.dimensions() == 1 && grid.size() == size,
        "grid must be a line with a node for each of the " + size + " variables, but is " + grid);
    return spaceTime(
        solution,
        name,
        grid,
        t -> {
          double[] values = new double[size];
          solution.at(t, values);
          return values;
        });
  }

  static Plot ofInstant(FieldSolution field, double t) {
    Grid grid = field.grid();
    Require.that(grid.dimensions() == 2, "field lies on a line, so t must be left out");
    Profile profile = field.at(t);
    Raster raster =
        new Raster(
            field.field().name(),
            new Points(ends(grid, 0), ends(grid, 1)),
            (xs, ys) -> profile.on(Grid.product(Grid.of(xs), Grid.of(ys))).values());
    String time =
        BigDecimal.valueOf(t).round(new MathContext(6)).stripTrailingZeros().toPlainString();
    return plot("t = " + time, "y", raster).size(640, 560);
  }

  private static Plot spaceTime(
      Solution<?> solution, String name, Grid grid, DoubleFunction<double[]> valuesAt) {
    double[] times = Arrays.stream(solution.times()).sorted().toArray();
    Require.that(
        times.length > 1 && times[0] < times[times.length - 1],
        "the solution must hold more than one time");
    Raster.Source source =
        (xs, ts) -> {
          double[] values = new double[grid.size() * ts.length];
          for (int j = 0; j < ts.length; j++) {
            double[] row = valuesAt.apply(solution.isDense() ? ts[j] : nearest(times, ts[j]));
            for (int i = 0; i < row.length; i++) {
              values[i * ts.length + j] = row[i];
            }
          }
          // With time as a second axis, each x needs its weights only once.
          Grid time = Grid.of(ts);
          Profile all = Profile.of(Grid.product(grid, time), values);
          return all.on(Grid.product(Grid.of(xs), time)).values();
        };
    double[] span = {times[0], times[times.length - 1]};
    return plot("", "t", new Raster(name, new Points(ends(grid, 0), span), source));
  }

  private static double nearest(double[] times, double t) {
    int found = Arrays.binarySearch(times, t);
    int above = found >= 0 ? found : -found - 1;
    return above > 0 && t - times[above - 1] < times[above] - t ? times[above - 1] : times[above];
  }

  private static double[] ends(Grid grid, int axis) {
    return new double[] {grid.from(axis), grid.to(axis)};
  }

  private static Plot plot(String title, String yLabel, Raster raster) {
    return Plot.of(
        new Panel(title, Panel.Axis.linear("x"), Panel.Axis.linear(yLabel), List.of(), raster));
  }
}
