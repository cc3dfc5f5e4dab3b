package dev.odeon.processor;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.api.io.TempDir;

/**
 * Runs the checks in the resources' {@code behaviour} folder against their models, once for each
 * way in which a system can be generated.
 */
class BehaviourTest {
  private static final List<String> TOPICS =
      List.of("States", "Structure", "Splitting", "Events", "Inputs", "Names");

  @TempDir private static Path folder;

  @TestFactory
  Stream<DynamicTest> traced() {
    Built built = topics(Build.javac(), true, true).in(folder.resolve("traced"));
    built.assertAsAnnounced();
    return checks(built);
  }

  @TestFactory
  Stream<DynamicTest> calledThrough() {
    Built built =
        topics(Build.javac(), false, true)
            .editing(text -> text.replace("tracing = AUTO", "tracing = OFF"))
            .in(folder.resolve("called"));
    assertThat(built.diagnostics())
        .allMatch(said -> said.text().matches("\\[Ode(Input|Kernel)].*"));
    return checks(built);
  }

  @TestFactory
  Stream<DynamicTest> compiledByEclipse() throws IOException {
    Built built = topics(Build.eclipse(), false, false).in(folder.resolve("eclipse"));
    assertThat(built.errors()).isEmpty();
    assertThat(built.diagnostics()).noneMatch(said -> said.file().endsWith("Ode.java"));
    assertThat(built.ours().stream().filter(said -> said.text().startsWith("[OdeCalledThrough]")))
        .as("one message for each model")
        .hasSize(built.generated().size());
    return checks(built);
  }

  private static Build topics(Build build, boolean traced, boolean seesSource) {
    TOPICS.forEach(topic -> build.resources("behaviour/" + topic + "Checks.java"));
    return build
        .resources("behaviour/Support.java")
        .editing(
            text ->
                text.replace("TRACED = true", "TRACED = " + traced)
                    .replace("SEES_SOURCE = true", "SEES_SOURCE = " + seesSource));
  }

  private static Stream<DynamicTest> checks(Built built) {
    return built.checksIn(
        TOPICS.stream().map(topic -> "behaviour." + topic + "Checks").toArray(String[]::new));
  }
}
