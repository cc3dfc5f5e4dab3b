package dev.odeon.benchmarks;

import static dev.odeon.benchmarks.Library.COMMONS_MATH;
import static dev.odeon.benchmarks.Library.HIPPARCHUS;
import static dev.odeon.benchmarks.Library.ODEINT;
import static dev.odeon.benchmarks.Library.ODEON;
import static dev.odeon.benchmarks.Library.ODEON_LAMBDA;

import dev.odeon.problems.Problems;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleSupplier;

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

  LorenzRace(Stopwatch stopwatch) {
    this.stopwatch = stopwatch;
  }

  /** A row of the table. One without a remark also has the time of a first solve. */
  private record Entry(String remark, Task task, boolean crowded) {}

  void report() {
    List<Entry> entries = new ArrayList<>();
    for (Task own : List.of(ours, task(ODEON_LAMBDA, ours.method()))) {
      entries.add(new Entry("", own, false));
      entries.add(new Entry(", after 24 other solvers", own, true));
    }
    for (Task peer :
        List.of(
            task(HIPPARCHUS, "DormandPrince54"),
            task(COMMONS_MATH, "DormandPrince54"),
            task(ODEINT, "runge_kutta_dopri5"))) {
      if (stopwatch.has(peer.library())) {
        entries.add(new Entry("", peer, false));
        entries.add(new Entry(", at Odeon's error", asAccurateAsOurs(peer), false));
      }
    }
    double[] seconds = Stopwatch.inTurns(entries.stream().map(this::timer).toList());
    for (int i = 0; i < seconds.length; i++) {
      row(entries.get(i), seconds[i], seconds[0]);
    }
  }

  private DoubleSupplier timer(Entry entry) {
    Map<String, ?> crowded = Map.of("task", entry.task, "crowded", true);
    return () ->
        entry.crowded
            ? Stopwatch.fastest(SolveBenchmark.class, "solve", crowded)
            : stopwatch.warm(entry.task);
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

  private void row(Entry entry, double seconds, double ourSeconds) {
    Task task = entry.task;
    table.row(
        task.library().title + entry.remark,
        Table.error(task.tolerance()),
        Table.error(error(task)),
        Table.time(seconds),
        Table.number(seconds / ourSeconds),
        entry.remark.isEmpty() ? Table.time(stopwatch.cold(task)) : "");
  }

  private static Task task(Library library, String method) {
    return new Task(library, Problems.LORENZ, method, TOLERANCE, 100);
  }
}
