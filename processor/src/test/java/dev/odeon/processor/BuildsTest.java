package dev.odeon.processor;

import static org.assertj.core.api.Assertions.assertThat;

import dev.odeon.annotations.Ode;
import dev.odeon.system.OdeSystem;
import java.io.File;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.lang.module.ModuleFinder;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Iterator;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import javax.annotation.processing.AbstractProcessor;
import javax.annotation.processing.Processor;
import javax.annotation.processing.RoundEnvironment;
import javax.lang.model.SourceVersion;
import javax.lang.model.element.TypeElement;
import org.junit.jupiter.api.Assumptions;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The set-ups in which users compile models. */
class BuildsTest {
  @TempDir private Path folder;

  @Test
  void theDefaultPackageMayHaveItsOwnMathAndSolver() throws Throwable {
    Built built =
        Build.javac()
            .options("-Werror", "--limit-modules", "java.base")
            .resources("builds/Unpackaged.java")
            .in(folder);

    built.assertAsAnnounced();
    built.check("Unpackaged");
  }

  @Test
  void aModuleNeedsOnlyTheRuntimeAndCompilesWithoutAWarning() throws IOException {
    String runtime = Build.locationOf(OdeSystem.class);
    Assumptions.assumeTrue(
        ModuleFinder.of(Path.of(runtime)).find("dev.odeon.runtime").isPresent(),
        "the runtime was compiled without its descriptor");
    String modules =
        Stream.concat(
                Stream.of(runtime, Build.locationOf(Ode.class)),
                Arrays.stream(System.getProperty("java.class.path").split(File.pathSeparator))
                    .filter(jar -> jar.contains("ejml-")))
            .collect(Collectors.joining(File.pathSeparator));

    Built built =
        Build.javac()
            .options("-Werror", "--module-path", modules)
            .source(
                "module-info.java",
                "module app { requires dev.odeon.runtime; requires static dev.odeon.annotations; exports golden; }")
            .resources("golden/LotkaVolterra.java", "golden/Juggler.java", "golden/Rod.java")
            .in(folder);

    built.assertAsAnnounced();
    assertThat(built.generated()).hasSize(3);
  }

  @Test
  void anEnvironmentThatCannotBeUnwrappedGetsOneWarning() {
    Built built =
        Build.javac()
            .processors(Environments.processorIn(Environments::sealed))
            .resources("golden/Juggler.java")
            .in(folder);

    assertCalledThroughWithOneWarning(built);
  }

  @Test
  void theProcessorLoadsWithoutTheTreesOfJavac() throws Exception {
    try (URLClassLoader loader = new WithoutTrees()) {
      var processor =
          (Processor) loader.loadClass(OdeProcessor.class.getName()).getConstructor().newInstance();

      // Eclipse's compiler would find the golden JugglerOde.java on the tests' class path.
      String model = Build.resource("golden/Juggler.java").replace("package golden", "package own");

      assertCalledThroughWithOneWarning(
          Build.eclipse().processors(processor).source("own/Juggler.java", model).in(folder));
    }
  }

  private static void assertCalledThroughWithOneWarning(Built built) {
    assertThat(built.succeeded()).as("%s", built.diagnostics()).isTrue();
    assertThat(built.diagnostics())
        .singleElement()
        .satisfies(
            said -> {
              assertThat(said.kind()).isEqualTo("warning");
              assertThat(said.text())
                  .startsWith("[OdeCalledThrough] 'derivative'")
                  .contains("this compiler doesn't show source code");
            });
  }

  @Test
  void aModelWaitsForWhatAnotherProcessorGenerates() throws Throwable {
    Built built =
        Build.javac()
            .options("-Werror")
            .processors(new Late(), new OdeProcessor())
            .resources("builds/Waiting.java")
            .in(folder);

    built.assertAsAnnounced();
    built.check("builds.Waiting");
  }

  @Test
  void aStateAndASuperclassMayComeFromALibrary() throws Throwable {
    Built library = Build.javac().resources("builds/Library.java").in(folder.resolve("library"));
    library.assertAsAnnounced();

    for (Build build : List.of(Build.javac(), Build.eclipse())) {
      Path home = Files.createTempDirectory(folder, "user");
      Built user = build.library(library.classes()).resources("builds/LibraryUser.java").in(home);

      assertThat(user.errors()).isEmpty();
      assertThat(user.generated().get("builds.SpringOde"))
          .contains("\"q[0..1] p[0..1]\"", "model.derivative(", "partition()");
    }
  }

