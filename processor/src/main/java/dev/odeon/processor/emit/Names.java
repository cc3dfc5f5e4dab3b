package dev.odeon.processor.emit;

import java.text.Normalizer;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import javax.lang.model.SourceVersion;
import org.jspecify.annotations.Nullable;

/** Hands out identifiers in plain ASCII that are close to the user's own and clash with nothing. */
public final class Names {
  private static final Pattern GREEK = Pattern.compile("GREEK (SMALL|CAPITAL) LETTER (\\w+)");

  private static final Pattern DOTTED = Pattern.compile("\\.([a-z])");

  private final Set<String> taken = new HashSet<>();
  private final Map<String, Integer> counts = new HashMap<>();
  private final @Nullable Names outer;

  Names(Collection<String> reserved) {
    taken.addAll(reserved);
    outer = null;
  }

  /** Starts a scope within another, whose names it avoids. */
  Names(Names outer) {
    this.outer = outer;
  }

  public String allocate(String suggestion) {
    String base = identifier(suggestion);
    String name = base;
    while (isTaken(name)) {
      int count = counts.merge(base, 1, Integer::sum) + 1;
      name = base + (Character.isDigit(base.charAt(base.length() - 1)) ? "_" : "") + count;
    }
    taken.add(name);
    return name;
  }

  static String capitalized(String name) {
    return Character.toUpperCase(name.charAt(0)) + name.substring(1);
  }

  private boolean isTaken(String name) {
    return taken.contains(name) || (outer != null && outer.isTaken(name));
  }

  private static String identifier(String suggestion) {
    StringBuilder text = new StringBuilder();
    String camelCase =
        DOTTED.matcher(suggestion).replaceAll(dot -> dot.group(1).toUpperCase(Locale.ROOT));
    Normalizer.normalize(camelCase, Normalizer.Form.NFKD)
        .codePoints()
        .forEach(letter -> text.append(spelling(letter)));
    String name = text.toString().replaceAll("^[_0-9]+", "");
    if (name.isEmpty()) {
      return "value";
    }
    // A variable that is named like a type would hide it.
    if (!name.equals(name.toUpperCase(Locale.ROOT))) {
      name = Character.toLowerCase(name.charAt(0)) + name.substring(1);
    }
    return SourceVersion.isName(name) ? name : name + "Value";
  }

  private static String spelling(int letter) {
    if (letter < 128) {
      return Character.isLetterOrDigit(letter) || letter == '_'
          ? Character.toString(letter)
          : letter == '.' ? "_" : "";
    }
    Matcher greek = GREEK.matcher(String.valueOf(Character.getName(letter)));
    return greek.matches() ? greek.group(2).toLowerCase(Locale.ROOT) : letter == 0x307 ? "Dot" : "";
  }
}
