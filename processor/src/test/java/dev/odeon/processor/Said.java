package dev.odeon.processor;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import javax.tools.Diagnostic;
import javax.tools.JavaFileObject;

/** A diagnostic: one that a compiler gave, or one that a comment in a source announces. */
record Said(String file, long line, String kind, String text) {
  private static final Pattern ANNOUNCEMENT = Pattern.compile("\\s*// (error|warning|note): (.*)");
  private static final Pattern RELATIVE_LINE = Pattern.compile("\\{\\+(\\d+)}");

  static Said of(Diagnostic<? extends JavaFileObject> diagnostic) {
    return new Said(
        diagnostic.getSource() == null ? "" : fileName(diagnostic.getSource().getName()),
        diagnostic.getLineNumber(),
        diagnostic.getKind().name().toLowerCase(Locale.ROOT),
        diagnostic.getMessage(Locale.ROOT));
  }

  /**
   * Reads comments such as {@code // error: text}, which speak of the next line of code. In the
   * text, {@code ***} stands for anything, and <code>{+2}</code> for the number of the line two
   * further on.
   */
  static List<Said> announcedIn(String path, String source) {
    List<String> lines = source.lines().toList();
    List<Said> all = new ArrayList<>();
    for (int i = 0; i < lines.size(); i++) {
      Matcher comment = ANNOUNCEMENT.matcher(lines.get(i));
      if (comment.matches()) {
        long line =
            i + 1 + lines.stream().skip(i).takeWhile(ANNOUNCEMENT.asMatchPredicate()).count();
        String text =
            RELATIVE_LINE
                .matcher(comment.group(2))
                .replaceAll(offset -> Long.toString(line + Long.parseLong(offset.group(1))));
        all.add(new Said(fileName(path), line, comment.group(1), text));
      }
    }
    return all;
  }

  boolean fulfils(Said announced) {
    String pattern =
        Arrays.stream(announced.text.split("\\*\\*\\*", -1))
            .map(Pattern::quote)
            .collect(Collectors.joining(".*"));
    return file.equals(announced.file)
        && line == announced.line
        && kind.equals(announced.kind)
        && text.matches(pattern);
  }

  boolean isOurs() {
    return text.startsWith("[Ode");
  }

  private static String fileName(String path) {
    return path.replaceAll(".*[/\\\\]", "");
  }

  @Override
  public String toString() {
    return "\n" + file + ":" + line + ": " + kind + ": " + text;
  }
}
