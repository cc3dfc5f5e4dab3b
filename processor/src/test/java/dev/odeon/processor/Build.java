package dev.odeon.processor;

import dev.odeon.annotations.Ode;
import dev.odeon.system.OdeSystem;
import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.net.URISyntaxException;
import java.net.URL;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.function.UnaryOperator;
import javax.annotation.processing.Processor;
import javax.tools.DiagnosticCollector;
import javax.tools.JavaCompiler;
import javax.tools.JavaFileObject;
import javax.tools.StandardJavaFileManager;
import javax.tools.ToolProvider;
import org.assertj.core.api.Assertions;
import org.eclipse.jdt.internal.compiler.tool.EclipseCompiler;

/** A compiler's run over files on disk, set up as a user's build is. */
final class Build {
  private final JavaCompiler compiler;
  private final List<String> options = new ArrayList<>(List.of("-encoding", "UTF-8"));
  private final Map<String, String> sources = new TreeMap<>();
  private final List<String> libraries =
      new ArrayList<>(
          List.of(
              locationOf(Ode.class), locationOf(OdeSystem.class), locationOf(Assertions.class)));
  private List<Processor> processors = List.of(new OdeProcessor());

  private Build(JavaCompiler compiler, String... firstOptions) {
    this.compiler = compiler;
    options(firstOptions);
  }

  static Build javac() {
    return new Build(
        ToolProvider.getSystemJavaCompiler(),
        "-Xlint:all,-auxiliaryclass",
        "-Xmaxerrs",
        "999",
        "-Xmaxwarns",
        "999");
  }

  static Build eclipse() {
    return new Build(new EclipseCompiler(), "-17");
  }

  Build options(String... more) {
    options.addAll(List.of(more));
    return this;
  }

  Build processors(Processor... all) {
    processors = List.of(all);
    return this;
  }

  Build library(Path folder) {
    libraries.add(folder.toString());
    return this;
  }

  Build source(String path, String text) {
    sources.put(path, text);
    return this;
  }

  /** Adds files of the tests' resources. */
  Build resources(String... paths) {
    Arrays.stream(paths).forEach(path -> source(path, resource(path)));
    return this;
  }

  Build editing(UnaryOperator<String> edit) {
    sources.replaceAll((path, text) -> edit.apply(text));
    return this;
  }

  /** Compiles in an empty folder. */
  Built in(Path folder) {
    DiagnosticCollector<JavaFileObject> diagnostics = new DiagnosticCollector<>();
    Charset charset = StandardCharsets.UTF_8;
    try (StandardJavaFileManager files =
        compiler.getStandardFileManager(diagnostics, null, charset)) {
      List<File> inputs = new ArrayList<>();
      for (Map.Entry<String, String> source : sources.entrySet()) {
        Path file = folder.resolve("src").resolve(source.getKey());
        Files.createDirectories(file.getParent());
        inputs.add(Files.writeString(file, source.getValue(), charset).toFile());
      }
      Path classes = Files.createDirectories(folder.resolve("classes"));
      Path generated = Files.createDirectories(folder.resolve("generated"));
      List<String> all = new ArrayList<>(options);
      all.addAll(List.of("-d", classes.toString(), "-s", generated.toString()));
      if (!options.contains("--module-path")) {
        all.addAll(List.of("-classpath", String.join(File.pathSeparator, libraries)));
      }
      JavaCompiler.CompilationTask task =
          compiler.getTask(
              new StringWriter(),
              files,
              diagnostics,
              all,
              null,
              files.getJavaFileObjectsFromFiles(inputs));
      task.setProcessors(processors);
      boolean succeeded = task.call();
      return new Built(
          succeeded,
          diagnostics.getDiagnostics().stream().map(Said::of).toList(),
          Map.copyOf(sources),
          generated,
          classes);
    } catch (IOException failure) {
      throw new UncheckedIOException(failure);
    }
  }

  static String resource(String path) {
    URL url = Objects.requireNonNull(Build.class.getClassLoader().getResource(path), path);
    try (InputStream in = url.openStream()) {
      return new String(in.readAllBytes(), StandardCharsets.UTF_8);
    } catch (IOException failure) {
      throw new UncheckedIOException(failure);
    }
  }

  /** Returns the jar or the folder that a class came from. */
  static String locationOf(Class<?> type) {
    try {
      return Path.of(type.getProtectionDomain().getCodeSource().getLocation().toURI()).toString();
    } catch (URISyntaxException failure) {
      throw new IllegalStateException(failure);
    }
  }
}
