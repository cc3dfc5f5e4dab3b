package dev.odeon.benchmarks;

import dev.odeon.benchmarks.Stopwatch.Trial;
import java.lang.management.ManagementFactory;
import java.lang.management.ThreadMXBean;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.function.Supplier;
import org.hipparchus.exception.MathRuntimeException;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;

/** Times {@link KeplerVariations}, by each library's fastest way to the same error. */
@State(Scope.Thread)
@Warmup(iterations = 7, time = 1)
public class SensitivityBenchmark {
  private static final List<String> OURS =
      List.of("dormandPrince853", "verner76", "verner87", "verner98", "adams");
  private static final List<String> THEIRS =
      List.of("DormandPrince54", "DormandPrince853", "GraggBulirschStoer", "AdamsMoulton");
  private static final double RANKING_SECONDS = 0.6;

  @Param("ODEON/kepler/verner98/1e-10/0")
  public String task = "";

  private Supplier<?> solve = Object::new;

  @Setup
  public void prepare() {
    solve = KeplerVariations.of(Task.parse(task));
  }

  @Benchmark
  public Object solve() {
    return solve.get();
  }

  static void report() {
    Table table =
        new Table(
            "Ten Kepler orbits, with derivatives by the initial state and by μ",
            "error allowed",
            "library",
            "method",
            "error",
            "time",
            "over Odeon's");
    for (double error : new double[] {1e-6, 1e-9}) {
      double ours = Double.NaN;
      for (Trial trial :
          List.of(
              best(Library.ODEON, OURS, error),
              best(Library.ODEON, List.of("automatic"), error),
              best(Library.HIPPARCHUS, THEIRS, error))) {
        Task chosen = trial.task();
        double seconds =
            Stopwatch.fastest(SensitivityBenchmark.class, "solve", Map.of("task", chosen));
        ours = Double.isNaN(ours) ? seconds : ours;
        table.row(
            Table.error(error),
            chosen.library().title,
            chosen.method(),
            Table.error(trial.error()),
            Table.time(seconds),
            Table.number(seconds / ours));
      }
    }
  }

  private static Trial best(Library library, List<String> methods, double error) {
    return methods.stream()
        .flatMap(method -> loosest(library, method, error).stream())
        .map(SensitivityBenchmark::trial)
        .min(Comparator.comparingDouble(Trial::seconds))
        .orElseThrow();
  }

  private static Optional<Task> loosest(Library library, String method, double error) {
    IntFunction<Task> task = rung -> KeplerVariations.task(library, method, Ladder.tolerance(rung));
    return Ladder.firstReliable(
            4 * Ladder.PER_DECADE, 15 * Ladder.PER_DECADE, rung -> reaches(task.apply(rung), error))
        .stream()
        .mapToObj(task)
        .findFirst();
  }

  private static boolean reaches(Task task, double error) {
    try {
      return KeplerVariations.of(task).get().error() <= error;
    } catch (MathRuntimeException failed) {
      return false;
    }
  }

  /** Takes the least processor time of a solve, which other processes hardly disturb. */
  private static Trial trial(Task task) {
    ThreadMXBean clock = ManagementFactory.getThreadMXBean();
    Supplier<KeplerVariations.Result> solve = KeplerVariations.of(task);
    long deadline = clock.getCurrentThreadCpuTime() + (long) (RANKING_SECONDS * 1e9);
    long best = Long.MAX_VALUE;
    double error = Double.NaN;
    for (long start = clock.getCurrentThreadCpuTime(); start < deadline; ) {
      error = solve.get().error();
      long end = clock.getCurrentThreadCpuTime();
      best = Math.min(best, end - start);
      start = end;
    }
    return new Trial(task, error, best * 1e-9);
  }
}
