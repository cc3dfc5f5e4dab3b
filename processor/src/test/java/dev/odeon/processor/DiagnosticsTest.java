package dev.odeon.processor;

import static org.assertj.core.api.Assertions.assertThat;

import dev.odeon.processor.report.Message;
import java.io.IOException;
import java.lang.reflect.Proxy;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Collections;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javax.annotation.processing.Filer;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.api.io.TempDir;

/** The sources announce each diagnostic in a comment above its line. */
class DiagnosticsTest {
  /** Those that need a broken compiler or a huge model, and are tested with one. */
  private static final Set<Message> TESTED_APART =
      EnumSet.of(Message.INTERNAL, Message.UNWRITABLE, Message.TOO_LARGE, Message.UNRESOLVED);

  private static Built built;

  @BeforeAll
  static void compile(@TempDir Path folder) {
    built =
        Build.javac()
            .options("-proc:only", "-Xlint:-processing")
            .resources(
                "diagnostics/Models.java",
                "diagnostics/Methods.java",
                "diagnostics/States.java",
                "diagnostics/Bodies.java",
                "diagnostics/Advice.java")
            .in(folder);
  }

  @TestFactory
  Stream<DynamicTest> eachIsGivenOnceOnItsLine() {
    return built.announced().stream()
        .map(
            announced ->
                DynamicTest.dynamicTest(
                    announced.toString().strip(),
                    () ->
                        assertThat(
                                built.diagnostics().stream()
                                    .filter(said -> said.fulfils(announced)))
                            .hasSize(1)));
  }

  @Test
  void nothingElseIsSaid() {
    assertThat(built.unannounced()).isEmpty();
  }

  @Test
  void onlyModelsWithoutErrorsAreGenerated() throws IOException {
    List<String> sound =
        Pattern.compile("@Ode\\b.* (?:record|class) (\\w+)")
            .matcher(Build.resource("diagnostics/Advice.java"))
            .results()
            .map(model -> "advice." + model.group(1) + "Ode")
            .toList();
    assertThat(built.generated().keySet()).containsExactlyInAnyOrderElementsOf(sound);
  }

  @Test
  void everyMessageHasACase() {
    Object[] anything = Collections.nCopies(9, "***").toArray();
    assertThat(EnumSet.complementOf(EnumSet.copyOf(TESTED_APART)))
        .allMatch(
            message ->
                built.diagnostics().stream()
                    .anyMatch(
                        said ->
                            said.fulfils(
                                new Said(
                                    said.file(),
                                    said.line(),
                                    said.kind(),
                                    message.format(anything)))));
  }

  @Test
  void theReferenceListsEveryTagAndNoOther() throws IOException {
    Set<String> listed =
        Pattern.compile("(?m)^\\| `\\[(Ode\\w+)]` \\|")
            .matcher(Files.readString(Path.of("../docs/language.md")))
            .results()
            .map(row -> row.group(1))
            .collect(Collectors.toSet());
    assertThat(listed)
        .isEqualTo(Arrays.stream(Message.values()).map(Message::tag).collect(Collectors.toSet()));
  }

  @Test
  void aFileThatCannotBeWrittenIsAnError(@TempDir Path folder) {
    withFailingFiler(
            new IOException("disk full"),
            "// error: [OdeFile] The source of DecayOde can't be written: java.io.IOException: disk full. Check the folder for generated sources.")
        .in(folder)
        .assertAsAnnounced();
  }

  @Test
  void aFaultOfTheProcessorIsReportedAndNotThrown(@TempDir Path folder) {
    withFailingFiler(
            new IllegalStateException("broken"),
            "// error: [OdeInternal] Odeon failed on Decay: java.lang.IllegalStateException: broken at ***. This is a fault in Odeon; @Ode(tracing = Ode.Tracing.OFF) may avoid it.")
        .in(folder)
        .assertAsAnnounced();
  }

  private static Build withFailingFiler(Exception failure, String announcement) {
    Filer filer =
        (Filer)
            Proxy.newProxyInstance(
                DiagnosticsTest.class.getClassLoader(),
                new Class<?>[] {Filer.class},
                (proxy, method, arguments) -> {
                  throw failure;
                });
    return Build.javac()
        .options("-proc:only")
        .processors(
            Environments.processorIn(
                environment ->
                    new Environments.Wrapper(environment) {
                      @Override
                      public Filer getFiler() {
                        return filer;
                      }
                    }))
        .source(
            "Decay.java",
            """
            import dev.odeon.annotations.*;
            %s
            @Ode(dimension = 1, kernels = {}) record Decay() {
              @Rhs void f(double[] y, double[] dy) { dy[0] = -y[0]; }
            }
            """
                .formatted(announcement));
  }
}
