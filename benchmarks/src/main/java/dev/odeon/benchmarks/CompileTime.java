package dev.odeon.benchmarks;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;

/** Times a new javac process on one traced model, the compiling of the generated code included. */
final class CompileTime {
  private static final String MODEL =
      """
      import dev.odeon.annotations.*;

      @Ode(dimension = %1$d, tracing = Ode.Tracing.REQUIRED)
      record Ring(double forcing) {
        @Rhs
        void derivative(double[] y, double[] dy) {
          int n = %1$d;
          for (int i = 0; i < n; i++) {
            dy[i] = (y[(i + 1) %% n] - y[(i + n - 2) %% n]) * y[(i + n - 1) %% n] - y[i] + forcing;
          }
        }
      }
      """;

  private CompileTime() {}

  static void report(Path directory) {
    Table table =
        new Table("Compiling Lorenz-96 with the default kernels", "variables", "time of javac");
    for (int variables : List.of(4, 20, 200, 2_000)) {
      table.row(variables, Table.time(seconds(directory.resolve("compiled"), variables)));
    }
  }

  private static double seconds(Path directory, int variables) {
    try {
      Path source = Files.createDirectories(directory).resolve("Ring.java");
      Files.writeString(source, MODEL.formatted(variables));
      ProcessBuilder javac =
          new ProcessBuilder(
              Path.of(System.getProperty("java.home"), "bin", "javac").toString(),
              "-cp",
              System.getProperty("java.class.path"),
              "-processor",
              "dev.odeon.processor.OdeProcessor",
              "-d",
              directory.toString(),
              source.toString());
      long start = System.nanoTime();
      if (javac.inheritIO().start().onExit().join().exitValue() != 0) {
        throw new IllegalStateException(source + " doesn't compile");
      }
      return (System.nanoTime() - start) * 1e-9;
    } catch (IOException failure) {
      throw new UncheckedIOException(failure);
    }
  }
}
