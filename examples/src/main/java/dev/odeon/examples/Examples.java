package dev.odeon.examples;

import java.io.PrintStream;
import java.nio.file.Path;
import java.util.Optional;

/** Lists the examples, or runs them. */
public final class Examples {
  private static final int MISUSE = 2;

  private Examples() {}

  /** Takes an example's name, {@code all} or {@code list}, and then a directory for the plots. */
  public static void main(String[] arguments) {
    String name = arguments.length > 0 ? arguments[0] : "list";
    Path plots = Path.of(arguments.length > 1 ? arguments[1] : "plots").toAbsolutePath();
    if (!run(name, plots, System.out)) {
      System.err.printf("There is no example named '%s'.%n%n", name);
      list(System.err);
      System.exit(MISUSE);
    }
  }

  /** Returns false if the name means nothing. */
  static boolean run(String name, Path plots, PrintStream out) {
    switch (name) {
      case "list" -> list(out);
      case "all" -> {
        for (Catalogue.Entry entry : Catalogue.ALL) {
          out.printf("%n== %s: %s%n", entry.name(), entry.summary());
          entry.program().accept(plots, out);
        }
      }
      default -> {
        Optional<Catalogue.Entry> entry = Catalogue.find(name);
        entry.ifPresent(found -> found.program().accept(plots, out));
        return entry.isPresent();
      }
    }
    return true;
  }

  private static void list(PrintStream out) {
    Catalogue.ALL.forEach(entry -> out.printf("%-20s %s%n", entry.name(), entry.summary()));
    out.printf("%nRun one, or all, with: mvn -q -Pdemo package -Dexample=NAME%n");
  }
}
