package dev.odeon.compare;

import dev.odeon.Statistics;
import dev.odeon.method.Method;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.StringJoiner;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The result of a {@link Comparison}. It prints as a table. Immutable. */
public final class ComparisonTable {
  private static final List<String> HEADER =
      List.of(
          "method", "setting", "steps", "rejected", "evaluations", "Jacobians", "error", "time");

  private final List<Row> rows;
  private final double referenceError;

  ComparisonTable(List<Row> rows, double referenceError) {
    this.rows = rows;
    this.referenceError = referenceError;
  }

  /** One method at one tolerance or step size. */
  public static final class Row {
    private final Method method;
    private final double setting;
    private final @Nullable Statistics statistics;
    private final double error;
    private final double seconds;
    private final @Nullable String failure;

    Row(
        Method method,
        double setting,
        @Nullable Statistics statistics,
        double error,
        double seconds,
        @Nullable String failure) {
      this.method = method;
      this.setting = setting;
      this.statistics = statistics;
      this.error = error;
      this.seconds = seconds;
      this.failure = failure;
    }

    /** Returns the method. */
    public Method method() {
      return method;
    }

    /** Returns the relative tolerance of an adaptive method, or the step of a fixed-step one. */
    public double setting() {
      return setting;
    }

    /** Returns the work up to the end or the failure; nothing if the method refused the system. */
    public Optional<Statistics> statistics() {
      return Optional.ofNullable(statistics);
    }

    /**
     * Returns the largest {@code |y - reference| / (|reference| + absolute / relative tolerance)}
     * in the final state, or NaN if the run failed.
     */
    public double error() {
      return error;
    }

    /** Returns the shortest time that the run took. */
    public double seconds() {
      return seconds;
    }

    /** Returns why the run failed, if it did. */
    public Optional<String> failure() {
      return Optional.ofNullable(failure);
    }
  }

  /** Returns the rows, by method and then by setting, in the order given. */
  public List<Row> rows() {
    return rows;
  }

  /** Estimates the error of the reference, below which errors mean nothing; 0 if it was given. */
  public double referenceError() {
    return referenceError;
  }

  @Override
  public String toString() {
    List<List<String>> lines =
        Stream.concat(Stream.of(HEADER), rows.stream().map(this::cells)).toList();
    int[] widths = new int[HEADER.size()];
    lines.forEach(line -> Arrays.setAll(widths, i -> Math.max(widths[i], line.get(i).length())));
    StringJoiner table = new StringJoiner("\n");
    for (int line = 0; line < lines.size(); line++) {
      StringJoiner text = new StringJoiner("  ");
      for (int i = 0; i < widths.length; i++) {
        text.add(format("%" + (i == 0 ? "-" : "") + widths[i] + "s", lines.get(line).get(i)));
      }
      if (line > 0) {
        rows.get(line - 1).failure().ifPresent(text::add);
      }
      table.add(text.toString());
    }
    if (rows.stream().anyMatch(row -> row.error < referenceError)) {
      table.add("< marks an error below that of the reference solution.");
    }
    return table.toString();
  }

  private List<String> cells(Row row) {
    String error =
        row.error < referenceError ? "<" + twoDigits(referenceError) : twoDigits(row.error);
    return List.of(
        row.method.name(),
        (row.method.isAdaptive() ? "tol " : "h ") + setting(row.setting),
        count(row, Statistics::steps),
        count(row, Statistics::rejectedSteps),
        count(row, Statistics::evaluations),
        count(row, Statistics::jacobians),
        row.failure == null ? error : "-",
        row.failure == null ? format("%.3f ms", 1e3 * row.seconds) : "-");
  }

  private static String count(Row row, Function<Statistics, Long> which) {
    return row.statistics().map(which).map(String::valueOf).orElse("-");
  }

  private static String setting(double value) {
    return format("%.3e", value).replaceFirst("\\.?0*e", "e");
  }

  private static String twoDigits(double value) {
    return format("%.1e", value);
  }

  private static String format(String pattern, Object value) {
    return String.format(Locale.ROOT, pattern, value);
  }
}
