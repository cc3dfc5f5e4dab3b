package dev.odeon.internal.driver;

import dev.odeon.Solution;
import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;

/** Solutions as text. Nothing here depends on the locale or the platform. */
final class Reports {
  private static final int MOST_LISTED = 8;

  private Reports() {}

  static void writeCsv(Solution<?> solution, Appendable out) throws IOException {
    List<String> names = solution.variableNames();
    StringBuilder line = new StringBuilder(names.contains("t") ? "(t)" : "t");
    for (String name : names) {
      line.append(',').append(quoted(name));
    }
    out.append(line.append('\n'));
    for (int sample = 0; sample < solution.sampleCount(); sample++) {
      line.setLength(0);
      line.append(solution.time(sample));
      for (int variable = 0; variable < names.size(); variable++) {
        line.append(',').append(solution.value(sample, variable));
      }
      out.append(line.append('\n'));
    }
  }

  /** Quotes a field as RFC 4180 asks. */
  private static String quoted(String field) {
    boolean plain = field.chars().noneMatch(c -> c == ',' || c == '"' || c == '\n' || c == '\r');
    return plain ? field : '"' + field.replace("\"", "\"\"") + '"';
  }

  static String summary(Solution<?> solution, String headline, double[] last) {
    List<String> names = solution.variableNames();
    List<String> values =
        IntStream.range(0, last.length).mapToObj(i -> names.get(i) + " = " + last[i]).toList();
    StringBuilder text = new StringBuilder(headline);
    solution.failure().ifPresent(failure -> text.append("\n  ").append(failure.getMessage()));
    text.append("\n  final state: ").append(abridged(values));
    text.append("\n  work: ").append(solution.statistics());
    text.append("\n  samples: ").append(solution.sampleCount());
    text.append(solution.isDense() ? ", with dense output" : "");
    if (!solution.events().isEmpty()) {
      text.append("\n  last event: ").append(solution.events().get(solution.events().size() - 1));
    }
    for (String invariant : solution.invariantNames()) {
      Arrays.stream(solution.invariantErrors(invariant))
          .map(Math::abs)
          .max()
          .ifPresent(
              error ->
                  text.append(
                      String.format(
                          Locale.ROOT, "\n  largest error of %s: %.2e", invariant, error)));
    }
    return text.toString();
  }

  static String abridged(List<String> items) {
    if (items.isEmpty()) {
      return "none";
    }
    String listed = String.join(", ", items.subList(0, Math.min(items.size(), MOST_LISTED)));
    return listed
        + (items.size() > MOST_LISTED ? " and " + (items.size() - MOST_LISTED) + " more" : "");
  }
}
