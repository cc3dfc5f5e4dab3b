package dev.odeon.internal.linear;

import dev.odeon.internal.support.Vectors;
import dev.odeon.system.Sparsity;
import dev.odeon.system.VectorField;
import java.util.Arrays;

/** Forward differences, with one evaluation per colour of the pattern. */
public final class DifferencedJacobian {
  private static final double RELATIVE_STEP = Math.sqrt(Math.ulp(1.0));

  /** The rounding error of a difference, relative to the terms of its row. */
  private static final double ROUNDING = 4 * Math.ulp(1.0);

  /** A variable below this fraction of the largest loses too many digits in a sum with it. */
  private static final double SMALL = 1e-2;

  private final VectorField rhs;
  private final Coordinates coordinates;
  private final int[][] columnsOfColour;
  private final int[][] entriesOfColour;
  private final double[] point;
  private final double[] shifted;
  private final double[] inverseSteps;
  private final double[] rowTerms;
  private final double[] widerScales;

  public DifferencedJacobian(VectorField rhs, Sparsity pattern) {
    this.rhs = rhs;
    int n = pattern.dimension();
    coordinates = Coordinates.of(pattern);
    int[] colours = pattern.colours();
    int colourCount = Arrays.stream(colours).max().orElse(0) + 1;
    columnsOfColour = Groups.of(n, colourCount, column -> colours[column]);
    entriesOfColour = Groups.of(pattern.size(), colourCount, e -> colours[pattern.column(e)]);
    point = new double[n];
    shifted = new double[n];
    inverseSteps = new double[n];
    rowTerms = new double[n];
    widerScales = new double[n];
  }

  /**
   * Writes the entries in the pattern's order.
   *
   * @param slope {@code f(t, y)}
   * @param scales each variable's magnitude, of which its increment is a small fraction
   */
  public void evaluate(double t, double[] y, double[] slope, double[] scales, double[] values) {
    Vectors.copy(y, point);
    for (int colour = 0; colour < columnsOfColour.length; colour++) {
      // Away from zero first, so as to stay in the domain of a root or a logarithm.
      shift(t, y, scales, colour, 1);
      if (!divide(slope, colour, false, values)) {
        shift(t, y, scales, colour, -1);
        divide(slope, colour, true, values);
      }
    }
  }

  /**
   * Improves the entries of small variables in rows with large terms, such as that of a trace
   * species in a conservation law. Rounding may have erased them, and an algebraic equation has
   * nothing else to determine its variable by. They are differenced again on the largest variable's
   * scale, and the new value counts where it lies within the rounding error of the old.
   */
  void refine(double t, double[] y, double[] slope, double[] scales, double[] values) {
    double largest = 0;
    for (int i = 0; i < y.length; i++) {
      largest = Math.max(largest, scales[i]);
      rowTerms[i] = Math.abs(slope[i]);
    }
    for (int entry = 0; entry < values.length; entry++) {
      rowTerms[coordinates.rows[entry]] += Math.abs(values[entry] * y[coordinates.columns[entry]]);
    }
    Arrays.fill(widerScales, largest);
    for (int colour = 0; colour < columnsOfColour.length; colour++) {
      if (hasScaleBelow(SMALL * largest, scales, colour)) {
        shift(t, y, widerScales, colour, 1);
        for (int entry : entriesOfColour[colour]) {
          int row = coordinates.rows[entry];
          int column = coordinates.columns[entry];
          double wider = (shifted[row] - slope[row]) * inverseSteps[column];
          double noise = ROUNDING * rowTerms[row] / (RELATIVE_STEP * scales[column]);
          if (Math.abs(wider - values[entry]) <= noise) {
            values[entry] = wider;
          }
        }
      }
    }
  }

  private boolean hasScaleBelow(double bound, double[] scales, int colour) {
    for (int column : columnsOfColour[colour]) {
      if (scales[column] < bound) {
        return true;
      }
    }
    return false;
  }

  private void shift(double t, double[] y, double[] scales, int colour, int side) {
    for (int column : columnsOfColour[colour]) {
      double step = RELATIVE_STEP * scales[column] + Double.MIN_NORMAL;
      point[column] = y[column] + (y[column] < 0 ? -side : side) * step;
      inverseSteps[column] = 1 / (point[column] - y[column]);
    }
    rhs.evaluate(t, point, shifted);
    for (int column : columnsOfColour[colour]) {
      point[column] = y[column];
    }
  }

  /** Columns of one colour may lie at opposite ends of their domains, so a retry only mends. */
  private boolean divide(double[] slope, int colour, boolean onlyMend, double[] values) {
    boolean finite = true;
    for (int entry : entriesOfColour[colour]) {
      if (!onlyMend || !Double.isFinite(values[entry])) {
        int row = coordinates.rows[entry];
        values[entry] = (shifted[row] - slope[row]) * inverseSteps[coordinates.columns[entry]];
        finite &= Double.isFinite(values[entry]);
      }
    }
    return finite;
  }
}
