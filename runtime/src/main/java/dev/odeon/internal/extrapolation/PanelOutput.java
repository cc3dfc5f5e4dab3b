package dev.odeon.internal.extrapolation;

import dev.odeon.internal.support.Vectors;
import dev.odeon.method.Interpolant;
import dev.odeon.method.StepContext;
import java.util.Arrays;
import java.util.function.Supplier;

/**
 * Dense output for a stiff scheme. The step is divided into equal panels, and each row takes its
 * number of substeps in every one. The increments at the panels' ends are extrapolated as that of
 * the step is, and the interpolant goes through them.
 *
 * <p>Each row of a stiff scheme begins with a boundary layer, which no polynomial follows. It
 * cancels only where all rows meet, so a {@link GridFit} of points that differ from row to row
 * would magnify it. The panels cost evaluations, but neither Jacobians nor factorisations.
 */
final class PanelOutput implements DenseOutput {
  /** How much longer a step may be than an estimate of the fit that isn't settled suggests. */
  private static final double UNSETTLED_GROWTH = 2.5;

  private final StepContext context;
  private final Substepper substepper;
  private final int[] substeps;
  private final int panels;
  private final Samples[] rows;
  private final Table[] tables;
  private final double[][] samples;
  private final double[] difference;
  private double innerError;
  private double fit;
  private double fitBefore;

  PanelOutput(
      StepContext context,
      Substepper substepper,
      int[] substeps,
      int panels,
      Supplier<Table> newTable) {
    this.context = context;
    this.substepper = substepper;
    this.substeps = substeps;
    this.panels = panels;
    samples = new double[panels][context.dimension()];
    difference = new double[context.dimension()];
    rows = new Samples[substeps.length];
    Arrays.setAll(rows, j -> new Samples(substeps[j], samples));
    tables = new Table[panels];
    Arrays.setAll(tables, panel -> newTable.get());
  }

  /** Returns the number of panels that suits a tolerance: 5 at 1e-4, and 8 at 1e-10. */
  static int panelsFor(double tolerance) {
    return (int) (3 - Math.log10(tolerance) / 2);
  }

  @Override
  public double cross(
      double t, double[] y, double h, int row, boolean checked, double[] increment) {
    Samples noted = rows[row - 1];
    double verdict =
        substepper.cross(t, y, h, panels * substeps[row - 1], checked ? row : 0, noted, increment);
    Vectors.copy(increment, noted.last());
    innerError = 0;
    for (int panel = 0; panel < panels; panel++) {
      if (row == 1) {
        tables[panel].clear();
      }
      tables[panel].add(samples[panel]);
      if (checked && panel < panels - 1) {
        innerError = Math.max(innerError, tables[panel].error(context, y, increment));
      }
    }
    fitBefore = fit;
    fit = checked ? estimateFit(y, increment) : 0;
    return verdict;
  }

  @Override
  public double work(int rowCount) {
    double work = 0;
    for (int j = 0; j < rowCount; j++) {
      work += substepper.work(panels * substeps[j]);
    }
    return work;
  }

  @Override
  public double rowError(int rowCount, double[] y, double[] increment) {
    return Math.max(innerError, isFitSettled() ? 0 : fit);
  }

  @Override
  public double fitError() {
    return isFitSettled() ? fit : fit * Math.pow(UNSETTLED_GROWTH, -panels);
  }

  /** An estimate that changes from row to row shows the errors of the points, not of the fit. */
  private boolean isFitSettled() {
    return fit < 2 * fitBefore && fitBefore < 2 * fit;
  }

  /** With a point fewer, the error in the first panel would be about this share of a difference. */
  private double estimateFit(double[] y, double[] increment) {
    Arrays.fill(difference, 0);
    double binomial = 0.25 / panels;
    for (int point = 1; point <= panels; point++) {
      binomial *= -(panels + 1.0 - point) / point;
      Vectors.addScaled(difference, binomial, tables[point - 1].result(), difference);
    }
    return context.errorNorm(difference, y, increment);
  }

  @Override
  public int fitPower() {
    return panels;
  }

  /** Interpolates the terms' polynomial at the inner points, as Björck and Pereyra do. */
  @Override
  public void shape(int rowCount, Interpolant out) {
    int count = panels - 1;
    double[][] terms = out.terms(count);
    for (int j = 0; j < count; j++) {
      double theta = (j + 1.0) / panels;
      Vectors.addScaled(tables[j].result(), -theta, tables[count].result(), terms[j]);
      Vectors.scale(1 / (theta * (1 - theta)), terms[j], terms[j]);
    }
    for (int level = 1; level < count; level++) {
      for (int j = count - 1; j >= level; j--) {
        Vectors.addScaled(terms[j], -1, terms[j - 1], terms[j]);
        Vectors.scale(panels / (2.0 * level), terms[j], terms[j]);
      }
    }
    for (int level = count - 2; level >= 0; level--) {
      double node = 2.0 * (level + 1) / panels - 1;
      for (int j = level; j < count - 1; j++) {
        Vectors.addScaled(terms[j], -node, terms[j + 1], terms[j]);
      }
    }
  }
}
