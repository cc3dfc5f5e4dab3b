package dev.odeon.internal.extrapolation;

import dev.odeon.internal.support.Vectors;
import java.util.Arrays;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;

/**
 * The weights that turn the samples of so many rows into dense output. They are worked out once for
 * each grid, and shared by all runs.
 */
final class GridWeights {
  private static final Map<Key, GridWeights> KNOWN = new ConcurrentHashMap<>();

  /**
   * The interpolant's terms, as a series of Chebyshev polynomials: weights for the powers
   * themselves would be so large as to lose many digits.
   */
  final double[][] series;

  /** At {@code [j][m]}, the coefficient of {@code s^m} in the j-th Chebyshev polynomial. */
  final double[][] powers;

  /** The difference from a fit of lower order, at a few points. */
  final double[][] probes;

  private record Key(Grid grid, int rows) {}

  static GridWeights of(Grid grid, int rows) {
    return KNOWN.computeIfAbsent(new Key(grid, rows), key -> new GridWeights(grid, rows));
  }

  private GridWeights(Grid grid, int rows) {
    GridFit fit = new GridFit(grid, rows, false);
    int count = grid.samples(rows) - 1;
    double[] thetas = new double[count];
    Arrays.setAll(thetas, i -> (1 + Math.cos(angle(i, count))) / 2);
    double[][] deviations = fit.deviations(thetas);
    series = new double[count][grid.total(rows)];
    powers = new double[count][count];
    for (int j = 0; j < count; j++) {
      for (int i = 0; i < count; i++) {
        double share = (j == 0 ? 1.0 : 2.0) / count * Math.cos(j * angle(i, count));
        Vectors.addScaled(
            series[j], share / (thetas[i] * (1 - thetas[i])), deviations[i], series[j]);
      }
      for (int m = 0; m <= j; m++) {
        double raised = m == 0 ? 0 : powers[j - 1][m - 1];
        powers[j][m] = j < 2 ? (m == j ? 1 : 0) : 2 * raised - powers[j - 2][m];
      }
    }
    probes = rows < 2 ? new double[0][] : probes(grid, rows, fit);
  }

  /** Interpolation at equal distances errs most in the first and last gaps. */
  private static double[][] probes(Grid grid, int rows, GridFit fit) {
    double gap = 1.0 / grid.samples(rows);
    double[] thetas = {gap / 3, 0.45, 1 - gap / 3};
    double[][] probes = fit.deviations(thetas);
    double[][] reduced = new GridFit(grid, rows, true).deviations(thetas);
    for (int j = 0; j < probes.length; j++) {
      Vectors.addScaled(probes[j], -1, reduced[j], probes[j]);
    }
    return probes;
  }

  private static double angle(int i, int count) {
    return Math.PI * (i + 0.5) / count;
  }
}
