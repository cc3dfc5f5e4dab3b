package dev.odeon.spi;

import dev.odeon.system.ExactFlow;
import dev.odeon.system.VectorField;
import java.util.Arrays;

/**
 * The flow {@code h φ(hA) g(y)} of an affine field {@code g}, where {@code φ(z) = (exp(z) - 1) /
 * z}. It sums the series for a step short enough, and doubles that by {@code E(2h) = 2 E(h) +
 * E(h)²} for {@code E = exp(hA) - I}.
 */
final class LinearFlow implements ExactFlow {
  private static final int TERMS = 14; // enough for a norm of 1/2

  private final VectorField field;
  private final int[][] blocks;
  private final VectorField matrices;
  private final ThreadLocal<double[][]> scratch;

  LinearFlow(VectorField field, int[][] blocks, VectorField matrices) {
    this.field = field;
    this.blocks = blocks;
    this.matrices = matrices;
    int room = Arrays.stream(blocks).mapToInt(block -> block.length * (block.length + 1)).sum();
    scratch = ThreadLocal.withInitial(() -> new double[4][room]);
  }

  @Override
  public void increment(double t, double[] y, double h, double[] increment) {
    double[][] work = scratch.get();
    field.evaluate(t, y, increment);
    matrices.evaluate(t, y, work[0]);
    int offset = 0;
    for (int[] block : blocks) {
      solve(block, work, offset, h, increment);
      offset += block.length * block.length;
    }
  }

  /**
   * Works on the matrix {@code [A g]}, whose exponential holds the increment in its last column.
   */
  private static void solve(int[] block, double[][] work, int offset, double h, double[] slope) {
    int m = block.length;
    int width = m + 1;
    double norm = 0;
    for (int i = 0; i < m; i++) {
      double rowSum = 0;
      for (int j = 0; j < m; j++) {
        rowSum += Math.abs(h * work[0][offset + i * m + j]);
      }
      norm = Math.max(norm, rowSum);
    }
    int doublings = Double.isFinite(norm) ? Math.max(0, Math.getExponent(norm) + 2) : 0;
    double step = Math.scalb(h, -doublings);
    double[] scaled = work[1];
    double[] sum = work[2];
    double[] product = work[3];
    for (int i = 0; i < m; i++) {
      for (int j = 0; j < m; j++) {
        scaled[i * width + j] = step * work[0][offset + i * m + j];
      }
      scaled[i * width + m] = step * slope[block[i]];
    }
    Arrays.fill(sum, 0, m * width, 0);
    for (int term = TERMS; term > 0; term--) {
      multiply(m, scaled, sum, product);
      for (int e = 0; e < m * width; e++) {
        sum[e] = (scaled[e] + product[e]) / term;
      }
    }
    for (int doubling = 0; doubling < doublings; doubling++) {
      multiply(m, sum, sum, product);
      for (int e = 0; e < m * width; e++) {
        sum[e] = 2 * sum[e] + product[e];
      }
    }
    for (int i = 0; i < m; i++) {
      slope[block[i]] = sum[i * width + m];
    }
  }

  private static void multiply(int m, double[] left, double[] right, double[] out) {
    int width = m + 1;
    for (int i = 0; i < m; i++) {
      for (int j = 0; j < width; j++) {
        double sum = 0;
        for (int k = 0; k < m; k++) {
          sum += left[i * width + k] * right[k * width + j];
        }
        out[i * width + j] = sum;
      }
    }
  }
}
