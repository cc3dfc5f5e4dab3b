package dev.odeon.examples.geometric;

import dev.odeon.Methods;
import dev.odeon.Solution;
import dev.odeon.Solver;
import dev.odeon.examples.models.Kepler;
import dev.odeon.examples.models.KeplerOde;
import dev.odeon.method.Method;
import dev.odeon.method.StepContext;
import dev.odeon.method.Stepper;
import dev.odeon.plot.Plot;
import dev.odeon.plot.Plots;
import java.io.PrintStream;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;

/** A method of your own, which the controllers make adaptive and conserving. */
public final class OwnMethod {
  /** The classical Runge-Kutta method. The record's components answer for its name and order. */
  record Rk4(String name, int order) implements Method {
    private static final double[] NODES = {0, 0.5, 0.5, 1};
    private static final double[] WEIGHTS = {1.0 / 6, 1.0 / 3, 1.0 / 3, 1.0 / 6};

    @Override
    public Stepper newStepper(StepContext context) {
      double[] point = new double[context.dimension()];
      double[] slope = new double[context.dimension()];
      return (t, y, h, increment) -> {
        Arrays.fill(increment, 0);
        for (int stage = 0; stage < NODES.length; stage++) {
          for (int i = 0; i < y.length; i++) {
            point[i] = stage == 0 ? y[i] : y[i] + NODES[stage] * h * slope[i];
          }
          context.rhs(t + NODES[stage] * h, point, slope);
          for (int i = 0; i < y.length; i++) {
            increment[i] += WEIGHTS[stage] * h * slope[i];
          }
        }
        return 0; // no estimate of the error
      };
    }
  }

  static final Method RK4 = new Rk4("rk4", 4);

  private OwnMethod() {}

  /** Follows a Kepler orbit with the method alone, and under one and two controllers. */
  public static void run(Path plots, PrintStream out) {
    Solver<Kepler.State> solver = Solver.of(new KeplerOde(new Kepler(1)));
    var fixed = orbit(solver.method(RK4).stepSize(0.02));
    var adaptive = orbit(solver.method(Methods.doubleStep(RK4)));
    var projected = orbit(solver.method(Methods.projection(Methods.doubleStep(RK4))));

    out.println("method                       steps  miss after 10 orbits");
    for (var solution : List.of(fixed, adaptive, projected)) {
      Kepler.State end = solution.finalState();
      out.printf(
          Locale.ROOT,
          "%-27s  %5d  %20.1e%n",
          solution.methodName(),
          solution.statistics().steps(),
          Math.hypot(end.x() - 0.4, end.y()));
    }
    Plot errors = Plots.invariantError("energy", fixed, adaptive, projected).title("Your own RK4");
    out.println("Wrote " + errors.save(plots.resolve("own-method.png")));
  }

  /** Solves ten periods of an orbit of eccentricity 0.6. */
  static Solution<Kepler.State> orbit(Solver<Kepler.State> solver) {
    return solver.solve(new Kepler.State(0.4, 0, 0, 2), 0, 20 * Math.PI);
  }
}
