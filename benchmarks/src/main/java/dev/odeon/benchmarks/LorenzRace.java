package dev.odeon.benchmarks;

import static dev.odeon.benchmarks.Library.COMMONS_MATH;
import static dev.odeon.benchmarks.Library.HIPPARCHUS;
import static dev.odeon.benchmarks.Library.ODEINT;
import static dev.odeon.benchmarks.Library.ODEON;
import static dev.odeon.benchmarks.Library.ODEON_LAMBDA;

import dev.odeon.problems.Problems;
import java.util.List;
import java.util.Map;

/** One method in every library: at the same tolerance, and then at the same error. */
final class LorenzRace {
  private static final double TOLERANCE = 1e-8;

  /** The search for a peer's tolerance goes by 2%, which is 0.4% in time. */
  private static final double TIGHTER = 0.98;

  private final Stopwatch stopwatch;
  private final Task ours = task(ODEON, "dormandPrince54");
  private final Table table =
      new Table(
          "Lorenz on [0, 100] by Dormand-Prince 5(4)",
          "library",
          "tolerance",
          "error at t = 10",
          "time",
          "over Odeon's",
          "first solve");
  private final double ourSeconds;

  LorenzRace(Stopwatch stopwatch) {
    this.stopwatch = stopwatch;
    ourSeconds = stopwatch.warm(ours);
  }

  void report() {
    row("", ours, ourSeconds, Table.time(stopwatch.cold(ours)));
    crowded(ours);
    Task lambda = task(ODEON_LAMBDA, ours.method());
    row("", lambda, stopwatch.warm(lambda), Table.time(stopwatch.cold(lambda)));
    crowded(lambda);
    for (Task peer :
        List.of(
            task(HIPPARCHUS, "DormandPrince54"),
            task(COMMONS_MATH, "DormandPrince54"),
            task(ODEINT, "runge_kutta_dopri5"))) {
      if (stopwatch.has(peer.library())) {
        row("", peer, stopwatch.warm(peer), Table.time(stopwatch.cold(peer)));
        Task equal = asAccurateAsOurs(peer);
        row(", at Odeon's error", equal, stopwatch.warm(equal), "");
      }
    }
  }

  private void crowded(Task task) {
    double seconds =
        Stopwatch.median(SolveBenchmark.class, "solve", Map.of("task", task, "crowded", true));
    row(", after 24 other solvers", task, seconds, "");
  }

  private Task asAccurateAsOurs(Task peer) {
    double goal = error(ours);
    double tolerance = 10 * TOLERANCE;
    while (tolerance > TOLERANCE / 10 && error(peer.at(tolerance)) > goal) {
      tolerance *= TIGHTER;
    }
    return peer.at(tolerance);
  }

  /** Chaos leaves no digit at t = 100, so the error is that of the standard, shorter run. */
  private double error(Task task) {
    Task shorter =
        new Task(
            task.library(),
            task.problem(),
            task.method(),
            task.tolerance(),
            task.problem().endTime());
    return stopwatch.trial(shorter, 0).error();
  }

  private void row(String remark, Task task, double seconds, String cold) {
    table.row(
        task.library().title + remark,
        Table.error(task.tolerance()),
        Table.error(error(task)),
        Table.time(seconds),
        Table.number(seconds / ourSeconds),
        cold);
  }

  private static Task task(Library library, String method) {
    return new Task(library, Problems.LORENZ, method, TOLERANCE, 100);
  }
}
