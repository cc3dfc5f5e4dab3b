package dev.odeon.examples;

import dev.odeon.Methods;
import dev.odeon.Output;
import dev.odeon.Solution;
import dev.odeon.Solver;
import dev.odeon.compare.Comparison;
import dev.odeon.compare.ComparisonTable;
import dev.odeon.examples.models.Kepler;
import dev.odeon.examples.models.KeplerOde;
import dev.odeon.examples.models.Lorenz;
import dev.odeon.examples.models.LorenzOde;
import dev.odeon.examples.models.Robertson;
import dev.odeon.examples.models.RobertsonOde;
import dev.odeon.method.Method;
import dev.odeon.method.SplittingTable;
import dev.odeon.plot.Plot;
import dev.odeon.plot.Plots;
import dev.odeon.problems.Problem;
import dev.odeon.problems.Problems;
import dev.odeon.system.OdeSystem;
import java.io.PrintStream;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Locale;

/** Solves a chaotic, a stiff and a long Hamiltonian problem, and compares them with references. */
public final class Demo {
  private static final String COLUMNS = "%-9s  %-33s  %-16s  %7s  %7s  %9s%n";
  private static final int ORBITS = 1000;
  private static final double PERIOD = 2 * Math.PI;
  private static final int FORCES_PER_ORBIT = 1200;
  private static final Kepler.State PERIHELION = new Kepler.State(0.4, 0, 0, 2);

  /** A solve from time 0, with its true result. The step is 0 if the method chooses its own. */
  record Case<S>(String name, Solver<S> solver, double step, S initial, double end, S reference) {
    static <S> Case<S> of(String name, Solver<S> solver, Problem problem) {
      OdeSystem<S> system = solver.system();
      S reference = system.unpack(problem.reference().orElseThrow().values());
      return new Case<>(
          name, solver, 0, system.unpack(problem.initialState()), problem.endTime(), reference);
    }

    Solution<S> solve(Output output) {
      return (step > 0 ? solver.stepSize(step) : solver).output(output).solve(initial, 0, end);
    }

    /** Returns the error, and the best time of repeated solves. */
    ComparisonTable.Row measure(Duration timing) {
      Comparison<S> alone =
          Comparison.of(solver).methods(solver.method()).reference(reference).timing(timing);
      return (step > 0 ? alone.stepSizes(step) : alone).solve(initial, 0, end).rows().get(0);
    }
  }

  static final Case<Lorenz.State> LORENZ =
      Case.of(
          "Lorenz",
          Solver.of(new LorenzOde(new Lorenz(10, 28, 8.0 / 3)))
              .relativeTolerance(1e-10)
              .absoluteTolerance(1e-10),
          Problems.LORENZ);
  static final Case<Robertson.State> ROBERTSON =
      Case.of(
          "Robertson",
          Solver.of(new RobertsonOde(new Robertson()))
              .method(Methods.rodas5P())
              .absoluteTolerance(1e-16),
          Problems.ROBER);
  static final Case<Kepler.State> SYMPLECTIC =
      kepler(Methods.symplectic(SplittingTable.BLANES_MOAN_NYSTROM_4), 6);
  static final Case<Kepler.State> RUNGE_KUTTA = kepler(Methods.rungeKutta4(), 4);

  private Demo() {}

  /** Prints the table, and writes a picture of each problem. */
  public static void run(Path plots, PrintStream out) {
    out.printf(COLUMNS, "problem", "method", "answer", "error", "steps", "time");
    List.of(LORENZ, ROBERTSON, SYMPLECTIC, RUNGE_KUTTA).forEach(each -> printRow(each, out));
    out.printf(
        "%nThe error is the largest in the final state, against a reference or a closed form.%n"
            + "Kepler goes round %d times, with %d forces an orbit by either method.%n%n",
        ORBITS, FORCES_PER_ORBIT);
    out.println("Wrote " + butterfly().save(plots.resolve("lorenz.png")));
    out.println("Wrote " + reactions().save(plots.resolve("robertson.png")));
    out.println("Wrote " + energyErrors().save(plots.resolve("kepler.png")));
  }

  private static Case<Kepler.State> kepler(Method method, int forcesPerStep) {
    Solver<Kepler.State> solver =
        Solver.of(new KeplerOde(new Kepler(1)))
            .method(method)
            .absoluteTolerance(
                1e-8); // as the relative one, so that errors count absolutely below 1
    double step = PERIOD * forcesPerStep / FORCES_PER_ORBIT;
    return new Case<>("Kepler", solver, step, PERIHELION, ORBITS * PERIOD, PERIHELION);
  }

  private static void printRow(Case<?> task, PrintStream out) {
    ComparisonTable.Row row = task.measure(Duration.ofMillis(250));
    Solution<?> solution = task.solve(Output.finalState());
    String variable = solution.variableNames().get(0);
    out.printf(
        COLUMNS,
        task.name,
        solution.methodName(),
        String.format(Locale.ROOT, "%s = %.7g", variable, solution.value(0, 0)),
        String.format(Locale.ROOT, "%.1e", row.error()),
        solution.statistics().steps(),
        String.format(Locale.ROOT, "%.3f ms", 1e3 * row.seconds()));
  }

  private static Plot butterfly() {
    Solution<Lorenz.State> longer = LORENZ.solver.solve(LORENZ.initial, 0, 60);
    return Plots.phasePortrait(longer, "x", "z").title("Lorenz, to t = 60");
  }

  private static Plot reactions() {
    Solution<Robertson.State> solution = ROBERTSON.solve(Output.dense());
    return Plots.timeSeries(solution)
        .logX()
        .logY()
        .xRange(1e-5, 1e11)
        .yRange(1e-14, 10)
        .title("Robertson")
        .yLabel("concentration");
  }

  private static Plot energyErrors() {
    // A little over a period, so that the samples wander round the orbit.
    Output samples = Output.every(1.015 * PERIOD);
    return Plots.invariantError("energy", RUNGE_KUTTA.solve(samples), SYMPLECTIC.solve(samples))
        .legend("Runge-Kutta, order 4", "symplectic, order 4")
        .title("Kepler, " + ORBITS + " orbits with equally many forces");
  }
}
