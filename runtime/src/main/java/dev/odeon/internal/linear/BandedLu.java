package dev.odeon.internal.linear;

import static dev.odeon.spi.Arithmetic.fma;

import java.util.Arrays;

/**
 * LU with row pivoting for a band matrix. Each row is a ring that holds column {@code j} at {@code
 * j mod width}. The place of an eliminated entry is then free for the fill that pivoting brings,
 * rows are exchanged by reference, and a column has one index in all rows, which lets the JIT
 * compiler vectorise the elimination.
 */
final class BandedLu implements Factors {
  private final Coordinates coordinates;
  private final int[] places;
  private final int width;
  private final double[][] rows;
  private final double[][] multipliers;
  private final int[] pivotRows;

  /** How many entries each row of U has right of its pivot. */
  private final int[] reach;

  BandedLu(Coordinates coordinates) {
    this.coordinates = coordinates;
    int n = coordinates.dimension;
    places = coordinates.wrappedColumns();
    width = coordinates.bandWidth();
    rows = new double[n][];
    multipliers = new double[n][];
    for (int k = 0; k < n; k++) {
      rows[k] = new double[width];
      multipliers[k] = new double[Math.min(coordinates.lowerBandwidth, n - 1 - k)];
    }
    pivotRows = new int[n];
    reach = new int[n];
  }

  /** Fills rings with a matrix's entries. */
  static void load(int[] rowOfEntry, int[] placeOfEntry, double[] entries, double[][] rings) {
    for (double[] ring : rings) {
      Arrays.fill(ring, 0);
    }
    for (int entry = 0; entry < entries.length; entry++) {
      rings[rowOfEntry[entry]][placeOfEntry[entry]] += entries[entry];
    }
  }

  static void exchange(double[][] rings, int i, int j) {
    if (i != j) {
      double[] ring = rings[i];
      rings[i] = rings[j];
      rings[j] = ring;
    }
  }

  /** Adds a multiple of the {@code count} entries that follow {@code place} in a ring. */
  static void addMultiple(double factor, double[] source, int place, int count, double[] target) {
    int end = place + 1 + count;
    int unwrapped = Math.min(end, target.length);
    for (int j = place + 1; j < unwrapped; j++) {
      target[j] = fma(factor, source[j], target[j]);
    }
    for (int j = 0; j < end - unwrapped; j++) {
      target[j] = fma(factor, source[j], target[j]);
    }
  }

  @Override
  public boolean factor(double[] entries) {
    load(coordinates.rows, places, entries, rows);
    int n = rows.length;
    int lastColumn = 0;
    for (int k = 0, place = 0; k < n; k++, place = place + 1 == width ? 0 : place + 1) {
      double[] column = multipliers[k];
      int best = k;
      double largest = Math.abs(rows[k][place]);
      for (int i = k + 1; i <= k + column.length; i++) {
        double size = Math.abs(rows[i][place]);
        if (size > largest) {
          largest = size;
          best = i;
        }
      }
      pivotRows[k] = best;
      exchange(rows, k, best);
      lastColumn = Math.max(lastColumn, Math.min(n - 1, best + coordinates.upperBandwidth));
      reach[k] = lastColumn - k;
      double[] pivotRow = rows[k];
      double inverse = 1 / pivotRow[place];
      if (!Factors.isUsable(inverse)) {
        return false;
      }
      pivotRow[place] = inverse;
      for (int i = 0; i < column.length; i++) {
        double[] row = rows[k + 1 + i];
        column[i] = -row[place] * inverse;
        row[place] = 0;
        if (column[i] != 0) {
          addMultiple(column[i], pivotRow, place, lastColumn - k, row);
        }
      }
    }
    return true;
  }

  @Override
  public void solve(double[] b) {
    int n = rows.length;
    for (int k = 0; k < n; k++) {
      double pivot = b[pivotRows[k]];
      b[pivotRows[k]] = b[k];
      b[k] = pivot;
      double[] column = multipliers[k];
      for (int i = 0; i < column.length; i++) {
        b[k + 1 + i] = fma(column[i], pivot, b[k + 1 + i]);
      }
    }
    for (int k = n - 1, place = k % width; k >= 0; k--, place = (place == 0 ? width : place) - 1) {
      double[] row = rows[k];
      double sum = b[k];
      // From far to near, so that only the last term waits for the row before.
      for (int j = reach[k]; j > 0; j--) {
        sum -= row[place + j < width ? place + j : place + j - width] * b[k + j];
      }
      b[k] = sum * row[place];
    }
  }

  @Override
  public boolean isNegative() {
    boolean negative = false;
    for (int k = 0; k < rows.length; k++) {
      negative ^= (rows[k][k % width] < 0) != (pivotRows[k] != k);
    }
    return negative;
  }
}
