package dev.odeon.plot;

import dev.odeon.EventOccurrence;
import dev.odeon.Solution;
import dev.odeon.compare.ComparisonTable;
import dev.odeon.internal.support.Require;
import dev.odeon.lines.FieldSolution;
import dev.odeon.lines.Grid;
import dev.odeon.method.Method;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;

/**
 * Makes pictures of solutions, labelled with the model's names.
 *
 * <pre>{@code
 * Plots.timeSeries(solution).save(Path.of("lorenz.png"));
 * Plots.phasePortrait(solution, "x", "z").title("Lorenz").save(Path.of("butterfly.svg"));
 * }</pre>
 *
 * <p>Curves follow the dense output between steps, or join the samples of a solution without one.
 * Long runs are thinned to what a picture can show, and keep their peaks.
 */
public final class Plots {
  private static final int MOST_VARIABLES = 100;
  private static final Panel.Axis TIME = Panel.Axis.linear("t");

  private Plots() {}

  /** Plots the named variables against time, or all of them if none is named. */
  public static Plot timeSeries(Solution<?> solution, String... variables) {
    String[] names =
        Require.present("variables", variables).length > 0
            ? variables.clone()
            : Require.present("solution", solution).variableNames().toArray(String[]::new);
    Require.that(
        variables.length > 0 || names.length <= MOST_VARIABLES,
        "the solution has " + names.length + " variables; name those to plot, or use a heat map");
    SharedSamples samples = new SharedSamples(new Sampling(solution, names));
    List<Curve> curves = new ArrayList<>();
    for (int i = 0; i < names.length; i++) {
      int column = i + 1;
      curves.add(new Curve(names[i], Curve.Style.GRAPH, log -> samples.points(0, column, log)));
    }
    String label = names.length <= 4 ? String.join(", ", names) : "value";
    return Plot.of(Panel.of(TIME, Panel.Axis.linear(label), curves));
  }

  /** Plots one variable against another. */
  public static Plot phasePortrait(Solution<?> solution, String x, String y) {
    SharedSamples samples = new SharedSamples(new Sampling(solution, x, y));
    return plane(x, y, new Curve("", Curve.Style.PATH, log -> samples.points(1, 2, false)));
  }

  /** Plots a dot for each firing of an event. */
  public static Plot poincareSection(Solution<?> solution, String x, String y, String event) {
    List<? extends EventOccurrence<?>> all = Require.present("solution", solution).events();
    Sampling.indexOf("event", event, all.stream().map(EventOccurrence::name).distinct().toList());
    var firings = all.stream().filter(firing -> firing.name().equals(event)).toList();
    int xIndex = Sampling.indexOf("variable", x, solution.variableNames());
    int yIndex = Sampling.indexOf("variable", y, solution.variableNames());
    double[] xs = firings.stream().mapToDouble(firing -> firing.value(xIndex)).toArray();
    double[] ys = firings.stream().mapToDouble(firing -> firing.value(yIndex)).toArray();
    return plane(x, y, fixed("", Curve.Style.DOTS, xs, ys));
  }

  /** Plots a dot wherever the variable {@code section} rises through {@code level}. */
  public static Plot poincareSection(
      Solution<?> solution, String x, String y, String section, double level) {
    Sampling sampling = new Sampling(solution, section, x, y);
    double[][] columns = sampling.at(sampling.risings(Require.finite("level", level)));
    Require.that(columns[0].length > 0, section + " never rises through " + level);
    return plane(x, y, fixed("", Curve.Style.DOTS, columns[2], columns[3]));
  }

  /** Plots how far each invariant is from its initial value, on a logarithmic axis. */
  public static Plot invariantError(Solution<?> solution) {
    List<String> names = Require.present("solution", solution).invariantNames();
    Require.that(!names.isEmpty(), "the solution's system has no invariant");
    String label = names.size() == 1 ? "error in " + names.get(0) : "error in invariants";
    List<Curve> curves = names.stream().map(name -> drift(name, name, solution)).toList();
    return Plot.of(Panel.of(TIME, Panel.Axis.log(label), curves));
  }

  /** Plots that of one invariant in several solutions, each named by its method. */
  public static Plot invariantError(String invariant, Solution<?>... solutions) {
    Require.atLeast("the number of solutions", Require.present("solutions", solutions).length, 1);
    List<Curve> curves = new ArrayList<>();
    for (Solution<?> solution : solutions) {
      curves.add(
          drift(Require.present("each solution", solution).methodName(), invariant, solution));
    }
    return Plot.of(Panel.of(TIME, Panel.Axis.log("error in " + invariant), curves));
  }

