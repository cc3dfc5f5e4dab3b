package dev.odeon.examples.geometric;

import dev.odeon.Methods;
import dev.odeon.Solution;
import dev.odeon.Solver;
import dev.odeon.examples.models.RigidBody;
import dev.odeon.examples.models.RigidBodyOde;
import dev.odeon.method.Method;
import dev.odeon.plot.Plot;
import dev.odeon.plot.Plots;
import java.io.PrintStream;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;

/**
 * A free rigid body. The processor sees that each part of {@link RigidBody} is a rotation, so a
 * splitting keeps the angular momentum on its sphere to rounding.
 */
public final class SpinningBody {
  private static final RigidBody BODY = new RigidBody(2, 1, 2.0 / 3);

  private SpinningBody() {}

  /** Plots paths of the angular momentum, and the errors of two methods of order 2. */
  public static void run(Path plots, PrintStream out) {
    Solution<RigidBody.State> split = solve(Methods.splitting(), 0.1, 1.1, 1000);
    Solution<RigidBody.State> midpoint = solve(Methods.midpoint(), 0.1, 1.1, 1000);
    for (Solution<RigidBody.State> solution : List.of(split, midpoint)) {
      int last = solution.sampleCount() - 1;
      out.printf(
          Locale.ROOT,
          "%-9s errors at t = 1000: %8.1e in the squared length, %8.1e in the energy%n",
          solution.methodName(),
          solution.invariantErrors("squaredLength")[last],
          solution.invariantErrors("energy")[last]);
    }

    Plot paths =
        IntStream.range(0, 24)
            .mapToObj(i -> solve(Methods.splitting(), 0.1, (i + 0.3) * Math.PI / 12, 60))
            .map(path -> Plots.phasePortrait(path, "x", "z"))
            .reduce(Plot::overlay)
            .orElseThrow();
    Plot picture =
        paths
            .title("The sphere, seen along the middle axis")
            .beside(Plots.invariantError("squaredLength", split, midpoint))
            .beside(Plots.invariantError("energy", split, midpoint));
    out.println("Wrote " + picture.save(plots.resolve("rigid-body.png")));
  }

  /** Starts on the unit sphere, at an angle from the x axis toward the z axis. */
  static Solution<RigidBody.State> solve(Method method, double step, double angle, double until) {
    return Solver.of(new RigidBodyOde(BODY))
        .method(method)
        .stepSize(step)
        .solve(new RigidBody.State(Math.cos(angle), 0, Math.sin(angle)), 0, until);
  }
}
