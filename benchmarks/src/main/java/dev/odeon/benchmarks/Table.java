package dev.odeon.benchmarks;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Arrays;
import java.util.Collections;
import java.util.Locale;
import java.util.stream.Collectors;

/** Prints a Markdown table row by row, as its figures are measured. */
final class Table {
  Table(String title, String... columns) {
    System.out.println("\n### " + title + "\n");
    row((Object[]) columns);
    row(Collections.nCopies(columns.length, "---").toArray());
  }

  void row(Object... cells) {
    System.out.println(
        Arrays.stream(cells).map(String::valueOf).collect(Collectors.joining(" | ", "| ", " |")));
  }

  static String time(double seconds) {
    String[] units = {"s", "ms", "µs", "ns"};
    int unit = 0;
    while (unit < units.length - 1 && seconds * Math.pow(1000, unit) < 1) {
      unit++;
    }
    return number(seconds * Math.pow(1000, unit)) + " " + units[unit];
  }

  /** Rounds to three digits. */
  static String number(double value) {
    return Double.isFinite(value) ? new BigDecimal(value, new MathContext(3)).toPlainString() : "-";
  }

  static String error(double value) {
    return String.format(Locale.ROOT, "%.1e", value);
  }
}
