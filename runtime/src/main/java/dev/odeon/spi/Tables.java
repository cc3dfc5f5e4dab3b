package dev.odeon.spi;

import dev.odeon.internal.support.Coefficients;
import dev.odeon.system.Sparsity;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Reads the tables that generated code holds as text, in pieces that each fit a class file. */
public final class Tables {
  private static final String RUN = "..";

  private Tables() {}

  /** Returns names that are separated by spaces. {@code q[0..2]} stands for three of them. */
  public static List<String> names(String... pieces) {
    return words(pieces).flatMap(Tables::elements).toList();
  }

  private static Stream<String> elements(String name) {
    if (!name.contains(RUN)) {
      return Stream.of(name);
    }
    int start = name.lastIndexOf('[') + 1;
    return run(name.substring(start, name.length() - 1))
        .mapToObj(index -> name.substring(0, start) + index + "]");
  }

  /** Returns numbers that are separated by spaces. {@code 0..2} stands for three of them. */
  public static int[] integers(String... pieces) {
    return words(pieces).flatMapToInt(Tables::run).toArray();
  }

  private static IntStream run(String word) {
    int dots = word.indexOf(RUN);
    return dots < 0
        ? IntStream.of(Integer.parseInt(word))
        : IntStream.rangeClosed(
            Integer.parseInt(word.substring(0, dots)),
            Integer.parseInt(word.substring(dots + RUN.length())));
  }

  private static Stream<String> words(String... pieces) {
    return Coefficients.words(String.join("", pieces)).stream();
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
