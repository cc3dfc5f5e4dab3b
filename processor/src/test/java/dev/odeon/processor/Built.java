package dev.odeon.processor;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.io.IOException;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;

/** What a {@link Build} left behind. */
record Built(
    boolean succeeded,
    List<Said> diagnostics,
    Map<String, String> sources,
    Path generatedFolder,
    Path classes) {
  List<Said> announced() {
    return sources.entrySet().stream()
        .flatMap(source -> Said.announcedIn(source.getKey(), source.getValue()).stream())
        .sorted(Comparator.comparing(Said::file).thenComparing(Said::line))
        .toList();
  }

  List<Said> unannounced() {
    List<Said> announced = announced();
    return diagnostics.stream()
        .filter(said -> announced.stream().noneMatch(said::fulfils))
        .toList();
  }

  List<Said> errors() {
    return diagnostics.stream().filter(said -> said.kind().equals("error")).toList();
  }

  List<Said> ours() {
    return diagnostics.stream().filter(Said::isOurs).toList();
  }

  /** Asserts that the compiler said just what the sources announce. */
  void assertAsAnnounced() {
    assertThat(unannounced()).isEmpty();
    assertThat(announced())
        .allMatch(announced -> diagnostics.stream().anyMatch(said -> said.fulfils(announced)));
  }

  /** Returns the generated sources by the names of their classes. */
  Map<String, String> generated() throws IOException {
    Map<String, String> all = new TreeMap<>();
    for (Path file : filesIn(generatedFolder)) {
      all.put(nameOf(generatedFolder.relativize(file)), Files.readString(file));
    }
    return all;
  }

  List<Path> classFiles() throws IOException {
    return filesIn(classes);
  }

  /** Returns a test for each static method without parameters of some compiled classes. */
  Stream<DynamicTest> checksIn(String... classNames) {
    assertThat(errors()).isEmpty();
    return Arrays.stream(classNames)
        .flatMap(name -> Arrays.stream(load(name).getDeclaredMethods()))
        .filter(
            method ->
                method.getModifiers() == Modifier.STATIC
                    && method.getParameterCount() == 0
                    && method.getReturnType() == void.class)
        .sorted(Comparator.comparing(Method::getName))
        .map(method -> DynamicTest.dynamicTest(method.getName(), () -> invoke(method)));
  }

  /** Runs the checks of a class at once. */
  void check(String className) throws Throwable {
    List<DynamicTest> checks = checksIn(className).toList();
    assertThat(checks).isNotEmpty();
    for (DynamicTest check : checks) {
      check.getExecutable().execute();
    }
  }

  Class<?> load(String name) {
    try {
      // A loader of a folder holds no file open.
      return new URLClassLoader(new URL[] {classes.toUri().toURL()}, Built.class.getClassLoader())
          .loadClass(name);
    } catch (IOException | ClassNotFoundException failure) {
      throw new IllegalStateException(failure);
    }
  }

  private static void invoke(Method check) throws Throwable {
    check.setAccessible(true);
    try {
      check.invoke(null);
    } catch (InvocationTargetException failure) {
      throw failure.getCause();
    }
  }

  private static List<Path> filesIn(Path folder) throws IOException {
    try (Stream<Path> files = Files.walk(folder)) {
      return files.filter(Files::isRegularFile).sorted().toList();
    }
  }

  private static String nameOf(Path relative) {
    return relative.toString().replaceAll("\\.java$", "").replace(File.separatorChar, '.');
  }
}
