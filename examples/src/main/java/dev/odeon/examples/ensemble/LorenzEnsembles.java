package dev.odeon.examples.ensemble;

import dev.odeon.Methods;
import dev.odeon.Solver;
import dev.odeon.ensemble.Ensemble;
import dev.odeon.ensemble.EnsembleSolution;
import dev.odeon.ensemble.Moments;
import dev.odeon.ensemble.Progress;
import dev.odeon.ensemble.Reduction;
import dev.odeon.examples.models.Lorenz;
import dev.odeon.examples.models.LorenzOde;
import dev.odeon.plot.Plot;
import dev.odeon.plot.Plots;
import java.io.PrintStream;
import java.nio.file.Path;
import java.util.SplittableRandom;
import java.util.stream.IntStream;

/**
 * Two ensembles of the Lorenz system. A sweep of rho shows the origin give way to two fixed points,
 * and those to chaos. A tiny cloud of initial states spreads until it covers the attractor.
 */
public final class LorenzEnsembles {
  private static final int SWEEP_SIZE = 20_000;
  private static final int CLOUD_SIZE = 4_000;
  private static final int END = 30;
  private static final double[] TIMES =
      IntStream.rangeClosed(0, 10 * END).mapToDouble(i -> i / 10.0).toArray();

  private static final Solver<Lorenz.State> SOLVER =
      Solver.of(new LorenzOde(new Lorenz(10, 28, 8.0 / 3)))
          .method(Methods.rungeKutta4())
          .stepSize(0.01);

  private LorenzEnsembles() {}

  /** Plots where each member of the sweep ends, and the width of the cloud. */
  public static void run(Path plots, PrintStream out) {
    EnsembleSolution<Lorenz.State> sweep = sweep(SWEEP_SIZE);
    out.println("Sweep: " + sweep);
    double[] rho = IntStream.range(0, SWEEP_SIZE).mapToDouble(i -> rho(i, SWEEP_SIZE)).toArray();
    Plot ends =
        Plots.dots("", rho, sweep.finalValues("x"))
            .xLabel("rho")
            .yLabel("x at t = " + END)
            .title("A sweep of rho");

    Reduction<Moments> cloud = cloud();
    out.println("Cloud: " + cloud);
    out.println("At the end, " + cloud.value());
    double[] deviations =
        IntStream.range(0, TIMES.length)
            .mapToDouble(i -> Math.sqrt(cloud.value().sample(i).variance("x")))
            .toArray();
    Plot spread =
        Plots.line("", TIMES, deviations)
            .logY()
            .xLabel("t")
            .yLabel("standard deviation of x")
            .title("A cloud spreads");

    out.println("Wrote " + ends.beside(spread).save(plots.resolve("lorenz-ensembles.png")));
  }

  static double rho(int index, int size) {
    return 40.0 * index / size;
  }

  static EnsembleSolution<Lorenz.State> sweep(int size) {
    return Ensemble.of(SOLVER, size)
        .system(i -> new LorenzOde(new Lorenz(10, rho(i, size), 8.0 / 3)))
        .initial(i -> new Lorenz.State(1, 0, 0))
        .onProgress(Progress.terminal())
        .solve(0, END);
  }

  /** Keeps no member, so its memory would be the same for a billion. */
  private static Reduction<Moments> cloud() {
    return Ensemble.of(SOLVER, CLOUD_SIZE)
        .initial(LorenzEnsembles::disturbed)
        .samples(TIMES)
        .onProgress(Progress.terminal())
        .moments(0, END);
  }

  /** A generator for each index, so that it doesn't matter which thread asks, or when. */
  private static Lorenz.State disturbed(int index) {
    return new Lorenz.State(-6 + 1e-8 * new SplittableRandom(index).nextGaussian(), -8, 21);
  }
}
