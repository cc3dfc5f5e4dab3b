package dev.odeon.internal.linear;

import dev.odeon.internal.support.Vectors;
import dev.odeon.system.Sparsity;
import dev.odeon.system.VectorField;
import java.util.Arrays;
import java.util.function.IntUnaryOperator;

/** Forward differences, with one evaluation per colour of the pattern. */
public final class DifferencedJacobian {
  private static final double RELATIVE_STEP = Math.sqrt(Math.ulp(1.0));

  private final VectorField rhs;
  private final int[][] columnsOfColour;
  private final int[][] entriesOfColumn;
  private final int[][] rowsOfColumn;
  private final double[] point;
  private final double[] shifted;

  public DifferencedJacobian(VectorField rhs, Sparsity pattern) {
    this.rhs = rhs;
    int n = pattern.dimension();
    int[] colours = pattern.colours();
    int colourCount = Arrays.stream(colours).max().orElse(0) + 1;
    columnsOfColour = group(n, colourCount, column -> colours[column]);
    entriesOfColumn = group(pattern.size(), n, pattern::column);
    int[] rowOfEntry = new int[pattern.size()];
    for (int row = 0; row < n; row++) {
      Arrays.fill(rowOfEntry, pattern.rowStart(row), pattern.rowStart(row + 1), row);
    }
    rowsOfColumn = new int[n][];
    for (int column = 0; column < n; column++) {
      int[] entries = entriesOfColumn[column];
      rowsOfColumn[column] = new int[entries.length];
      Arrays.setAll(rowsOfColumn[column], k -> rowOfEntry[entries[k]]);
    }
    point = new double[n];
    shifted = new double[n];
  }

  /**
   * Writes the entries in the pattern's order.
   *
   * @param slope {@code f(t, y)}
   * @param scales each variable's magnitude, of which its increment is a small fraction
   */
  public void evaluate(double t, double[] y, double[] slope, double[] scales, double[] values) {
    Vectors.copy(y, point);
    for (int[] columns : columnsOfColour) {
      // Away from zero first, so as to stay in the domain of a root or a logarithm.
      if (!difference(t, y, slope, scales, columns, 1, values)) {
        difference(t, y, slope, scales, columns, -1, values);
      }
    }
  }

  private boolean difference(
      double t,
      double[] y,
      double[] slope,
      double[] scales,
      int[] columns,
      int side,
      double[] values) {
    for (int column : columns) {
      double step = Math.max(RELATIVE_STEP * scales[column], Double.MIN_NORMAL);
      point[column] = y[column] + (y[column] < 0 ? -side : side) * step;
    }
    rhs.evaluate(t, point, shifted);
    boolean finite = true;
    for (int column : columns) {
      double inverseStep = 1 / (point[column] - y[column]);
      point[column] = y[column];
      int[] entries = entriesOfColumn[column];
      int[] rows = rowsOfColumn[column];
      for (int k = 0; k < entries.length; k++) {
        double value = (shifted[rows[k]] - slope[rows[k]]) * inverseStep;
        values[entries[k]] = value;
        finite &= Double.isFinite(value);
      }
    }
    return finite;
  }

  /** Returns for each key the numbers from 0 to {@code count - 1} that have it, in order. */
  private static int[][] group(int count, int keys, IntUnaryOperator keyOf) {
    int[] sizes = new int[keys];
    for (int i = 0; i < count; i++) {
      sizes[keyOf.applyAsInt(i)]++;
    }
    int[][] groups = new int[keys][];
    Arrays.setAll(groups, key -> new int[sizes[key]]);
    for (int i = count - 1; i >= 0; i--) {
      int key = keyOf.applyAsInt(i);
      groups[key][--sizes[key]] = i;
    }
    return groups;
  }
}
