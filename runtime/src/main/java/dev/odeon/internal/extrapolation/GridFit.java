package dev.odeon.internal.extrapolation;

import dev.odeon.internal.support.Vectors;
import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * The linear map from the samples of some rows to the solution within the step.
 *
 * <p>The samples are values of {@code y(θ) + Σ e_m(θ) h^(p + m w)}, each row at its own {@code h}.
 * They are interpolated in both variables, in Newton's form: a polynomial in {@code θ} through the
 * finest row; then one through what is left of the next row, times a function of {@code h} that
 * vanishes on the finest; and so on. A coarse row has few samples, but its term carries a high
 * power of the step, so a low degree is enough there. Setting {@code h = 0} gives {@code y}.
 */
final class GridFit {
  private final Grid grid;
  private final int rows;

  /** By level, from the finest row down: the nodes, and their samples (-1 for the start). */
  private final double[][] nodes;

  private final int[][] sampleOfNode;

  /** At {@code [m][l]}, the m-th function of h at level l; the last column is at h = 0. */
  private final double[][] basis;

  /**
   * Fits the first so many rows. A reduced fit, for an error estimate, does without the coarsest
   * row and without a sample from the middle of each other one.
   */
  GridFit(Grid grid, int rows, boolean reduced) {
    this.grid = grid;
    this.rows = rows;
    int levels = reduced ? rows - 1 : rows;
    nodes = new double[levels][];
    sampleOfNode = new int[levels][];
    for (int level = 0; level < levels; level++) {
      int row = rows - level;
      int count = grid.samples(row);
      int omitted = reduced ? count / 2 : -1;
      int[] kept = IntStream.rangeClosed(0, count).filter(i -> i != omitted).toArray();
      int offset = grid.total(row - 1) - 1;
      nodes[level] = Arrays.stream(kept).mapToDouble(i -> (double) i / count).toArray();
      sampleOfNode[level] = Arrays.stream(kept).map(i -> i == 0 ? -1 : offset + i).toArray();
    }
    basis = newtonBasis(levels);
  }

  /** Returns the weights of the samples in the solution's distance from its chord, at each θ. */
  double[][] deviations(double[] thetas) {

    double[] end = weights(1);
    double[][] deviations = new double[thetas.length][];
    for (int j = 0; j < thetas.length; j++) {
      deviations[j] = weights(thetas[j]);
      Vectors.addScaled(deviations[j], -thetas[j], end, deviations[j]);
    }
    return deviations;
  }

  /** Finds the weights that are exact for each term of Newton's form, from the last term back. */
  private double[] weights(double theta) {
    int levels = nodes.length;
    double[][] byLevel = new double[levels][];
    double[] weights = new double[grid.total(rows)];
    for (int m = levels - 1; m >= 0; m--) {
      byLevel[m] = new double[nodes[m].length];
      addLagrange(nodes[m], theta, basis[m][levels] / basis[m][m], byLevel[m]);
      for (int level = m + 1; level < levels; level++) {
        for (int i = 0; i < nodes[level].length; i++) {
          double share = byLevel[level][i] * basis[m][level] / basis[m][m];
          addLagrange(nodes[m], nodes[level][i], -share, byLevel[m]);
        }
      }
      for (int i = 0; i < nodes[m].length; i++) {
        if (sampleOfNode[m][i] >= 0) {
          weights[sampleOfNode[m][i]] = byLevel[m][i];
        }
      }
    }
    return weights;
  }

  /** The functions 1 and {@code h^p} times Newton's products in {@code h^w}, made triangular. */
  private double[][] newtonBasis(int levels) {
    Expansion expansion = grid.expansion();
    double[] h = new double[levels + 1];
    for (int level = 0; level < levels; level++) {
      h[level] = 1.0 / grid.substeps(rows - level);
    }
    double[][] functions = new double[levels][levels + 1];
    Arrays.fill(functions[0], 1);
    for (int m = 1; m < levels; m++) {
      for (int level = 0; level < levels; level++) {
        functions[m][level] = Math.pow(h[level], expansion.first());
        for (int finer = 0; finer < m - 1; finer++) {
          functions[m][level] *=
              Math.pow(h[level], expansion.spacing()) - Math.pow(h[finer], expansion.spacing());
        }
      }
      double share = functions[m][m - 1] / functions[m - 1][m - 1];
      Vectors.addScaled(functions[m], -share, functions[m - 1], functions[m]);
    }
    return functions;
  }

  /** Adds {@code scale} times each Lagrange polynomial of the nodes, at {@code theta}. */
  private static void addLagrange(double[] nodes, double theta, double scale, double[] sums) {
    for (int i = 0; i < nodes.length; i++) {
      double numerator = scale;
      double denominator = 1;
      for (int other = 0; other < nodes.length; other++) {
        if (other != i) {
          numerator *= theta - nodes[other];
          denominator *= nodes[i] - nodes[other];
        }
      }
      sums[i] += numerator / denominator;
    }
  }
}
