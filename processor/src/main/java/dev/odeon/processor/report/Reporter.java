package dev.odeon.processor.report;

import java.util.Arrays;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import javax.annotation.processing.Messager;
import javax.lang.model.element.Element;
import javax.tools.Diagnostic;

/** Passes the diagnostics of one model to the compiler, and remembers whether one was an error. */
public final class Reporter {
  private final Messager messager;
  private final Set<List<Object>> said = new HashSet<>();
  private boolean failed;

  public Reporter(Messager messager) {
    this.messager = messager;
  }

  public void report(Element element, Message message, Object... details) {
    failed |= message.kind() == Diagnostic.Kind.ERROR;
    String text = message.format(details);
    if (said.add(List.of(element, text))) {
      messager.printMessage(message.kind(), text, element);
    }
  }

  /** Reports a name that refers to nothing, with the nearest one that would. */
  public void unknownName(Element element, String what, String name, Collection<String> known) {
    String hint =
        known.stream()
            .min(Comparator.comparingInt(candidate -> distance(name, candidate)))
            .map(nearest -> "Did you mean '" + nearest + "'?")
            .orElse("Declare one.");
    report(element, Message.UNKNOWN_NAME, what, name, hint);
  }

  /** Returns an exception with the places that it came from, for a report of a fault in Odeon. */
  public static String describe(Throwable fault) {
    return fault
        + Arrays.stream(fault.getStackTrace())
            .limit(3)
            .map(frame -> " at " + frame)
            .collect(Collectors.joining());
  }

  public boolean hasErrors() {
    return failed;
  }

  /** Levenshtein's distance. */
  private static int distance(String a, String b) {
    int[] row = IntStream.rangeClosed(0, b.length()).toArray();
    for (int i = 0; i < a.length(); i++) {
      int diagonal = row[0]++;
      for (int j = 0; j < b.length(); j++) {
        int replaced = diagonal + (a.charAt(i) == b.charAt(j) ? 0 : 1);
        diagonal = row[j + 1];
        row[j + 1] = Math.min(replaced, 1 + Math.min(row[j], diagonal));
      }
    }
    return row[b.length()];
  }
}
