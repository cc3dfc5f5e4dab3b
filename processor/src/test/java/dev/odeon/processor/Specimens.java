package dev.odeon.processor;

import static org.assertj.core.api.Assertions.assertThat;

import dev.odeon.annotations.Ode;
import dev.odeon.system.OdeSystem;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Stream;
import javax.tools.Diagnostic;

/**
 * Many models in one compilation, each in a package of its own and without kernels.
 *
 * <p>A model's text is its source, with a type {@code Model} that has a constructor without
 * parameters and a line {@code +++} before each further file. Or it is only the body of {@code
 * f(double t, double[] y, double[] dy)} in three variables, followed after {@code ---} by other
 * members, and after a second {@code ---} by other types.
 */
final class Specimens {
  private final Map<String, String> texts;
  private final List<String> names;
  private final Compiled compiled;

  Specimens(Ode.Tracing tracing, Map<String, String> texts) {
    this.texts = texts;
    names = List.copyOf(texts.keySet());
    compiled =
        Compiled.of(names.stream().flatMap(name -> files(name, tracing)).toArray(String[]::new));
    assertThat(
            compiled.compilation.errors().stream()
                .map(error -> culprit(error) + ": " + error.getMessage(Locale.ROOT)))
        .isEmpty();
  }

  /** Compiles a resource in which each model follows a line {@code === name}. */
  static Specimens read(String resource, Ode.Tracing tracing) {
    try (InputStream in = Specimens.class.getResourceAsStream("/tracing/" + resource + ".txt")) {
      Map<String, String> texts = new LinkedHashMap<>();
      String all = new String(in.readAllBytes(), StandardCharsets.UTF_8).replace("\r", "");
      for (String entry : all.substring(4).split("\n=== ")) {
        String[] parts = entry.split("\n", 2);
        texts.put(parts[0], parts[1]);
      }
      return new Specimens(tracing, texts);
    } catch (IOException failure) {
      throw new UncheckedIOException(failure);
    }
  }

  List<String> names() {
    return names;
  }

  Specimen get(String name) {
    assertThat(names).contains(name);
    try {
      var constructor = compiled.loadClass(home(name) + ".Model").getDeclaredConstructor();
      constructor.setAccessible(true);
      Object model = constructor.newInstance();
      var wrapper = compiled.loadClass(home(name) + ".ModelOde").getConstructor(model.getClass());
      wrapper.setAccessible(true);
      return new Specimen(texts.get(name), model, (OdeSystem<?>) wrapper.newInstance(model));
    } catch (ReflectiveOperationException failure) {
      throw new IllegalStateException(name, failure);
    }
  }

  /** Returns what the processor said about a model. */
  List<String> messages(String name) {
    return compiled.compilation.diagnostics().stream()
        .filter(diagnostic -> culprit(diagnostic).equals(name))
        .map(diagnostic -> diagnostic.getMessage(Locale.ROOT))
        .filter(message -> message.startsWith("[Ode") && !message.startsWith("[OdeInput]"))
        .toList();
  }

  private String culprit(Diagnostic<? extends javax.tools.JavaFileObject> diagnostic) {
    String path = diagnostic.getSource() == null ? "" : diagnostic.getSource().getName();
    return names.stream().filter(name -> path.contains(home(name) + "/")).findFirst().orElse(path);
  }

  private String home(String name) {
    return "specimen" + names.indexOf(name);
  }

  private Stream<String> files(String name, Ode.Tracing tracing) {
    String text = texts.get(name);
    if (!text.contains("@Ode")) {
      String[] parts = (text + "\n---\n\n---\n").split("\n---\n", -1);
      text =
          "@Ode(dimension = 3) final class Model { @Rhs void f(double t, double[] y, double[] dy) {\n%s\n}\n%s\n}\n%s"
              .formatted(parts[0], parts[1], parts[2]);
    }
    String options =
        "@Ode(kernels = {}"
            + (text.contains("tracing =") ? "" : ", tracing = Ode.Tracing." + tracing);
    return Arrays.stream(text.replaceAll("@Ode(?!\\()", "@Ode()").split("\n\\+\\+\\+\n"))
        .map(file -> file.replace("@Ode(", options + ", ").replace(", )", ")"))
        .map(file -> "package " + home(name) + "; " + Compiled.IMPORTS + file);
  }
}
