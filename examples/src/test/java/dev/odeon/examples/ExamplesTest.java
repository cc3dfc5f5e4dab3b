package dev.odeon.examples;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.PrintStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class ExamplesTest {
  private static final Path SOURCES = Path.of("src/main/java");
  private static final Pattern INDEX_ROW =
      Pattern.compile("^\\| \\[`([\\w-]+)`]\\(([^)]+)\\)", Pattern.MULTILINE);

  @TempDir Path plots;
  private final ByteArrayOutputStream printed = new ByteArrayOutputStream();
  private final PrintStream out = new PrintStream(printed, true, StandardCharsets.UTF_8);

  static List<String> names() {
    return Catalogue.ALL.stream().map(Catalogue.Entry::name).toList();
  }

  @ParameterizedTest
  @MethodSource("names")
  void exampleRunsAndSaysWhereItsPicturesAre(String name) throws IOException {
    assertThat(Examples.run(name, plots, out)).isTrue();

    String text = printed.toString(StandardCharsets.UTF_8);
    assertThat(text).isNotBlank().doesNotContain("NaN", "Infinity");
    try (Stream<Path> pictures = Files.list(plots)) {
      assertThat(pictures).allSatisfy(picture -> assertThat(text).contains(picture.toString()));
    }
  }

  @Test
  void listNamesEveryExampleAndAnUnknownNameIsRefused() {
    assertThat(Examples.run("list", plots, out)).isTrue();
    assertThat(printed.toString(StandardCharsets.UTF_8)).contains(names());
    assertThat(Examples.run("no-such-example", plots, out)).isFalse();
  }

  @Test
  void indexAndCatalogueHoldEveryExample() throws IOException {
    var rows = INDEX_ROW.matcher(Files.readString(Path.of("README.md"))).results().toList();
    List<Path> programs = new ArrayList<>();
    try (Stream<Path> files = Files.walk(SOURCES)) {
      for (Path file : files.filter(Files::isRegularFile).toList()) {
        if (Files.readString(file).contains("public static void run(Path ")) {
          programs.add(file);
        }
      }
    }

    assertThat(rows).map(row -> row.group(1)).containsExactlyElementsOf(names());
    assertThat(rows)
        .map(row -> Path.of(row.group(2)))
        .containsExactlyInAnyOrderElementsOf(programs);
  }
}
