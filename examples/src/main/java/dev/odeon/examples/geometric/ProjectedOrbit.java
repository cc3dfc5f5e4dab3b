package dev.odeon.examples.geometric;

import dev.odeon.Methods;
import dev.odeon.Solution;
import dev.odeon.Solver;
import dev.odeon.annotations.Hamiltonian;
import dev.odeon.annotations.Invariant;
import dev.odeon.annotations.Momentum;
import dev.odeon.annotations.Ode;
import dev.odeon.annotations.Position;
import dev.odeon.method.Method;
import dev.odeon.method.Projection;
import dev.odeon.plot.Plot;
import dev.odeon.plot.Plots;
import java.io.PrintStream;
import java.nio.file.Path;
import java.util.Locale;

/**
 * A precessing orbit by Euler's method, projected onto its invariants after each step. One
 * invariant isn't enough to keep the orbit's shape.
 */
public final class ProjectedOrbit {
  @Ode(kernels = {})
  record PerturbedKepler() {
    record State(
        @Position double x, @Position double y, @Momentum double px, @Momentum double py) {}

    @Hamiltonian
    double energy(State s) {
      double r = Math.hypot(s.x, s.y);
      return (s.px * s.px + s.py * s.py) / 2 - 1 / r - 1 / (400 * r * r * r);
    }

    @Invariant
    double angularMomentum(State s) {
      return s.x * s.py - s.y * s.px;
    }
  }

  private ProjectedOrbit() {}

  /** Plots the orbit without projection, and with it onto one and both invariants. */
  public static void run(Path plots, PrintStream out) {
    Projection projection = Methods.projection(Methods.euler());
    out.println("projected onto    final error in energy  in angular momentum");
    Plot picture =
        report("nothing", Methods.euler(), out)
            .beside(report("energy", projection.onto("energy"), out))
            .beside(report("angular momentum", projection.onto("angularMomentum"), out))
            .beside(report("both", projection, out))
            .size(1800, 450);
    out.println("Wrote " + picture.save(plots.resolve("projected-orbit.png")));
  }

  static Solution<PerturbedKepler.State> solve(Method method) {
    return Solver.of(new PerturbedKeplerOde(new PerturbedKepler()))
        .method(method)
        .stepSize(0.03)
        .solve(new PerturbedKepler.State(0.4, 0, 0, 2), 0, 100);
  }

  private static Plot report(String kept, Method method, PrintStream out) {
    Solution<PerturbedKepler.State> orbit = solve(method);
    int last = orbit.sampleCount() - 1;
    out.printf(
        Locale.ROOT,
        "%-16s  %21.1e  %19.1e%n",
        kept,
        orbit.invariantErrors("energy")[last],
        orbit.invariantErrors("angularMomentum")[last]);
    return Plots.phasePortrait(orbit, "x", "y").title("Projected onto " + kept);
  }
}
