package dev.odeon.examples.events;

import dev.odeon.Methods;
import dev.odeon.Output;
import dev.odeon.Solution;
import dev.odeon.Solver;
import dev.odeon.annotations.Event;
import dev.odeon.annotations.Hamiltonian;
import dev.odeon.annotations.Momentum;
import dev.odeon.annotations.Ode;
import dev.odeon.annotations.Position;
import dev.odeon.method.Method;
import dev.odeon.plot.Plot;
import dev.odeon.plot.Plots;
import java.io.PrintStream;
import java.nio.file.Path;
import java.util.Locale;

/**
 * Where a star in the potential of Hénon and Heiles (1964) crosses the plane x = 0. The true points
 * lie on closed curves. A symplectic method draws them, and a Runge-Kutta method smears them.
 */
public final class PoincareSection {
  @Ode(kernels = {})
  record HenonHeiles() {
    record State(
        @Position double x, @Position double y, @Momentum double px, @Momentum double py) {}

    @Hamiltonian
    double energy(State s) {
      double kinetic = (s.px * s.px + s.py * s.py) / 2;
      return kinetic + (s.x * s.x + s.y * s.y) / 2 + s.x * s.x * s.y - s.y * s.y * s.y / 3;
    }

    @Event
    double plane(State s) {
      return s.x;
    }
  }

  private PoincareSection() {}

  /** Plots the section by two methods of order 4, with the same steps. */
  public static void run(Path plots, PrintStream out) {
    Plot picture = report(Methods.rungeKutta4(), out).beside(report(Methods.symplectic(4), out));
    out.println("Wrote " + picture.save(plots.resolve("poincare-section.png")));
  }

  static Solution<HenonHeiles.State> solve(Method method) {
    return Solver.of(new HenonHeilesOde(new HenonHeiles()))
        .method(method)
        .stepSize(0.25)
        .output(Output.finalState())
        .solve(new HenonHeiles.State(0.12, 0.12, 0.12, 0.12), 0, 10_000);
  }

  private static Plot report(Method method, PrintStream out) {
    Solution<HenonHeiles.State> orbit = solve(method);
    out.printf(
        Locale.ROOT,
        "%-13s %d crossings; relative change of energy %.1e%n",
        method.name(),
        orbit.events().size(),
        orbit.invariantErrors("energy")[0] / orbit.initialInvariant("energy"));
    return Plots.poincareSection(orbit, "y", "py", "plane").title(method.name());
  }
}