  /** Plots the size of each step, and under it the order if that varies. */
  public static Plot steps(Solution<?> solution) {
    double[] sizes = Require.present("solution", solution).stepSizes();
    int[] steps = IntStream.range(0, sizes.length).filter(i -> sizes[i] > 0).toArray();
    Require.that(steps.length > 0, "the solution holds no steps; solve with Output.steps()");
    int[] allOrders = solution.stepOrders();
    double[] times = Arrays.stream(steps).mapToDouble(solution::time).toArray();
    double[] lengths = Arrays.stream(steps).mapToDouble(i -> sizes[i]).toArray();
    double[] orders = Arrays.stream(steps).mapToDouble(i -> allOrders[i]).toArray();
    Panel upper =
        Panel.of(TIME, Panel.Axis.log("step size"), List.of(stairs(times, lengths)))
            .withTitle("Steps of " + solution.methodName());
    var range = Arrays.stream(orders).summaryStatistics();
    if (range.getMin() == range.getMax()) {
      return Plot.of(upper);
    }
    // A range of six or more has whole numbers for ticks.
    Panel.Axis orderAxis = Panel.Axis.linear("order").withRange(0, Math.max(5, range.getMax()) + 1);
    return Plot.of(upper, Panel.of(TIME, orderAxis, List.of(stairs(times, orders)))).size(800, 600);
  }

  /**
   * Plots evaluations against error, and time against error beside it, with a line for each method.
   * Runs that failed, or whose error is below that of the reference, are left out.
   */
  public static Plot workPrecision(ComparisonTable table) {
    Map<Method, List<ComparisonTable.Row>> rows = new LinkedHashMap<>();
    for (ComparisonTable.Row row : Require.present("table", table).rows()) {
      if (row.error() > table.referenceError()) {
        rows.computeIfAbsent(row.method(), method -> new ArrayList<>()).add(row);
      }
    }
    Require.that(!rows.isEmpty(), "table has no run with an error that can be shown");
    return work("evaluations", rows, row -> row.statistics().orElseThrow().evaluations())
        .beside(work("time (s)", rows, ComparisonTable.Row::seconds))
        .size(1500, 500);
  }

  /** Plots one line of work against error; {@link Plot#overlay} adds others. */
  public static Plot workPrecision(String name, double[] errors, double[] work) {
    Require.length("work", work, Require.present("errors", errors).length);
    Curve line =
        fixed(Require.present("name", name), Curve.Style.MARKS, errors.clone(), work.clone());
    return Plot.of(Panel.of(Panel.Axis.log("error"), Panel.Axis.log("work"), List.of(line)));
  }

  /** Joins points of your own by a line; {@link Plot#overlay} adds it to another plot. */
  public static Plot line(String name, double[] x, double[] y) {
    return ofArrays(name, Curve.Style.PATH, x, y);
  }

  /** Plots a dot at each point of your own. */
  public static Plot dots(String name, double[] x, double[] y) {
    return ofArrays(name, Curve.Style.DOTS, x, y);
  }

  /** Shows a field on a line in colours, with x across and time upward. */
  public static Plot heatMap(FieldSolution field) {
    return HeatMaps.ofField(Require.present("field", field));
  }

  /** Shows a field on a rectangle at one time. */
  public static Plot heatMap(FieldSolution field, double t) {
    return HeatMaps.ofInstant(Require.present("field", field), t);
  }

  /** Shows a solution whose variables are the values at the nodes of a line. */
  public static Plot heatMap(Solution<?> solution, String name, Grid grid) {
    return HeatMaps.ofArrays(
        Require.present("solution", solution),
        Require.present("name", name),
        Require.present("grid", grid));
  }

  private static Plot ofArrays(String name, Curve.Style style, double[] x, double[] y) {
    Require.length("y", y, Require.present("x", x).length);
    return plane("x", "y", fixed(Require.present("name", name), style, x.clone(), y.clone()));
  }

  private static Plot plane(String x, String y, Curve curve) {
    return Plot.of(Panel.of(Panel.Axis.linear(x), Panel.Axis.linear(y), List.of(curve)))
        .size(640, 560);
  }

  private static Curve fixed(String name, Curve.Style style, double[] x, double[] y) {
    return new Curve(name, style, log -> new Points(x, y));
  }

  private static Curve drift(String name, String invariant, Solution<?> solution) {
    double[] errors = Arrays.stream(solution.invariantErrors(invariant)).map(Math::abs).toArray();
    return fixed(name, Curve.Style.GRAPH, solution.times(), errors);
  }

  /** Holds each value from the time before its own. */
  private static Curve stairs(double[] times, double[] values) {
    double[] x = new double[2 * times.length - 1];
    double[] y = new double[x.length];
    Arrays.setAll(x, k -> times[k / 2]);
    Arrays.setAll(y, k -> values[(k + 1) / 2]);
    return fixed("", Curve.Style.GRAPH, x, y);
  }

  private static Plot work(
      String label,
      Map<Method, List<ComparisonTable.Row>> rows,
      ToDoubleFunction<ComparisonTable.Row> work) {
    return rows.entrySet().stream()
        .map(
            line ->
                workPrecision(
                    line.getKey().name(),
                    line.getValue().stream().mapToDouble(ComparisonTable.Row::error).toArray(),
                    line.getValue().stream().mapToDouble(work).toArray()))
        .reduce(Plot::overlay)
        .orElseThrow()
        .yLabel(label);
  }
}
