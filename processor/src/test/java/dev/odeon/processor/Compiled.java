package dev.odeon.processor;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.testing.compile.Compilation;
import com.google.testing.compile.Compiler;
import com.google.testing.compile.JavaFileObjects;
import dev.odeon.system.OdeSystem;
import java.io.IOException;
import java.io.InputStream;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javax.tools.JavaFileObject;
import javax.tools.StandardLocation;

/** Sources that went through the processor, with their classes loaded. */
final class Compiled extends ClassLoader {
  /** One line, so that a test counts lines from the start of its own text. */
  static final String IMPORTS =
      "import dev.odeon.annotations.*; import dev.odeon.system.*; import java.util.Arrays; ";

  private static final Pattern TYPE_NAME =
      Pattern.compile("(?:class|record|interface|enum) (\\S+?)[\\s(<{]");
  private static final Pattern PACKAGE = Pattern.compile("^package ([\\w.]+);");

  final Compilation compilation;

  Compiled(Compilation compilation) {
    super(Compiled.class.getClassLoader());
    this.compilation = compilation;
  }

  static Compiled of(String... sources) {
    return new Compiled(
        Compiler.javac()
            .withProcessors(new OdeProcessor())
            .withOptions("-Xlint:all")
            .compile(Arrays.stream(sources).map(Compiled::file).toList()));
  }

  /**
   * Names a file after its first type. One without a package is put in {@code test}, with the usual
   * imports.
   */
  static JavaFileObject file(String source) {
    String text = source.startsWith("package ") ? source : "package test; " + IMPORTS + source;
    String name =
        Stream.of(PACKAGE, TYPE_NAME)
            .map(pattern -> pattern.matcher(text).results().findFirst().orElseThrow().group(1))
            .collect(Collectors.joining("."));
    return JavaFileObjects.forSourceString(name, text);
  }

  List<String> messages() {
    return compilation.diagnostics().stream()
        .map(diagnostic -> diagnostic.getMessage(Locale.ROOT))
        .toList();
  }

  /** Calls the constructor of a class of the package {@code test} that takes so many arguments. */
  Object make(String name, Object... arguments) {
    assertThat(compilation.errors()).isEmpty();
    try {
      var constructor =
          Arrays.stream(loadClass("test." + name).getDeclaredConstructors())
              .filter(candidate -> candidate.getParameterCount() == arguments.length)
              .findFirst()
              .orElseThrow();
      constructor.setAccessible(true);
      return constructor.newInstance(arguments);
    } catch (ReflectiveOperationException failure) {
      throw failure.getCause() instanceof RuntimeException cause
          ? cause
          : new IllegalStateException(failure);
    }
  }

  /** Returns the system of a new model. */
  OdeSystem<?> system(String model, Object... arguments) {
    return (OdeSystem<?>) make(model + "Ode", make(model, arguments));
  }

  @Override
  protected Class<?> findClass(String name) throws ClassNotFoundException {
    JavaFileObject file =
        compilation
            .generatedFile(StandardLocation.CLASS_OUTPUT, name.replace('.', '/') + ".class")
            .orElseThrow(() -> new ClassNotFoundException(name));
    try (InputStream in = file.openInputStream()) {
      byte[] bytes = in.readAllBytes();
      return defineClass(name, bytes, 0, bytes.length);
    } catch (IOException failure) {
      throw new ClassNotFoundException(name, failure);
    }
  }
}
