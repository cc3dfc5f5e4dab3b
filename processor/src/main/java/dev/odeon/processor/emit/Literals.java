package dev.odeon.processor.emit;

import com.palantir.javapoet.CodeBlock;
import dev.odeon.spi.Tables;
import java.util.ArrayList;
import java.util.List;
import java.util.StringJoiner;
import java.util.stream.Collectors;

/** Writes tables of any size in a form that a class file can hold, for {@link Tables} to read. */
final class Literals {
  /** A string constant has 65,535 bytes, and a character takes up to three. */
  private static final int LONGEST_TEXT = 8_000;

  private static final int LONGEST_ARRAY = 24;

  private Literals() {}

  /** Returns string literals that together hold a text. */
  static CodeBlock text(String text) {
    List<CodeBlock> pieces = new ArrayList<>();
    for (int start = 0; start < text.length(); start += LONGEST_TEXT) {
      pieces.add(
          CodeBlock.of("$S", text.substring(start, Math.min(text.length(), start + LONGEST_TEXT))));
    }
    return CodeBlock.join(pieces, ",$W");
  }

  /** Returns an {@code int[]}. */
  static CodeBlock indices(List<Integer> indices) {
    return indices.size() <= LONGEST_ARRAY
        ? CodeBlock.of(
            "new int[] {$L}",
            indices.stream().map(String::valueOf).collect(Collectors.joining(", ")))
        : CodeBlock.of("$T.integers($L)", Tables.class, text(words(indices)));
  }

  /** Returns an {@code int[][]}. */
  static CodeBlock rows(List<List<Integer>> rows) {
    return CodeBlock.of(
        "$T.rows($L)",
        Tables.class,
        text(rows.stream().map(row -> words(row) + ";").collect(Collectors.joining(" "))));
  }

  /** Joins numbers, with {@code first..last} for each long run. */
  private static String words(List<Integer> numbers) {
    StringJoiner words = new StringJoiner(" ");
    int start = 0;
    while (start < numbers.size()) {
      int first = numbers.get(start);
      int length = 1;
      while (start + length < numbers.size() && numbers.get(start + length) == first + length) {
        length++;
      }
      boolean isRun = length > 3;
      words.add(isRun ? first + ".." + (first + length - 1) : Integer.toString(first));
      start += isRun ? length : 1;
    }
    return words.toString();
  }
}
