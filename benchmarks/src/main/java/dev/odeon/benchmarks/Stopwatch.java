package dev.odeon.benchmarks;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import java.util.function.DoubleSupplier;
import java.util.function.Supplier;
import java.util.stream.DoubleStream;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.Warmup;
import org.openjdk.jmh.results.RunResult;
import org.openjdk.jmh.runner.Runner;
import org.openjdk.jmh.runner.RunnerException;
import org.openjdk.jmh.runner.options.ChainedOptionsBuilder;
import org.openjdk.jmh.runner.options.OptionsBuilder;
import org.openjdk.jmh.runner.options.TimeValue;
import org.openjdk.jmh.runner.options.VerboseMode;

/**
 * Takes every measurement, in seconds: on the JVM by JMH, and of native peers by their own
 * programs.
 */
final class Stopwatch {
  /** A solve's error, and a rough time that is good enough to rank methods and to draw them. */
  record Trial(Task task, double error, double seconds) {}

  /** Rounds are short, so that some escape the other tenants of a shared processor. */
  private static final int ROUND_MILLISECONDS = 10;

  private static final int ROUNDS = 200;
  private static final int PASSES = 3;

  private final Path directory;

  Stopwatch(Path directory) {
    this.directory = directory;
  }

  boolean has(Library library) {
    return !library.isNative() || Files.isExecutable(directory.resolve(library.program()));
  }

  /** Solves for at least so many seconds, and at least once. A failure has an infinite error. */
  Trial trial(Task task, double seconds) {
    try {
      if (task.library().isNative()) {
        double[] output = runNative(task, seconds);
        return new Trial(
            task, task.problem().error(Arrays.copyOfRange(output, 2, output.length)), output[1]);
      }
      Supplier<double[]> solve = SolveBenchmark.of(task);
      double[] y;
      long best = Long.MAX_VALUE;
      long deadline = System.nanoTime() + (long) (seconds * 1e9);
      do {
        long start = System.nanoTime();
        y = solve.get();
        best = Math.min(best, System.nanoTime() - start);
      } while (System.nanoTime() < deadline);
      return new Trial(task, task.problem().error(y), best * 1e-9);
    } catch (RuntimeException failed) {
      return new Trial(task, Double.POSITIVE_INFINITY, Double.POSITIVE_INFINITY);
    }
  }

  double warm(Task task) {
    return task.library().isNative()
        ? runNative(task, ROUNDS * ROUND_MILLISECONDS / 1e3)[1]
        : fastest(SolveBenchmark.class, "solve", Map.of("task", task));
  }

  /** Returns the median over five new processes of the time of their first solve. */
  double cold(Task task) {
    List<String> command =
        List.of(
            Path.of(System.getProperty("java.home"), "bin", "java").toString(),
            "-cp",
            System.getProperty("java.class.path"),
            SolveBenchmark.class.getName(),
            task.toString());
    return DoubleStream.generate(
            () -> (task.library().isNative() ? runNative(task, 0) : run(command))[0])
        .limit(5)
        .sorted()
        .toArray()[2];
  }

  /** Lets close rivals take turns, so that a slow spell hits all, and returns each one's best. */
  static double[] inTurns(List<DoubleSupplier> rivals) {
    double[] best = new double[rivals.size()];
    Arrays.fill(best, Double.POSITIVE_INFINITY);
    for (int turn = 0; turn < PASSES * best.length; turn++) {
      int rival = turn % best.length;
      best[rival] = Math.min(best[rival], rivals.get(rival).getAsDouble());
    }
    return best;
  }

  /** Returns the mean time of a benchmark in its fastest round, in a JVM of its own. */
  static double fastest(
      Class<?> benchmarks, String name, Map<String, ?> parameters, String... jvmArguments) {
    return jmh(benchmarks, name, parameters, Mode.AverageTime, jvmArguments)
        .getPrimaryResult()
        .getStatistics()
        .getMin();
  }

  static RunResult jmh(
      Class<?> benchmarks,
      String name,
      Map<String, ?> parameters,
      Mode mode,
      String... jvmArguments) {
    ChainedOptionsBuilder options =
        new OptionsBuilder()
            .include(benchmarks.getName() + "." + name + "$")
            .mode(mode)
            .timeUnit(TimeUnit.SECONDS)
            .forks(1)
            .jvmArgsAppend(jvmArguments)
            .shouldFailOnError(true)
            .verbosity(VerboseMode.SILENT);
    if (!benchmarks.isAnnotationPresent(Warmup.class)) {
      options.warmupIterations(5).warmupTime(TimeValue.milliseconds(500));
    }
    if (!benchmarks.isAnnotationPresent(Measurement.class)) {
      options
          .measurementIterations(ROUNDS)
          .measurementTime(TimeValue.milliseconds(ROUND_MILLISECONDS));
    }
    parameters.forEach((key, value) -> options.param(key, value.toString()));
    try {
      return new Runner(options.build()).runSingle();
    } catch (RunnerException failure) {
      throw new IllegalStateException(name + " failed with " + parameters, failure);
    }
  }

  private double[] runNative(Task task, double seconds) {
    List<String> command =
        new ArrayList<>(
            List.of(
                directory.resolve(task.library().program()).toString(),
                task.problem().name(),
                task.method()));
    DoubleStream.concat(
            DoubleStream.of(task.tolerance(), task.absoluteTolerance(), task.end(), seconds),
            Arrays.stream(task.problem().initialState()))
        .forEach(number -> command.add(Double.toString(number)));
    return run(command);
  }

  private static double[] run(List<String> command) {
    try (InputStream output =
        new ProcessBuilder(command)
            .redirectError(ProcessBuilder.Redirect.DISCARD)
            .start()
            .getInputStream()) {
      return Arrays.stream(
              new String(output.readAllBytes(), StandardCharsets.US_ASCII).strip().split(" ", -1))
          .mapToDouble(Double::parseDouble)
          .toArray();
    } catch (IOException failure) {
      throw new UncheckedIOException(failure);
    }
  }
}
