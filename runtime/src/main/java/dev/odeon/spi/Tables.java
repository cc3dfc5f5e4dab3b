package dev.odeon.spi;

import dev.odeon.internal.support.Coefficients;
import dev.odeon.system.Sparsity;
import java.util.List;
import java.util.stream.IntStream;

/** Reads the tables that generated code holds as text, in pieces that each fit a class file. */
public final class Tables {
  private Tables() {}

  /** Returns words that are separated by spaces. */
  public static List<String> words(String... pieces) {
    return Coefficients.words(String.join("", pieces));
  }

  /** Returns such words as numbers. */
  public static int[] integers(String... pieces) {
    return words(pieces).stream().mapToInt(Integer::parseInt).toArray();
  }

  /** Returns rows of numbers, each ended by a semicolon. */
  public static int[][] rows(String... pieces) {
    return Coefficients.rows(String.join("", pieces)).stream()
        .map(Tables::integers)
        .toArray(int[][]::new);
  }

  /** Returns the pattern whose rows have the given columns. */
  public static Sparsity pattern(int[][] columnsOfRows) {
    return Sparsity.of(columnsOfRows.length, row -> columnsOfRows[row]);
  }

  /** Returns the numbers from {@code from} to {@code to - 1}. */
  public static int[] range(int from, int to) {
    return IntStream.range(from, to).toArray();
  }
}
