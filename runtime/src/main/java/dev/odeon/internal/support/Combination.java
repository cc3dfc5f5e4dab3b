package dev.odeon.internal.support;

import static dev.odeon.spi.Arithmetic.fma;

import java.util.Arrays;

/** A weighted sum of stage vectors that skips the zero weights and takes up to three a pass. */
public final class Combination {
  private final int[] stages;
  private final double[] weights;

  /** Makes the sum in which stage {@code j} has {@code weightOfStage[j]}. */
  public Combination(double[] weightOfStage) {
    int count = 0;
    int[] used = new int[weightOfStage.length];
    double[] nonZero = new double[weightOfStage.length];
    for (int j = 0; j < weightOfStage.length; j++) {
      if (weightOfStage[j] != 0) {
        used[count] = j;
        nonZero[count++] = weightOfStage[j];
      }
    }
    stages = Arrays.copyOf(used, count);
    weights = Arrays.copyOf(nonZero, count);
  }

  /** Makes one sum per row. */
  public static Combination[] ofRows(double[][] rows) {
    Combination[] sums = new Combination[rows.length];
    for (int i = 0; i < rows.length; i++) {
      sums[i] = new Combination(rows[i]);
    }
    return sums;
  }

  /** {@code out = factor * sum}. */
  public void apply(double factor, double[][] k, double[] out) {
    int count = stages.length;
    int done = Math.min(count, 2);
    if (done == 0) {
      Arrays.fill(out, 0);
    } else if (done == 1) {
      Vectors.scale(factor * weights[0], k[stages[0]], out);
    } else {
      setTwo(factor * weights[0], k[stages[0]], factor * weights[1], k[stages[1]], out);
    }
    addRest(done, out, factor, k, out);
  }

  /** {@code out = base + factor * sum}; {@code out} may be {@code base}. */
  public void addTo(double[] base, double factor, double[][] k, double[] out) {
    if (stages.length == 0) {
      Vectors.copy(base, out);
    }
    addRest(0, base, factor, k, out);
  }

  private void addRest(int first, double[] base, double factor, double[][] k, double[] out) {
    int j = first;
    double[] sum = base;
    for (; j + 3 <= stages.length; j += 3, sum = out) {
      double a = factor * weights[j];
      double b = factor * weights[j + 1];
      double c = factor * weights[j + 2];
      addThree(sum, a, k[stages[j]], b, k[stages[j + 1]], c, k[stages[j + 2]], out);
    }
    if (j + 2 == stages.length) {
      addTwo(
          sum, factor * weights[j], k[stages[j]], factor * weights[j + 1], k[stages[j + 1]], out);
    } else if (j < stages.length) {
      Vectors.addScaled(sum, factor * weights[j], k[stages[j]], out);
    }
  }

  private static void setTwo(double a, double[] u, double b, double[] v, double[] out) {
    for (int i = 0; i < out.length; i++) {
      out[i] = fma(b, v[i], a * u[i]);
    }
  }

  private static void addTwo(
      double[] base, double a, double[] u, double b, double[] v, double[] out) {
    for (int i = 0; i < out.length; i++) {
      out[i] = base[i] + fma(b, v[i], a * u[i]);
    }
  }

  private static void addThree(
      double[] base,
      double a,
      double[] u,
      double b,
      double[] v,
      double c,
      double[] w,
      double[] out) {
    for (int i = 0; i < out.length; i++) {
      out[i] = base[i] + fma(c, w[i], fma(b, v[i], a * u[i]));
    }
  }
}
