package dev.odeon.examples.manual;

import static org.assertj.core.api.Assertions.assertThat;

import dev.odeon.processor.OdeProcessor;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import javax.tools.Diagnostic;
import javax.tools.DiagnosticCollector;
import javax.tools.JavaCompiler;
import javax.tools.JavaFileObject;
import javax.tools.ToolProvider;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Compiles the Java blocks of the whole manual at once, with the processor. */
class ManualCodeTest {
  private static final List<String> MODULES =
      List.of("annotations", "problems", "runtime", "integrations/plot", "integrations/hipparchus");
  private static final List<String> OTHER_PACKAGES =
      List.of(
          "dev.odeon.examples.models",
          "java.io",
          "java.nio.file",
          "java.time",
          "java.util",
          "java.util.function",
          "java.util.stream");

  @TempDir static Path classes;
  private static final DiagnosticCollector<JavaFileObject> DIAGNOSTICS =
      new DiagnosticCollector<>();

  @BeforeAll
  static void compile() throws IOException {
    List<String> packages = importedPackages();
    List<PageSource> sources =
        Page.all().stream()
            .filter(page -> !page.name().equals("docs/spark.md")) // its own module compiles it
            .flatMap(page -> PageSource.of(page, packages).stream())
            .toList();
    List<String> options =
        List.of("-d", classes.toString(), "-cp", System.getProperty("java.class.path"));
    JavaCompiler.CompilationTask task =
        ToolProvider.getSystemJavaCompiler()
            .getTask(null, null, DIAGNOSTICS, options, null, sources);
    task.setProcessors(List.of(new OdeProcessor()));
    task.call();
  }

  private static List<String> importedPackages() throws IOException {
    List<String> packages = new ArrayList<>(OTHER_PACKAGES);
    for (String module : MODULES) {
      Path root = Page.ROOT.resolve(module).resolve("src/main/java");
      try (Stream<Path> files = Files.walk(root)) {
        files
            .filter(file -> file.endsWith("package-info.java"))
            .map(file -> root.relativize(file.getParent()).toString().replace(File.separator, "."))
            .filter(name -> !name.contains(".internal") && !name.endsWith(".spi"))
            .forEach(packages::add);
      }
    }
    return packages;
  }

  @Test
  void everyBlockCompiles() {
    assertThat(
            DIAGNOSTICS.getDiagnostics().stream()
                .filter(diagnostic -> diagnostic.getKind() == Diagnostic.Kind.ERROR)
                .map(diagnostic -> "\n" + diagnostic))
        .isEmpty();
    assertThat(classes).isDirectoryRecursivelyContaining("glob:**Statements.class");
  }
}
