package dev.odeon.internal.extrapolation;

import static dev.odeon.internal.extrapolation.Substepper.CROSSED;

import dev.odeon.internal.support.Vectors;
import dev.odeon.method.Interpolant;
import dev.odeon.method.StepContext;
import java.util.Arrays;

/**
 * Dense output for a non-stiff scheme, by a {@link GridFit}. It has rows of its own; a row of the
 * table with the same number of substeps is computed only once for both.
 */
final class GridOutput implements DenseOutput {
  /** The probes measure the error of a fit of lower order than the one that is used. */
  private static final double SHARE = 0.25;

  private final StepContext context;
  private final Substepper substepper;
  private final int[] tableSubsteps;
  private final int[] substeps;
  private final Samples[] rows;
  private final boolean[] isSampled;
  private final GridWeights[] weights;
  private final double[][] samples;
  private final double[] sum;

  GridOutput(StepContext context, Substepper substepper, Grid grid, int[] tableSubsteps) {
    this.context = context;
    this.substepper = substepper;
    this.tableSubsteps = tableSubsteps;
    int maxRows = tableSubsteps.length;
    substeps = new int[maxRows];
    rows = new Samples[maxRows];
    isSampled = new boolean[maxRows];
    weights = new GridWeights[maxRows];
    samples = new double[grid.total(maxRows)][context.dimension()];
    sum = new double[context.dimension()];
    for (int j = 0; j < maxRows; j++) {
      substeps[j] = grid.substeps(j + 1);
      double[][] own = Arrays.copyOfRange(samples, grid.total(j), grid.total(j + 1));
      rows[j] = new Samples(grid.stride(), own);
      weights[j] = GridWeights.of(grid, j + 1);
    }
  }

  @Override
  public double cross(
      double t, double[] y, double h, int row, boolean checked, double[] increment) {
    if (row == 1) {
      Arrays.fill(isSampled, false);
    }
    int count = tableSubsteps[row - 1];
    int shared = Arrays.binarySearch(substeps, count);
    int checkedRow = checked ? row : 0;
    double verdict;
    if (shared < 0) {
      verdict = substepper.cross(t, y, h, count, checkedRow, Samples.NONE, increment);
    } else {
      verdict = sample(t, y, h, shared, checkedRow);
      Vectors.copy(rows[shared].last(), increment);
    }
    return verdict == CROSSED ? sample(t, y, h, row - 1, 0) : verdict;
  }

  @Override
  public double work(int rowCount) {
    double work = 0;
    for (int j = 0; j < rowCount; j++) {
      boolean shared = Arrays.binarySearch(substeps, 0, rowCount, tableSubsteps[j]) >= 0;
      work += substepper.work(substeps[j]) + (shared ? 0 : substepper.work(tableSubsteps[j]));
    }
    return work;
  }

  @Override
  public double rowError(int rowCount, double[] y, double[] increment) {
    double error = 0;
    for (double[] probe : weights[rowCount - 1].probes) {
      combine(probe);
      error = Math.max(error, context.errorNorm(sum, y, increment));
    }
    return SHARE * error;
  }

  @Override
  public void shape(int rowCount, Interpolant out) {
    GridWeights fit = weights[rowCount - 1];
    double[][] terms = out.terms(fit.series.length);
    for (int j = 0; j < fit.series.length; j++) {
      combine(fit.series[j]);
      Vectors.scale(fit.powers[j][j], sum, terms[j]);
      for (int m = j - 2; m >= 0; m -= 2) {
        Vectors.addScaled(terms[m], fit.powers[j][m], sum, terms[m]);
      }
    }
  }

  private double sample(double t, double[] y, double h, int j, int checkedRow) {
    if (isSampled[j]) {
      return CROSSED;
    }
    isSampled[j] = true;
    double verdict = substepper.cross(t, y, h, substeps[j], checkedRow, rows[j], sum);
    Vectors.copy(sum, rows[j].last());
    return verdict;
  }

  private void combine(double[] weightOfSample) {
    Vectors.scale(weightOfSample[0], samples[0], sum);
    for (int s = 1; s < weightOfSample.length; s++) {
      Vectors.addScaled(sum, weightOfSample[s], samples[s], sum);
    }
  }
}
