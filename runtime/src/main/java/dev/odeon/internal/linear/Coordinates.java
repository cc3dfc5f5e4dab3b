package dev.odeon.internal.linear;

import dev.odeon.system.ConstantMatrix;
import dev.odeon.system.Sparsity;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * Where the entries of a square matrix lie, in any order. Entries at one place add up, so a sum of
 * matrices is the list of the entries of both. Nobody changes the arrays.
 */
final class Coordinates {
  final int dimension;
  final int[] rows;
  final int[] columns;
  final int lowerBandwidth;
  final int upperBandwidth;

  Coordinates(int dimension, int[] rows, int[] columns) {
    this.dimension = dimension;
    this.rows = rows;
    this.columns = columns;
    int lower = 0;
    int upper = 0;
    for (int entry = 0; entry < rows.length; entry++) {
      lower = Math.max(lower, rows[entry] - columns[entry]);
      upper = Math.max(upper, columns[entry] - rows[entry]);
    }
    lowerBandwidth = lower;
    upperBandwidth = upper;
  }

  static Coordinates of(Sparsity pattern) {
    return of(pattern, null, 0);
  }

  /** Lists the entries of a Jacobian, then those of the mass matrix or of the identity. */
  static Coordinates of(Sparsity pattern, @Nullable ConstantMatrix mass) {
    return mass == null
        ? of(pattern, null, pattern.dimension())
        : of(pattern, mass.sparsity(), mass.sparsity().size());
  }

  private static Coordinates of(Sparsity first, @Nullable Sparsity second, int secondSize) {
    int[] rows = new int[first.size() + secondSize];
    int[] columns = new int[rows.length];
    list(first, 0, rows, columns);
    if (second != null) {
      list(second, first.size(), rows, columns);
    } else {
      for (int i = 0; i < secondSize; i++) {
        rows[first.size() + i] = i;
        columns[first.size() + i] = i;
      }
    }
    return new Coordinates(first.dimension(), rows, columns);
  }

  private static void list(Sparsity pattern, int offset, int[] rows, int[] columns) {
    for (int row = 0; row < pattern.dimension(); row++) {
      for (int entry = pattern.rowStart(row); entry < pattern.rowStart(row + 1); entry++) {
        rows[offset + entry] = row;
        columns[offset + entry] = pattern.column(entry);
      }
    }
  }

  int size() {
    return rows.length;
  }

  /** Returns the most entries that a row of the band can have. */
  int bandWidth() {
    return Math.min(dimension, lowerBandwidth + upperBandwidth + 1);
  }

  /** Returns each entry's column modulo the band's width. */
  int[] wrappedColumns() {
    int width = bandWidth();
    return width == dimension ? columns : Arrays.stream(columns).map(c -> c % width).toArray();
  }
}
