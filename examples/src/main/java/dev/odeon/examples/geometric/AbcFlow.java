package dev.odeon.examples.geometric;

import dev.odeon.EventOccurrence;
import dev.odeon.Methods;
import dev.odeon.Output;
import dev.odeon.Solver;
import dev.odeon.annotations.Ode;
import dev.odeon.annotations.Part;
import dev.odeon.plot.Plot;
import dev.odeon.plot.Plots;
import dev.odeon.system.Trigger;
import java.io.PrintStream;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.function.ToDoubleFunction;

/**
 * The flow of Arnold, Beltrami and Childress, by a splitting that keeps volume. One part doesn't
 * depend on the variable that it changes, so the processor derives its exact flow. The other is a
 * Hamiltonian system in x and z, whose areas the implicit midpoint rule keeps.
 */
public final class AbcFlow {
  private static final double TURN = 2 * Math.PI;

  /** Values of x and z in the plane y = 0, some on tubes and some in the chaos between them. */
  private static final double[][] STARTS = {
    {4.268, 0.995}, {1.679, 2.126}, {2.919, 4.939}, {3.153, 4.927}, {0.983, 1.707},
    {0.409, 4.170}, {6.091, 2.374}, {6.262, 1.499}, {1.005, 1.375}, {1.588, 1.304},
    {3.622, 2.290}, {0.031, 4.307}, {5.906, 5.000}
  };

  @Ode(kernels = {})
  record Abc(double a, double b, double c) {
    record State(double x, double y, double z) {}

    @Part
    State alongY(State s) {
      return new State(0, b * Math.sin(s.x) + a * Math.cos(s.z), 0);
    }

    @Part
    State acrossY(State s) {
      return new State(
          a * Math.sin(s.z) + c * Math.cos(s.y), 0, c * Math.sin(s.y) + b * Math.cos(s.x));
    }
  }

  private AbcFlow() {}

  /** Plots where some streamlines cross the plane y = 0 of the periodic cell. */
  public static void run(Path plots, PrintStream out) {
    Solver<Abc.State> solver =
        solver(new Abc(1, 1, 0.75), 0.25)
            .event(Trigger.onZero("plane", (t, y) -> Math.sin(y[1] / 2)));
    List<Abc.State> crossings =
        Arrays.stream(STARTS)
            .map(start -> solver.solve(new Abc.State(start[0], 0, start[1]), 0, 1000))
            .flatMap(streamline -> streamline.events().stream())
            .map(EventOccurrence::state)
            .toList();

    out.println(STARTS.length + " streamlines cross the plane " + crossings.size() + " times");
    Plot section =
        Plots.dots("", inCell(crossings, Abc.State::x), inCell(crossings, Abc.State::z))
            .title("ABC flow at y = 0")
            .yLabel("z");
    out.println("Wrote " + section.save(plots.resolve("abc-flow.png")));
  }

  static Solver<Abc.State> solver(Abc flow, double step) {
    return Solver.of(new AbcOde(flow))
        .method(Methods.splitting().part("acrossY", Methods.implicitMidpoint()))
        .stepSize(step)
        .output(Output.finalState());
  }

  private static double[] inCell(List<Abc.State> states, ToDoubleFunction<Abc.State> coordinate) {
    return states.stream()
        .mapToDouble(coordinate)
        .map(x -> x - TURN * Math.floor(x / TURN))
        .toArray();
  }
}
