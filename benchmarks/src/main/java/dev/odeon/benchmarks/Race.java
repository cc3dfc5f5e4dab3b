package dev.odeon.benchmarks;

import dev.odeon.benchmarks.Stopwatch.Trial;
import dev.odeon.plot.Plot;
import dev.odeon.plot.Plots;
import dev.odeon.problems.Problem;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.IntStream;

/** Finds each library's fastest way to an error on a problem, and draws what it tried. */
final class Race {
  private final Stopwatch stopwatch;
  private final Problem problem;
  private final double error;
  private final List<Plot> curves = new ArrayList<>();

  Race(Stopwatch stopwatch, Problem problem, double error) {
    this.stopwatch = stopwatch;
    this.problem = problem;
    this.error = error;
  }

  /** Returns the best of some methods, or nothing if none is accurate enough. */
  Optional<Trial> best(Library library, List<String> methods) {
    Map<Trial, List<Trial>> sweeps = new HashMap<>();
    for (String method : methods) {
      List<Trial> sweep = sweep(new Task(library, problem, method, 0, problem.endTime()));
      loosest(sweep)
          .ifPresent(
              task -> sweeps.put(stopwatch.trial(task, library.isNative() ? 0.1 : 2), sweep));
    }
    Optional<Trial> best = sweeps.keySet().stream().min(Comparator.comparingDouble(Trial::seconds));
    best.ifPresent(winner -> draw(winner.task(), Objects.requireNonNull(sweeps.get(winner))));
    return best;
  }

  void save(Path file) {
    curves.stream()
        .reduce(Plot::overlay)
        .ifPresent(plot -> plot.title(problem.name()).yLabel("seconds").save(file));
  }

  private List<Trial> sweep(Task task) {
    List<Trial> sweep = new ArrayList<>();
    for (int i = 3 * Ladder.PER_DECADE; i <= 15 * Ladder.PER_DECADE; i++) {
      Trial trial = stopwatch.trial(task.at(Ladder.tolerance(i)), 0);
      sweep.add(trial);
      if (trial.error() < error / 100 && loosest(sweep).isPresent()) {
        break;
      }
    }
    return sweep;
  }

  private Optional<Task> loosest(List<Trial> sweep) {
    return Ladder.firstReliable(0, sweep.size() - 1, i -> sweep.get(i).error() <= error).stream()
        .mapToObj(i -> sweep.get(i).task())
        .findFirst();
  }

  private void draw(Task task, List<Trial> sweep) {
    List<Trial> shown =
        IntStream.range(0, sweep.size())
            .filter(i -> i % (Ladder.PER_DECADE / 2) == 0)
            .mapToObj(sweep::get)
            .filter(trial -> trial.error() < 0.1)
            .map(trial -> stopwatch.trial(trial.task(), 0.03))
            .toList();
    curves.add(
        Plots.workPrecision(
            task.library().title + " " + task.method(),
            shown.stream().mapToDouble(Trial::error).toArray(),
            shown.stream().mapToDouble(Trial::seconds).toArray()));
  }
}
