package dev.odeon;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** Tests run on the class path, where a forgotten export would go unnoticed. */
class ModuleTest {
  private static final Path SOURCES = Path.of("src/main/java");
  private static final Pattern EXPORT_TO_ALL = Pattern.compile("exports ([\\w.]+);");

  @Test
  void exportsEveryPackageButTheInternalOnes() throws IOException {
    String descriptor = Files.readString(SOURCES.resolve("module-info.java"));
    assertThat(EXPORT_TO_ALL.matcher(descriptor).results().map(export -> export.group(1)))
        .containsExactlyInAnyOrderElementsOf(publicPackages());
  }

  private static List<String> publicPackages() throws IOException {
    try (Stream<Path> files = Files.walk(SOURCES.resolve("dev"))) {
      return files
          .filter(file -> file.toString().endsWith(".java"))
          .map(file -> SOURCES.relativize(file.getParent()).toString())
          .map(folder -> folder.replace(File.separatorChar, '.'))
          .filter(name -> !name.startsWith("dev.odeon.internal"))
          .distinct()
          .toList();
    }
  }
}
