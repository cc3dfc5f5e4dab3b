package dev.odeon.internal.extrapolation;

import dev.odeon.internal.support.Vectors;
import dev.odeon.method.Interpolant;
import dev.odeon.method.StepContext;
import java.util.Arrays;

/**
 * The dense output of one run. It has rows of its own, on the scheme's {@link Grid}; a row of the
 * table with the same number of substeps is computed only once for both.
 */
final class DenseOutput {
  /** The probes measure the error of a fit of lower order than the one that is used. */
  private static final double SHARE = 0.25;

  private final Substepper substepper;
  private final int[] substeps;
  private final Samples[] rows;
  private final boolean[] isSampled;
  private final DenseWeights[] weights;
  private final double[][] samples;
  private final double[] sum;

  DenseOutput(Substepper substepper, Grid grid, int maxRows, int dimension) {
    this.substepper = substepper;
    substeps = new int[maxRows];
    rows = new Samples[maxRows];
    isSampled = new boolean[maxRows];
    weights = new DenseWeights[maxRows];
    samples = new double[grid.total(maxRows)][dimension];
    sum = new double[dimension];
    for (int j = 0; j < maxRows; j++) {
      substeps[j] = grid.substeps(j + 1);
      double[][] own = Arrays.copyOfRange(samples, grid.total(j), grid.total(j + 1));
      rows[j] = new Samples(grid.first(), grid.stride(), own);
      weights[j] = DenseWeights.of(grid, j + 1);
    }
  }

  /** Forgets the last attempt. */
  void clear() {
    Arrays.fill(isSampled, false);
  }

  /** Does as {@link Substepper#cross}, and keeps the samples if the row is also one of these. */
  double cross(double t, double[] y, double h, int count, int row, double[] increment) {
    int j = Arrays.binarySearch(substeps, count);
    if (j < 0) {
      return substepper.cross(t, y, h, count, row, Samples.NONE, increment);
    }
    double verdict = sample(t, y, h, j, row);
    Vectors.copy(rows[j].last(), increment);
    return verdict;
  }

  /** Computes those of the first so many rows that the table didn't; the result is a crossing's. */
  double complete(double t, double[] y, double h, int rowCount) {
    double verdict = Substepper.CROSSED;
    for (int j = 0; j < rowCount && verdict == Substepper.CROSSED; j++) {
      verdict = sample(t, y, h, j, 0);
    }
    return verdict;
  }

  /** Estimates the error between the ends, from so many complete rows; 1 is on tolerance. */
  double error(StepContext context, int rowCount, double[] y, double[] increment) {
    double error = 0;
    for (double[] probe : weights[rowCount - 1].probes) {
      combine(probe);
      error = Math.max(error, context.errorNorm(sum, y, increment));
    }
    return SHARE * error;
  }

  /** Gives {@code out} the terms from so many complete rows. */
  void shape(int rowCount, Interpolant out) {
    DenseWeights fit = weights[rowCount - 1];
    double[][] terms = out.terms(fit.series.length);
    for (int j = 0; j < fit.series.length; j++) {
      combine(fit.series[j]);
      Vectors.scale(fit.powers[j][j], sum, terms[j]);
      for (int m = j - 2; m >= 0; m -= 2) {
        Vectors.addScaled(terms[m], fit.powers[j][m], sum, terms[m]);
      }
    }
  }

  private double sample(double t, double[] y, double h, int j, int row) {
    if (isSampled[j]) {
      return Substepper.CROSSED;
    }
    double verdict = substepper.cross(t, y, h, substeps[j], row, rows[j], sum);
    Vectors.copy(sum, rows[j].last());
    isSampled[j] = verdict == Substepper.CROSSED;
    return verdict;
  }

  private void combine(double[] weightOfSample) {
    Vectors.scale(weightOfSample[0], samples[0], sum);
    for (int s = 1; s < weightOfSample.length; s++) {
      Vectors.addScaled(sum, weightOfSample[s], samples[s], sum);
    }
  }
}
