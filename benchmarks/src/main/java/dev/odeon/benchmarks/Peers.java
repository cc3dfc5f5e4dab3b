package dev.odeon.benchmarks;

import static dev.odeon.benchmarks.Library.COMMONS_MATH;
import static dev.odeon.benchmarks.Library.CVODE;
import static dev.odeon.benchmarks.Library.HIPPARCHUS;
import static dev.odeon.benchmarks.Library.ODEINT;
import static dev.odeon.benchmarks.Library.ODEON;

import dev.odeon.benchmarks.Stopwatch.Trial;
import dev.odeon.problems.Problem;
import dev.odeon.problems.Problems;
import java.nio.file.Path;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** The comparisons with other libraries. */
final class Peers {
  private static final Map<Library, List<String>> NONSTIFF =
      new EnumMap<>(
          Map.of(
              ODEON, List.of("dormandPrince853", "verner76", "verner87", "verner98", "adams"),
              HIPPARCHUS,
                  List.of(
                      "DormandPrince54", "DormandPrince853", "GraggBulirschStoer", "AdamsMoulton"),
              COMMONS_MATH, List.of("DormandPrince54", "DormandPrince853", "GraggBulirschStoer"),
              ODEINT,
                  List.of(
                      "runge_kutta_dopri5",
                      "runge_kutta_cash_karp54",
                      "runge_kutta_fehlberg78",
                      "bulirsch_stoer")));
  private static final Map<Library, List<String>> STIFF =
      new EnumMap<>(Map.of(ODEON, List.of("rodas5P", "radau5", "bdf"), CVODE, List.of("BDF")));

  private final Stopwatch stopwatch;
  private final Path plots;

  Peers(Stopwatch stopwatch, Path plots) {
    this.stopwatch = stopwatch;
    this.plots = plots;
  }

  void nonstiff() {
    race("Non-stiff problems, error 1e-9", 1e-9, NONSTIFF, Problems.ARENSTORF, Problems.PLEIADES);
  }

  void stiff() {
    race(
        "Stiff problems, error 1e-6",
        1e-6,
        STIFF,
        Problems.ROBER,
        Problems.VDPOL,
        Problems.HIRES,
        Problems.OREGO,
        Problems.POLLU,
        Problems.BRUSSELATOR_PDE);
  }

  void symplectic() {
    Table table =
        new Table(
            "The same symplectic table, 20,000 steps",
            "problem",
            "table",
            "Odeon's error",
            "odeint's error",
            "Odeon",
            "odeint",
            "over Odeon's");
    for (Problem problem : List.of(Problems.KEPLER, Problems.OUTER_SOLAR_SYSTEM)) {
      for (String name : List.of("leapfrog", "BLANES_MOAN_NYSTROM_4")) {
        Task ours = new Task(ODEON, problem, name, problem.endTime() / 20_000, problem.endTime());
        Task theirs =
            new Task(
                ODEINT,
                problem,
                name.equals("leapfrog") ? "velocity_verlet" : name,
                ours.tolerance(),
                ours.end());
        double[] times =
            Stopwatch.inTurns(
                List.of(
                    () -> stopwatch.warm(ours),
                    () -> stopwatch.has(ODEINT) ? stopwatch.warm(theirs) : Double.NaN));
        double own = times[0];
        double peer = times[1];
        table.row(
            problem.name(),
            name,
            Table.error(stopwatch.trial(ours, 0).error()),
            Table.error(stopwatch.trial(theirs, 0).error()),
            Table.time(own),
            Table.time(peer),
            Table.number(peer / own));
      }
    }
  }

  private void race(
      String title, double error, Map<Library, List<String>> methods, Problem... problems) {
    Table table =
        new Table(
            title,
            "problem",
            "library",
            "best method",
            "tolerance",
            "error",
            "time",
            "over Odeon's");
    for (Problem problem : problems) {
      Race race = new Race(stopwatch, problem, error);
      double ours = Double.NaN;
      for (Map.Entry<Library, List<String>> entry : methods.entrySet()) {
        Library library = entry.getKey();
        Optional<Trial> best =
            stopwatch.has(library) ? race.best(library, entry.getValue()) : Optional.empty();
        if (best.isEmpty()) {
          table.row(
              problem.name(),
              library.title,
              stopwatch.has(library) ? "none is accurate enough" : "not installed",
              "",
              "",
              "",
              "");
          continue;
        }
        Task task = best.get().task();
        double seconds = stopwatch.warm(task);
        ours = library == ODEON ? seconds : ours;
        table.row(
            problem.name(),
            library.title,
            task.method(),
            Table.error(task.tolerance()),
            Table.error(best.get().error()),
            Table.time(seconds),
            Table.number(seconds / ours));
      }
      race.save(plots.resolve(problem.name() + ".png"));
    }
  }
}
