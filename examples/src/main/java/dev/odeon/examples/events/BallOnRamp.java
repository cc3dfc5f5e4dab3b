package dev.odeon.examples.events;

import dev.odeon.Solution;
import dev.odeon.Solver;
import dev.odeon.annotations.Event;
import dev.odeon.annotations.Ode;
import dev.odeon.annotations.OnEvent;
import dev.odeon.annotations.Rhs;
import dev.odeon.plot.Plot;
import dev.odeon.plot.Plots;
import java.io.PrintStream;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Locale;
import java.util.stream.IntStream;

/** A ball bounces down a ramp and along the floor, and keeps a part of its speed at each bounce. */
public final class BallOnRamp {
  private static final int BOUNCES = 12;

  /** A ramp from (0, 1) to (1, 0), with ripples of the given height. */
  @Ode(kernels = {})
  record Ramp(double restitution, double ripples) {
    record State(double x, double y, double vx, double vy) {}

    @Rhs
    State derivative(State s) {
      return new State(s.vx, s.vy, 0, -9.8);
    }

    @Event(direction = Event.Direction.FALLING, stopAfter = BOUNCES)
    double contact(State s) {
      return s.y - height(s.x);
    }

    /** Mirrors the velocity in the tangent. */
    @OnEvent("contact")
    State bounce(State s) {
      double slope = slope(s.x);
      double normal = 2 * (s.vy - slope * s.vx) / (1 + slope * slope);
      return new State(
          s.x, s.y, restitution * (s.vx + normal * slope), restitution * (s.vy - normal));
    }

    double height(double x) {
      return x < 1 ? 1 - x + ripples * Math.sin(11 * Math.PI * x) : 0;
    }

    private double slope(double x) {
      return x < 1 ? -1 + 11 * Math.PI * ripples * Math.cos(11 * Math.PI * x) : 0;
    }
  }

  private BallOnRamp() {}

  /** Plots the ball's path on a straight ramp and on a rippled one. */
  public static void run(Path plots, PrintStream out) {
    Plot picture =
        report("Straight", new Ramp(0.7, 0), out)
            .beside(report("Rippled", new Ramp(0.75, 0.02), out));
    out.println("Wrote " + picture.save(plots.resolve("ball-on-ramp.png")));
  }

  static Solution<Ramp.State> drop(Ramp ramp) {
    return Solver.of(new RampOde(ramp))
        .solve(new Ramp.State(0, 1.25, 0, 0), 0, Double.POSITIVE_INFINITY);
  }

  private static Plot report(String name, Ramp ramp, PrintStream out) {
    Solution<Ramp.State> path = drop(ramp);
    double reach = path.finalState().x();
    out.printf(
        Locale.ROOT,
        "%s ramp: bounce %d is at t = %.5f, x = %.5f%n",
        name,
        path.events().size(),
        path.finalTime(),
        reach);
    double[] x = IntStream.rangeClosed(0, 500).mapToDouble(i -> reach * i / 500).toArray();
    return Plots.phasePortrait(path, "x", "y")
        .overlay(Plots.line("ground", x, Arrays.stream(x).map(ramp::height).toArray()))
        .legend("ball", "ground")
        .title(name + " ramp");
  }
}
