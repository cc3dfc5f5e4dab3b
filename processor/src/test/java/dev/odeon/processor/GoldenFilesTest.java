package dev.odeon.processor;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.UnaryOperator;
import javax.annotation.processing.ProcessingEnvironment;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * After a change to generated code, rewrite the files with {@code -Dodeon.golden=rewrite}, and read
 * the difference.
 */
class GoldenFilesTest {
  private static final List<String> MODELS = List.of("LotkaVolterra", "Pendulum", "Juggler", "Rod");
  private static final Path HOME = Path.of("src/test/resources/golden");

  @TempDir private static Path folder;
  private static Built built;

  @BeforeAll
  static void compile() {
    built = models().options("-Werror").in(folder.resolve("plain"));
  }

  @Test
  void generatedCodeIsAsInTheFiles() throws IOException {
    built.assertAsAnnounced();
    for (String model : MODELS) {
      Path file = HOME.resolve(model + "Ode.java");
      String source = built.generated().get("golden." + model + "Ode");
      if ("rewrite".equals(System.getProperty("odeon.golden"))) {
        Files.writeString(file, source);
      }
      assertThat(file).as("%s; -Dodeon.golden=rewrite accepts a change", file).hasContent(source);
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"de-DE", "tr-TR", "fa-IR"})
  void neitherTheLocaleNorLineEndsChangeAByte(String tag) throws IOException {
    Locale before = Locale.getDefault();
    Locale.setDefault(Locale.forLanguageTag(tag));
    try {
      Built abroad =
          models()
              .options("-proc:only")
              .editing(text -> text.replace("\n", "\r\n"))
              .in(folder.resolve(tag));

      assertThat(abroad.generated()).isEqualTo(built.generated());
    } finally {
      Locale.setDefault(before);
    }
  }

  @Test
  void neitherDoesAWrapperOrAProxyAroundTheEnvironment() throws IOException {
    Map<String, UnaryOperator<ProcessingEnvironment>> tools =
        Map.of(
            "class",
            Environments.Wrapper::new,
            "subclass",
            environment -> new Environments.Wrapper(environment) {},
            "proxy",
            Environments::proxied,
            "both",
            environment -> new Environments.Wrapper(Environments.proxied(environment)));
    for (var tool : tools.entrySet()) {
      Built wrapped =
          models()
              .options("-proc:only")
              .processors(Environments.processorIn(tool.getValue()))
              .in(folder.resolve(tool.getKey()));

      wrapped.assertAsAnnounced();
      assertThat(wrapped.generated()).as(tool.getKey()).isEqualTo(built.generated());
    }
  }

  private static Build models() {
    return Build.javac()
        .resources(
            MODELS.stream().map(model -> "golden/" + model + ".java").toArray(String[]::new));
  }
}
