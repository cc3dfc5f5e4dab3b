package dev.odeon.system;

import dev.odeon.internal.support.Require;
import java.util.Arrays;
import java.util.BitSet;

/** Groups columns that share no row (Curtis, Powell and Reid, 1974). */
final class ColumnColouring {
  private ColumnColouring() {}

  /** Gives each column in turn the lowest colour that none of its rows has yet. */
  static int[] of(Sparsity pattern) {
    int n = pattern.dimension();
    int[] colours = new int[n];
    if (pattern.size() == (long) n * n) {
      Arrays.setAll(colours, column -> column);
      return colours;
    }
    int[][] rowsOfColumn = rowsOfColumns(pattern);
    BitSet[] coloursOfRow = new BitSet[n];
    Arrays.setAll(coloursOfRow, row -> new BitSet());
    BitSet taken = new BitSet();
    for (int column = 0; column < n; column++) {
      taken.clear();
      for (int row : rowsOfColumn[column]) {
        taken.or(coloursOfRow[row]);
      }
      colours[column] = taken.nextClearBit(0);
      for (int row : rowsOfColumn[column]) {
        coloursOfRow[row].set(colours[column]);
      }
    }
    return colours;
  }

  static void check(Sparsity pattern, int[] colours) {
    int n = pattern.dimension();
    Require.that(
        colours.length == n && Arrays.stream(colours).allMatch(c -> c >= 0 && c < n),
        "colourOfColumn must hold a colour from 0 to " + (n - 1) + " for each column");
    int[] lastRowOfColour = new int[n];
    Arrays.fill(lastRowOfColour, -1);
    for (int row = 0; row < n; row++) {
      for (int entry = pattern.rowStart(row); entry < pattern.rowStart(row + 1); entry++) {
        int colour = colours[pattern.column(entry)];
        if (lastRowOfColour[colour] == row) {
          throw new IllegalArgumentException(
              "colourOfColumn gives two columns of row " + row + " the colour " + colour);
        }
        lastRowOfColour[colour] = row;
      }
    }
  }

  private static int[][] rowsOfColumns(Sparsity pattern) {
    int n = pattern.dimension();
    int[] counts = new int[n];
    for (int entry = 0; entry < pattern.size(); entry++) {
      counts[pattern.column(entry)]++;
    }
    int[][] rows = new int[n][];
    Arrays.setAll(rows, column -> new int[counts[column]]);
    for (int row = 0; row < n; row++) {
      for (int entry = pattern.rowStart(row); entry < pattern.rowStart(row + 1); entry++) {
        int column = pattern.column(entry);
        rows[column][--counts[column]] = row;
      }
    }
    return rows;
  }
}
