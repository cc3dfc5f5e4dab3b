package dev.odeon.examples.manual;

import java.net.URI;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.regex.Pattern;
import javax.tools.SimpleJavaFileObject;

/**
 * The Java blocks of a page as a source file, with each line at its number in the page. A block
 * holds either types or statements. A page's statements make one method, and its types one file.
 */
final class PageSource extends SimpleJavaFileObject {
  private static final Pattern TYPES =
      Pattern.compile("@.*|((public|final|abstract|sealed) )*(record|class|interface|enum) .*");

  private final Page page;
  private final String text;

  private PageSource(Page page, String unit, String text) {
    super(URI.create("page:///" + packageOf(page).replace('.', '/') + "/" + unit), Kind.SOURCE);
    this.page = page;
    this.text = text;
  }

  /** Returns the page's types and its statements, with the given packages imported. */
  static List<PageSource> of(Page page, List<String> packages) {
    StringBuilder header = new StringBuilder("package " + packageOf(page) + ";");
    packages.forEach(name -> header.append("import ").append(name).append(".*;"));
    List<String> types = new ArrayList<>(Collections.nCopies(page.lines().size(), ""));
    List<String> statements = new ArrayList<>(types);
    for (Page.Block block : page.blocks()) {
      if (!block.language().equals("java")) {
        continue;
      }
      List<String> target = declaresTypes(block) ? types : statements;
      for (int i = 0; i < block.lines().size(); i++) {
        String line = block.lines().get(i);
        if (line.strip().startsWith("import ")) {
          header.append(line, 0, line.indexOf(';') + 1);
        } else {
          target.set(block.start() + i, line);
        }
      }
    }
    String opening = "public class Statements { public static void run() throws Exception {";
    return List.of(
        new PageSource(page, "Types.java", header + String.join("\n", types)),
        new PageSource(
            page, "Statements.java", header + opening + String.join("\n", statements) + "\n}}"));
  }

  private static String packageOf(Page page) {
    return "manual." + page.name().replaceAll("\\W", "_");
  }

  private static boolean declaresTypes(Page.Block block) {
    return block.lines().stream()
        .map(String::strip)
        .filter(line -> !line.matches("|(import |//|/\\*|\\*).*"))
        .limit(1)
        .anyMatch(TYPES.asMatchPredicate());
  }

  @Override
  public CharSequence getCharContent(boolean ignoreEncodingErrors) {
    return text;
  }

  /** A page may declare several public types. */
  @Override
  public boolean isNameCompatible(String simpleName, Kind kind) {
    return !simpleName.endsWith("-info");
  }

  @Override
  public String getName() {
    return page.name();
  }
}
