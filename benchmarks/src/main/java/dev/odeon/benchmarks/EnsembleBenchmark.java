package dev.odeon.benchmarks;

import com.sun.management.HotSpotDiagnosticMXBean;
import dev.odeon.Methods;
import dev.odeon.Solver;
import dev.odeon.ensemble.Ensemble;
import dev.odeon.ensemble.EnsembleResult;
import dev.odeon.examples.models.Lorenz;
import dev.odeon.examples.models.LorenzOde;
import java.lang.management.ManagementFactory;
import java.util.List;
import java.util.Map;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;

/** A sweep of rho in the Lorenz system: one member at a time, in lanes, and on two threads. */
@State(Scope.Thread)
@Warmup(iterations = 1, time = 5)
@Measurement(iterations = 1, time = 3) // Fast and slow sweeps get rounds of similar length.
public class EnsembleBenchmark {
  private static final int SIZE = 100_000;

  @Param({"rungeKutta4", "dormandPrince54"})
  public String method = "";

  @Param({"true", "false"})
  public boolean lanes;

  @Param({"1", "2"})
  public int threads;

  @Benchmark
  public EnsembleResult sweep() {
    Solver<Lorenz.State> solver =
        Solver.of(new LorenzOde(new Lorenz(10, 28, 8.0 / 3))).method(Methods.byName(method));
    EnsembleResult result =
        Ensemble.of(Methods.byName(method).isAdaptive() ? solver : solver.stepSize(0.01), SIZE)
            .system(i -> new LorenzOde(new Lorenz(10, 28.0 * i / SIZE, 8.0 / 3)))
            .initial(i -> new Lorenz.State(1, 0, 0))
            .lanes(lanes)
            .threads(threads)
            .solve(0, 10);
    if (result.failedCount() > 0 || result.laneCount() != (lanes ? SIZE : 0)) {
      throw new IllegalStateException("this isn't the run that was to be timed: " + result);
    }
    return result;
  }

  static void report() {
    // Measured first, since each new JVM prints a warning that would break the table.
    List<List<String>> rows = List.of(row("rungeKutta4"), row("dormandPrince54"));
    Table table =
        new Table(
            "100,000 Lorenz members to t = 10, with " + laneCount() + " lanes",
            "method",
            "one at a time",
            "in lanes",
            "in lanes, two threads",
            "one at a time over lanes",
            "one thread over two");
    rows.forEach(row -> table.row(row.toArray()));
  }

  private static List<String> row(String method) {
    double[] times =
        Stopwatch.inTurns(
            List.of(
                () -> seconds(method, false, 1),
                () -> seconds(method, true, 1),
                () -> seconds(method, true, 2)));
    double plain = times[0];
    double lanes = times[1];
    double two = times[2];
    return List.of(
        method,
        Table.time(plain),
        Table.time(lanes),
        Table.time(two),
        Table.number(plain / lanes),
        Table.number(lanes / two));
  }

  private static double seconds(String method, boolean lanes, int threads) {
    return Stopwatch.fastest(
        EnsembleBenchmark.class,
        "sweep",
        Map.of("method", method, "lanes", lanes, "threads", threads),
        "--add-modules=jdk.incubator.vector");
  }

  private static int laneCount() {
    var options = ManagementFactory.getPlatformMXBean(HotSpotDiagnosticMXBean.class);
    return Integer.parseInt(options.getVMOption("MaxVectorSize").getValue()) / Double.BYTES;
  }
}
