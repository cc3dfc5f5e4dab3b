package dev.odeon.benchmarks;

import com.sun.management.ThreadMXBean;
import dev.odeon.Integrator;
import dev.odeon.Methods;
import dev.odeon.Solver;
import dev.odeon.examples.models.BrusselatorField;
import dev.odeon.examples.models.BrusselatorFieldOde;
import dev.odeon.problems.Problems;
import java.lang.management.ManagementFactory;
import java.util.List;
import java.util.Map;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;

/** The first steps of the banded Brusselator, at several sizes. */
@State(Scope.Thread)
public class ScalingBenchmark {
  private static final int STEPS = 30;

  @Param({"1000", "10000", "100000"})
  public int unknowns;

  @Param({"rodas5P", "bdf"})
  public String method = "";

  private Runnable steps = () -> {};

  @Setup
  public void prepare() {
    double[] initial = Problems.brusselatorPde(unknowns / 2).initialState();
    Integrator<double[]> run = solver(unknowns, method).start(initial, 0);
    steps =
        () -> {
          run.reset(initial, 0);
          run.advanceTo(1e3, STEPS);
        };
  }

  @Benchmark
  public void advance() {
    steps.run();
  }

  static void report() {
    Table table =
        new Table(
            "The banded Brusselator, per unknown",
            "method",
            "unknowns",
            "time of a step",
            "bytes that a whole run allocates");
    ThreadMXBean threads = (ThreadMXBean) ManagementFactory.getThreadMXBean();
    for (String name : List.of("rodas5P", "bdf")) {
      for (int size : List.of(1_000, 10_000, 100_000)) {
        double seconds =
            Stopwatch.fastest(
                ScalingBenchmark.class, "advance", Map.of("unknowns", size, "method", name));
        double[] initial = Problems.brusselatorPde(size / 2).initialState();
        Runnable whole = () -> solver(size, name).start(initial, 0).advanceTo(10);
        whole.run();
        long before = threads.getCurrentThreadAllocatedBytes();
        whole.run();
        table.row(
            name,
            size,
            Table.time(seconds / STEPS / size),
            (threads.getCurrentThreadAllocatedBytes() - before) / size);
      }
    }
  }

  private static Solver<double[]> solver(int size, String name) {
    return Solver.of(new BrusselatorFieldOde(new BrusselatorField(size / 2)))
        .method(Methods.byName(name))
        .relativeTolerance(1e-6)
        .absoluteTolerance(1e-6);
  }
}
