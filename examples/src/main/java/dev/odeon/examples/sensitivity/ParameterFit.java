package dev.odeon.examples.sensitivity;

import dev.odeon.Output;
import dev.odeon.Solver;
import dev.odeon.plot.Plot;
import dev.odeon.plot.Plots;
import dev.odeon.sensitivity.Sensitivities;
import java.io.PrintStream;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.stream.IntStream;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;

/** Fits the four rates of {@link LotkaVolterra} to noisy counts, by the Gauss-Newton method. */
public final class ParameterFit {
  static final LotkaVolterra TRUTH = new LotkaVolterra(1.5, 1, 3, 1);
  static final LotkaVolterra GUESS = new LotkaVolterra(1.3, 0.8, 2.8, 0.8);

  private static final List<String> RATES = List.of("birth", "predation", "death", "conversion");
  private static final LotkaVolterra.State START = new LotkaVolterra.State(1, 1);
  private static final double END = 10;
  private static final double[] TIMES =
      IntStream.rangeClosed(1, 40).mapToDouble(k -> k * END / 40).toArray();

  private ParameterFit() {}

  /** Makes data from known rates, recovers the rates and draws the fit. */
  public static void run(Path plots, PrintStream out) {
    double[][] counts = observe(0.1);
    LotkaVolterra fitted = fit(counts);
    out.println("true rates:  " + describe(TRUTH));
    out.println("first guess: " + describe(GUESS));
    out.println("fitted:      " + describe(fitted));
    Plot plot =
        Plots.timeSeries(solver(fitted).solve(START, 0, END))
            .overlay(Plots.dots("prey counted", TIMES, counts[0]))
            .overlay(Plots.dots("predators counted", TIMES, counts[1]))
            .title("Lotka-Volterra, fitted to noisy counts")
            .yLabel("population");
    out.println("Wrote " + plot.save(plots.resolve("parameter-fit.png")));
  }

  /** Returns each species' counts, with normal errors of the given deviation. */
  static double[][] observe(double deviation) {
    var truth = solver(TRUTH).output(Output.at(TIMES)).solve(START, 0, END);
    Random random = new Random(1);
    double[][] counts = {truth.values("prey"), truth.values("predators")};
    for (double[] species : counts) {
      Arrays.setAll(species, k -> species[k] + deviation * random.nextGaussian());
    }
    return counts;
  }

  /** Takes in the data bit by bit, since a long record has a local minimum for each wrong phase. */
  static LotkaVolterra fit(double[][] counts) {
    LotkaVolterra model = GUESS;
    for (int used = TIMES.length / 4; used <= TIMES.length; used *= 2) {
      for (int iteration = 0; iteration < 6; iteration++) {
        model = improve(model, counts, used);
      }
    }
    return model;
  }

  private static LotkaVolterra improve(LotkaVolterra model, double[][] counts, int used) {
    var run =
        Sensitivities.of(solver(model)).withoutInitialState().solve(START, 0, TIMES[used - 1]);
    var jacobian = new DMatrixRMaj(2 * used, RATES.size());
    var misfit = new DMatrixRMaj(2 * used, 1);
    for (int k = 0; k < used; k++) {
      LotkaVolterra.State state = run.solution().at(TIMES[k]);
      misfit.set(2 * k, counts[0][k] - state.prey());
      misfit.set(2 * k + 1, counts[1][k] - state.predators());
      for (int j = 0; j < RATES.size(); j++) {
        double[] change = run.toParameter(RATES.get(j), TIMES[k]);
        jacobian.set(2 * k, j, change[0]);
        jacobian.set(2 * k + 1, j, change[1]);
      }
    }
    var step = new DMatrixRMaj(RATES.size(), 1);
    CommonOps_DDRM.solve(jacobian, misfit, step);
    // Far from the fit the linear model overshoots, so no rate may change by more than a fifth.
    double[] rates = {model.birth(), model.predation(), model.death(), model.conversion()};
    double damping = 1;
    for (int j = 0; j < rates.length; j++) {
      damping = Math.min(damping, 0.2 * rates[j] / Math.abs(step.get(j)));
    }
    for (int j = 0; j < rates.length; j++) {
      rates[j] += damping * step.get(j);
    }
    return new LotkaVolterra(rates[0], rates[1], rates[2], rates[3]);
  }

  private static Solver<LotkaVolterra.State> solver(LotkaVolterra model) {
    return Solver.of(new LotkaVolterraOde(model));
  }

  private static String describe(LotkaVolterra model) {
    return String.format(
        Locale.ROOT,
        "birth %.3f, predation %.3f, death %.3f, conversion %.3f",
        model.birth(),
        model.predation(),
        model.death(),
        model.conversion());
  }
}
