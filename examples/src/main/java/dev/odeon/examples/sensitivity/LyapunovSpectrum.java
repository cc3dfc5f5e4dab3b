package dev.odeon.examples.sensitivity;

import dev.odeon.Output;
import dev.odeon.Solver;
import dev.odeon.examples.models.Lorenz;
import dev.odeon.examples.models.LorenzOde;
import dev.odeon.plot.Plot;
import dev.odeon.plot.Plots;
import dev.odeon.sensitivity.Sensitivities;
import java.io.PrintStream;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Locale;
import java.util.stream.IntStream;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.ejml.dense.row.factory.DecompositionFactory_DDRM;

/**
 * The Lyapunov exponents of the Lorenz attractor. A frame of directions is carried along by the
 * sensitivities and made orthonormal again after each interval; the exponents are the mean rates at
 * which its vectors stretch.
 */
public final class LyapunovSpectrum {
  /** Over this time the directions part by a factor of 2,000, which costs few digits. */
  private static final double INTERVAL = 0.5;

  private LyapunovSpectrum() {}

  /** Prints the exponents, and draws how their estimates settle. */
  public static void run(Path plots, PrintStream out) {
    int intervals = 4000;
    double[][] estimates = estimates(intervals);
    double[] last = Arrays.stream(estimates).mapToDouble(row -> row[intervals - 1]).toArray();
    out.printf(Locale.ROOT, "exponents: %.3f, %.3f, %.3f%n", last[0], last[1], last[2]);
    out.printf(
        Locale.ROOT,
        "their sum: %.6f; the divergence: %.6f%n",
        Arrays.stream(last).sum(),
        -41.0 / 3);
    double[] times = IntStream.rangeClosed(1, intervals).mapToDouble(k -> k * INTERVAL).toArray();
    Plot plot =
        Plots.line("first", times, estimates[0])
            .overlay(Plots.line("second", times, estimates[1]))
            .overlay(Plots.line("third", times, estimates[2]))
            .logX()
            .xLabel("t")
            .yLabel("mean rate of stretching")
            .title("Lyapunov exponents of the Lorenz attractor");
    out.println("Wrote " + plot.save(plots.resolve("lyapunov-spectrum.png")));
  }

  /** Returns, for each exponent, its estimate after each interval. */
  static double[][] estimates(int intervals) {
    var solver = Solver.of(new LorenzOde(new Lorenz(10, 28, 8.0 / 3))).output(Output.finalState());
    var sensitivities = Sensitivities.of(solver).parameters();
    Lorenz.State state = solver.solve(new Lorenz.State(1, 0, 0), 0, 50).finalState();
    DMatrixRMaj frame = CommonOps_DDRM.identity(3);
    var qr = DecompositionFactory_DDRM.qr(3, 3);
    double[] stretch = new double[3];
    double[][] estimates = new double[3][intervals];
    for (int k = 0; k < intervals; k++) {
      var change = sensitivities.solve(state, 0, INTERVAL);
      state = change.finalState();
      qr.decompose(CommonOps_DDRM.mult(new DMatrixRMaj(change.toInitialState()), frame, null));
      frame = qr.getQ(null, true);
      DMatrixRMaj triangle = qr.getR(null, true);
      for (int i = 0; i < 3; i++) {
        stretch[i] += Math.log(Math.abs(triangle.get(i, i)));
        estimates[i][k] = stretch[i] / ((k + 1) * INTERVAL);
      }
    }
    return estimates;
  }
}
