package dev.odeon.benchmarks;

import dev.odeon.problems.Problem;
import dev.odeon.problems.Problems;
import dev.odeon.system.VectorField;
import java.util.List;
import java.util.Map;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;

/** One evaluation of a right-hand side: derived by the processor, or written by hand. */
@State(Scope.Thread)
public class ForceBenchmark {
  @Param({"pleiades", "outer_solar_system", "pollu"})
  public String problem = "";

  @Param({"true", "false"})
  public boolean derived;

  private VectorField rhs = (t, y, out) -> {};
  private double[] state = {};
  private double[] slope = {};

  @Setup
  public void prepare() {
    Problem chosen = Problems.byName(problem);
    rhs = derived ? Models.of(chosen).orElseThrow().system()::rhs : chosen::rhs;
    state = chosen.initialState();
    slope = new double[state.length];
  }

  @Benchmark
  public double[] evaluate() {
    rhs.evaluate(0, state, slope);
    return slope;
  }

  static void report() {
    Table table =
        new Table(
            "One evaluation of the right-hand side",
            "problem",
            "derived",
            "by hand",
            "derived over by hand");
    for (String name : List.of("pleiades", "outer_solar_system", "pollu")) {
      double generated =
          Stopwatch.fastest(
              ForceBenchmark.class, "evaluate", Map.of("problem", name, "derived", true));
      double byHand =
          Stopwatch.fastest(
              ForceBenchmark.class, "evaluate", Map.of("problem", name, "derived", false));
      table.row(name, Table.time(generated), Table.time(byHand), Table.number(generated / byHand));
    }
  }
}
