package dev.odeon.benchmarks;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/** Runs the benchmarks. Its arguments are the build's directory, and the sections if not all. */
public final class Benchmarks {
  private Benchmarks() {}

  public static void main(String[] arguments) throws IOException {
    Path directory = Path.of(arguments[0]);
    Path plots = Files.createDirectories(directory.resolve("plots"));
    Stopwatch stopwatch = new Stopwatch(directory);
    Peers peers = new Peers(stopwatch, plots);
    Map<String, Runnable> sections = new LinkedHashMap<>();
    sections.put("lorenz", () -> new LorenzRace(stopwatch).report());
    sections.put("nonstiff", peers::nonstiff);
    sections.put("symplectic", peers::symplectic);
    sections.put("stiff", peers::stiff);
    sections.put("ensemble", EnsembleBenchmark::report);
    sections.put("forces", ForceBenchmark::report);
    sections.put("compile", () -> CompileTime.report(directory));
    sections.put("scaling", ScalingBenchmark::report);
    sections.put("tick", TickBenchmark::report);
    sections.put("sensitivities", SensitivityBenchmark::report);
    sections.put("automatic", () -> DefaultMethod.report(stopwatch));
    List<String> chosen =
        arguments.length > 1
            ? List.of(arguments).subList(1, arguments.length)
            : List.copyOf(sections.keySet());
    if (!sections.keySet().containsAll(chosen)) {
      System.err.println("The sections are " + String.join(", ", sections.keySet()) + ".");
      System.exit(2);
    }
    System.out.println(
        "Java "
            + Runtime.version()
            + ", "
            + Runtime.getRuntime().availableProcessors()
            + " cores.");
    chosen.forEach(name -> Objects.requireNonNull(sections.get(name)).run());
    System.out.println("\nWork-precision plots are in " + plots + ".");
  }
}
