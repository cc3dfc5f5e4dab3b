package dev.odeon.benchmarks;

import dev.odeon.examples.embedded.BalancedPole;
import java.util.List;
import java.util.Map;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.util.Statistics;

/** One tick of the cart-pole's controller: read the state, set the force, advance. */
@State(Scope.Thread)
@Measurement(iterations = 2, time = 1)
public class TickBenchmark {
  private final BalancedPole pole = new BalancedPole();

  @Benchmark
  public void tick() {
    pole.tick();
  }

  /** Shows how much of a sample is the clock's own cost and noise. */
  @Benchmark
  public void nothing() {}

  static void report() {
    Table table =
        new Table("A tick of the cart-pole, timed singly", "", "median", "99.9th percentile");
    for (String name : List.of("tick", "nothing")) {
      Statistics samples =
          Stopwatch.jmh(TickBenchmark.class, name, Map.of(), Mode.SampleTime)
              .getPrimaryResult()
              .getStatistics();
      table.row(
          name, Table.time(samples.getPercentile(50)), Table.time(samples.getPercentile(99.9)));
    }
  }
}
