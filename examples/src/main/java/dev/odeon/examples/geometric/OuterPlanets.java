package dev.odeon.examples.geometric;

import dev.odeon.Methods;
import dev.odeon.Output;
import dev.odeon.Solution;
import dev.odeon.Solver;
import dev.odeon.examples.models.OuterSolarSystem;
import dev.odeon.examples.models.OuterSolarSystemOde;
import dev.odeon.method.Method;
import dev.odeon.plot.Plot;
import dev.odeon.plot.Plots;
import dev.odeon.problems.Problems;
import java.io.PrintStream;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;

/**
 * The outer solar system over 200,000 days, with the data of Hairer, Lubich and Wanner (2006). Two
 * methods of order 1 take the same steps; only the symplectic one keeps the planets in orbit.
 */
public final class OuterPlanets {
  private static final List<String> PLANETS =
      List.of("Jupiter", "Saturn", "Uranus", "Neptune", "Pluto");

  private OuterPlanets() {}

  /** Plots the orbits by Euler's method and by its symplectic form, and the errors in energy. */
  public static void run(Path plots, PrintStream out) {
    var euler = solve(Methods.euler(), 10);
    var symplectic = solve(Methods.symplectic(1), 10);
    var leapfrog = solve(Methods.leapfrog(), 10);

    out.println("method         relative change of energy  Jupiter from the Sun (AU)");
    for (var solution : List.of(euler, symplectic, leapfrog)) {
      double[] errors = solution.invariantErrors("energy");
      out.printf(
          Locale.ROOT,
          "%-13s  %25.1e  %25.2f%n",
          solution.methodName(),
          errors[errors.length - 1] / -solution.initialInvariant("energy"),
          distanceFromSun(solution.finalState(), 1));
    }
    Plot picture =
        orbits(euler)
            .beside(orbits(symplectic))
            .beside(
                Plots.invariantError("energy", euler, symplectic, leapfrog)
                    .title("Energy")
                    .xLabel("days"));
    out.println("Wrote " + picture.save(plots.resolve("outer-planets.png")));
  }

  static Solution<OuterSolarSystem.State> solve(Method method, double days) {
    double[] start = Problems.OUTER_SOLAR_SYSTEM.initialState(); // positions, then velocities
    double[] momenta = new double[18];
    Arrays.setAll(momenta, i -> OuterSolarSystem.mass(i / 3) * start[18 + i]);
    return Solver.of(new OuterSolarSystemOde(new OuterSolarSystem()))
        .method(method)
        .stepSize(days)
        .output(Output.every(100))
        .solve(new OuterSolarSystem.State(Arrays.copyOf(start, 18), momenta), 0, 200_000);
  }

  static double distanceFromSun(OuterSolarSystem.State state, int planet) {
    double[] q = state.q();
    int at = 3 * planet;
    return Math.hypot(Math.hypot(q[at] - q[0], q[at + 1] - q[1]), q[at + 2] - q[2]);
  }

  private static Plot orbits(Solution<?> solution) {
    return IntStream.rangeClosed(1, PLANETS.size())
        .mapToObj(
            planet ->
                Plots.line(
                    PLANETS.get(planet - 1),
                    solution.values(3 * planet),
                    solution.values(3 * planet + 1)))
        .reduce(Plot::overlay)
        .orElseThrow()
        .title(solution.methodName())
        .xLabel("x (AU)")
        .yLabel("y (AU)");
  }
}