  @Test
  void mistakesInBodiesAreLeftToTheCompiler() {
    Built built = Build.javac().resources("builds/Mistyped.java").in(folder);

    assertThat(built.ours()).noneMatch(said -> said.kind().equals("error"));
    assertThat(
            built.errors().stream()
                .filter(said -> said.file().equals("Mistyped.java"))
                .map(Said::line))
        .containsAll(linesEndingIn("// wrong", "builds/Mistyped.java"));
  }

  @Test
  void mistakesInDeclarationsAreLeftToTheCompiler() {
    Built built = Build.javac().resources("builds/Misdeclared.java").in(folder);

    assertThat(built.ours()).noneMatch(said -> said.text().startsWith("[OdeInternal]"));
    assertThat(built.errors().stream().map(Said::line))
        .containsAll(linesEndingIn("// wrong", "builds/Misdeclared.java"));
  }

  @Test
  void aSyntaxErrorIsLeftToTheCompiler() {
    Built built =
        Build.javac()
            .resources("golden/LotkaVolterra.java")
            .editing(text -> text.replace("s.prey * s.predators;", "s.prey *;"))
            .in(folder);

    assertThat(built.diagnostics())
        .singleElement()
        .extracting(Said::text)
        .isEqualTo("illegal start of expression");
  }

  @Test
  void aTypeThatNeverComesIsAnError() {
    Built built =
        Build.javac()
            .source(
                "Lost.java",
                """
        import dev.odeon.annotations.*;
        // error: [OdeUnresolved] Lost names the type Missing, which doesn't exist, and no processor generated it. Mend the name or the import.
        @Ode record Lost() {
          @Rhs Missing f(Missing s) { return s; }
        }
        """)
            .in(folder);

    assertThat(built.ours())
        .singleElement()
        .matches(said -> said.fulfils(built.announced().get(0)));
  }

  private static List<Long> linesEndingIn(String mark, String resource) {
    List<String> lines = Build.resource(resource).lines().toList();
    return LongStream.rangeClosed(1, lines.size())
        .filter(line -> lines.get((int) line - 1).endsWith(mark))
        .boxed()
        .toList();
  }

  /** Generates one type in each round. */
  private static final class Late extends AbstractProcessor {
    private final Iterator<List<String>> types =
        List.of(
                List.of("Sizes", "interface Sizes { int CELLS = 2; }"),
                List.of("LateState", "record LateState(double x) {}"),
                List.of("Rates", "interface Rates { double DECAY = -3; }"))
            .iterator();

    @Override
    public Set<String> getSupportedAnnotationTypes() {
      return Set.of("*");
    }

    @Override
    public SourceVersion getSupportedSourceVersion() {
      return SourceVersion.latestSupported();
    }

    @Override
    public boolean process(Set<? extends TypeElement> annotations, RoundEnvironment round) {
      if (types.hasNext()) {
        List<String> type = types.next();
        try (Writer file =
            processingEnv.getFiler().createSourceFile("builds." + type.get(0)).openWriter()) {
          file.write("package builds; " + type.get(1));
        } catch (IOException failure) {
          throw new UncheckedIOException(failure);
        }
      }
      return false;
    }
  }

  /** Loads the processor anew, as on a platform without {@code com.sun.source}. */
  private static final class WithoutTrees extends URLClassLoader {
    WithoutTrees() throws IOException {
      super(
          new URL[] {Path.of(Build.locationOf(OdeProcessor.class)).toUri().toURL()},
          BuildsTest.class.getClassLoader());
    }

    @Override
    protected Class<?> loadClass(String name, boolean resolve) throws ClassNotFoundException {
      if (name.startsWith("com.sun.source.") || name.startsWith("com.sun.tools.")) {
        throw new ClassNotFoundException(name);
      }
      if (!name.startsWith("dev.odeon.processor.")) {
        return super.loadClass(name, resolve);
      }
      Class<?> loaded = findLoadedClass(name);
      return loaded != null ? loaded : findClass(name);
    }
  }
}
