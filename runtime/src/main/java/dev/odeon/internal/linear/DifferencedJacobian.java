package dev.odeon.internal.linear;

import dev.odeon.internal.support.Vectors;
import dev.odeon.system.Sparsity;
import dev.odeon.system.VectorField;
import java.util.Arrays;

/** Forward differences, with one evaluation per colour of the pattern. */
public final class DifferencedJacobian {
  private static final double RELATIVE_STEP = Math.sqrt(Math.ulp(1.0));

  private final VectorField rhs;
  private final Coordinates coordinates;
  private final int[][] columnsOfColour;
  private final int[][] entriesOfColour;
  private final double[] point;
  private final double[] shifted;
  private final double[] inverseSteps;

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
