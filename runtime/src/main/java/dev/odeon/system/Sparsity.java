package dev.odeon.system;

import dev.odeon.internal.support.Require;
import java.util.Arrays;
import java.util.Objects;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * The entries of a square matrix that can be other than zero. They are numbered row by row, and by
 * rising column within a row; so a dense pattern's order is row-major. Immutable.
 */
public final class Sparsity {
  private static final int LARGEST_DENSE = 46_340; // its square is the last that an int holds

  private final int dimension;
  private final int[] rowStarts;
  private final int @Nullable [] columns; // null when dense
  private final int lowerBandwidth;
  private final int upperBandwidth;
  private volatile int @Nullable [] colours;

  private Sparsity(int[] rowStarts, int @Nullable [] columns) {
    this.dimension = rowStarts.length - 1;
    this.rowStarts = rowStarts;
    this.columns = columns;
    int lower = 0;
    int upper = 0;
    for (int row = 0; row < dimension; row++) {
      if (rowStarts[row] < rowStarts[row + 1]) {
        lower = Math.max(lower, row - column(rowStarts[row]));
        upper = Math.max(upper, column(rowStarts[row + 1] - 1) - row);
      }
    }
    this.lowerBandwidth = lower;
    this.upperBandwidth = upper;
  }

  /** Returns the pattern with every entry. */
  public static Sparsity dense(int dimension) {
    Require.atLeast("dimension", dimension, 1);
    Require.that(
        dimension <= LARGEST_DENSE,
        "a dense Jacobian of dimension "
            + dimension
            + " is too large to store; declare its bandwidths or its pattern");
    int[] rowStarts = new int[dimension + 1];
    Arrays.setAll(rowStarts, row -> row * dimension);
    return new Sparsity(rowStarts, null);
  }

  /** Returns the pattern of the diagonal with so many diagonals below and above it. */
  public static Sparsity banded(int dimension, int lowerBandwidth, int upperBandwidth) {
    Require.atLeast("lowerBandwidth", lowerBandwidth, 0);
    Require.atLeast("upperBandwidth", upperBandwidth, 0);
    return of(
        dimension,
        row -> {
          int last = (int) Math.min(dimension - 1L, (long) row + upperBandwidth);
          return IntStream.rangeClosed(Math.max(0, row - lowerBandwidth), last).toArray();
        });
  }

  /** Returns the pattern whose rows have the given columns, in any order and with any repeats. */
  public static Sparsity of(int dimension, IntFunction<int[]> columnsOfRow) {
    Require.atLeast("dimension", dimension, 1);
    int[] rowStarts = new int[dimension + 1];
    IntStream.Builder columns = IntStream.builder();
    for (int row = 0; row < dimension; row++) {
      int[] sorted = columnsOfRow.apply(row).clone();
      Arrays.sort(sorted);
      rowStarts[row + 1] = rowStarts[row];
      for (int k = 0; k < sorted.length; k++) {
        if (sorted[k] < 0 || sorted[k] >= dimension) {
          throw new IllegalArgumentException(
              "row " + row + " names column " + sorted[k] + ", outside 0 to " + (dimension - 1));
        }
        if (k == 0 || sorted[k] != sorted[k - 1]) {
          columns.add(sorted[k]);
          rowStarts[row + 1]++;
        }
      }
    }
    return new Sparsity(rowStarts, columns.build().toArray());
  }

  /** Returns the number of rows, which is that of columns. */
  public int dimension() {
    return dimension;
  }

  /** Returns the number of entries. */
  public int size() {
    return rowStarts[dimension];
  }

  /** Returns the number of a row's first entry; for {@code row == dimension()}, the size. */
  public int rowStart(int row) {
    return rowStarts[row];
  }

  /** Returns the column of an entry. */
  public int column(int entry) {
    return columns == null ? entry % dimension : columns[entry];
  }

  /** Returns the number of the entry at a row and column, or -1 if the pattern lacks it. */
  public int indexOf(int row, int column) {
    Objects.checkIndex(column, dimension);
    if (columns == null) {
      return rowStarts[row] + column;
    }
    return Math.max(-1, Arrays.binarySearch(columns, rowStarts[row], rowStarts[row + 1], column));
  }

  /** Returns how far below the diagonal the entries reach. */
  public int lowerBandwidth() {
    return lowerBandwidth;
  }

  /** Returns how far above the diagonal the entries reach. */
  public int upperBandwidth() {
    return upperBandwidth;
  }

  /**
   * Returns a colour from 0 up for each column, such that columns of one colour share no row. A
   * differenced Jacobian takes one evaluation per colour.
   */
  public int[] colours() {
    int[] known = colours;
    if (known == null) {
      known = ColumnColouring.of(this);
      colours = known;
    }
    return known.clone();
  }

  /** Returns this pattern with colours that were worked out beforehand. They are checked. */
  public Sparsity withColours(int... colourOfColumn) {
    int[] copy = colourOfColumn.clone();
    ColumnColouring.check(this, copy);
    Sparsity coloured = new Sparsity(rowStarts, columns);
    coloured.colours = copy;
    return coloured;
  }

  @Override
  public String toString() {
    return "Sparsity[dimension=" + dimension + ", entries=" + size() + "]";
  }
}
