package dev.odeon.examples.manual;

import static org.assertj.core.api.Assertions.assertThat;

import dev.odeon.Methods;
import dev.odeon.method.Method;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Holds the manual's links and lists to what exists. */
class ManualIndexTest {
  private static final Pattern LINK = Pattern.compile("]\\((?!https?:)([^) ]+)\\)");

  private static List<String> links(Page page) {
    String prose = String.join("\n", page.prose()).replaceAll("`[^`\n]*`", "");
    return LINK.matcher(prose).results().map(link -> link.group(1)).toList();
  }

  private static List<String> anchors(Path file) {
    return Page.read(file).prose().stream()
        .filter(line -> line.startsWith("#"))
        .map(line -> line.replaceAll("^#+ |[^\\p{L}\\d _-]", "").replace(' ', '-'))
        .map(anchor -> anchor.toLowerCase(Locale.ROOT))
        .toList();
  }

  private static boolean leadsSomewhere(Page page, String link) {
    String[] parts = link.split("#", -1);
    Path file = parts[0].isEmpty() ? page.file() : page.file().resolveSibling(parts[0]);
    return Files.exists(file) && (parts.length == 1 || anchors(file).contains(parts[1]));
  }

  @ParameterizedTest
  @MethodSource("dev.odeon.examples.manual.Page#all")
  void everyLinkLeadsSomewhere(Page page) {
    assertThat(links(page).stream().filter(link -> !leadsSomewhere(page, link))).isEmpty();
  }

  @Test
  void readmeListsEveryPageAndTheMethodsPageEveryFamily() throws IOException {
    List<String> listed = links(Page.named("README.md"));
    List<String> families = links(Page.named("docs/methods.md"));
    assertThat(Page.all().stream().map(Page::name).filter(name -> name.startsWith("docs/")))
        .allMatch(name -> listed.contains(name) || families.contains(name.replace("docs/", "")));
  }

  @Test
  void methodsPageHasEveryFactory() {
    String page = String.join("\n", Page.named("docs/methods.md").lines());
    String table = page.substring(page.indexOf("## All methods"));
    assertThat(
            Arrays.stream(Methods.class.getMethods())
                .filter(factory -> Method.class.isAssignableFrom(factory.getReturnType()))
                .map(factory -> factory.getName())
                .filter(name -> !Pattern.compile("`" + name + "[`(]").matcher(table).find()))
        .containsExactly("byName");
  }
}
