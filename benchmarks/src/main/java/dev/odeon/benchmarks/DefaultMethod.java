package dev.odeon.benchmarks;

import dev.odeon.benchmarks.Stopwatch.Trial;
import dev.odeon.problems.Problem;
import dev.odeon.problems.Problems;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;

/**
 * Sets {@code automatic} beside the best single method, on every standard problem at the same
 * tolerances.
 */
final class DefaultMethod {
  private static final List<String> NONSTIFF =
      List.of("tsitouras54", "dormandPrince853", "verner98", "adams", "bulirschStoer");
  private static final List<String> STIFF = List.of("rodas5P", "radau5", "bdf", "simp");

  private static final double SECONDS = 0.25;

  private DefaultMethod() {}

  static void report(Stopwatch stopwatch) {
    Table table =
        new Table(
            "The time of `automatic` over that of the best single method",
            "problem",
            "1e-4",
            "1e-7",
            "1e-10");
    for (Problem problem : Problems.all()) {
      List<String> cells = new ArrayList<>(List.of(problem.name()));
      for (double tolerance : new double[] {1e-4, 1e-7, 1e-10}) {
        Function<String, Task> task =
            method -> new Task(Library.ODEON, problem, method, tolerance, problem.endTime());
        Trial automatic = stopwatch.trial(task.apply("automatic"), SECONDS);
        // A rival doesn't count if it is both far off the tolerance and much worse than the
        // default.
        double worst = Math.max(100 * tolerance, 10 * automatic.error());
        cells.add(
            rivals(problem)
                .map(method -> stopwatch.trial(task.apply(method), SECONDS))
                .filter(trial -> trial.error() <= worst)
                .min(Comparator.comparingDouble(Trial::seconds))
                .map(best -> ratio(stopwatch, automatic.task(), best.task()))
                .orElse("no rival"));
      }
      table.row(cells.toArray());
    }
  }

  /** Times both again, since the first to run was also the one that waited for the JIT compiler. */
  private static String ratio(Stopwatch stopwatch, Task automatic, Task best) {
    double[] seconds =
        Stopwatch.inTurns(
            List.of(
                () -> stopwatch.trial(automatic, SECONDS).seconds(),
                () -> stopwatch.trial(best, SECONDS).seconds()));
    return Table.number(seconds[0] / seconds[1]) + " (" + best.method() + ")";
  }

  private static Stream<String> rivals(Problem problem) {
    return switch (problem.kind()) {
      case NONSTIFF -> NONSTIFF.stream();
      case MILDLY_STIFF -> Stream.concat(NONSTIFF.stream(), STIFF.stream());
      default -> STIFF.stream();
    };
  }
}
