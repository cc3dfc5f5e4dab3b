package dev.odeon.internal.driver;

import dev.odeon.EventOccurrence;
import dev.odeon.IntegrationException;
import dev.odeon.Solution;
import dev.odeon.Statistics;
import dev.odeon.Status;
import dev.odeon.internal.support.Require;
import dev.odeon.internal.support.Vectors;
import dev.odeon.system.ConservedQuantity;
import dev.odeon.system.OdeSystem;
import java.io.IOException;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** The one kind of {@link Solution}. Of its system it uses only the names and {@code unpack}. */
final class RecordedSolution<S> implements Solution<S> {
  private final OdeSystem<S> system;
  private final String method;
  private final List<Sample> samples;
  private final List<EventOccurrence<S>> events;
  private final List<ConservedQuantity> invariants;
  private final double[] initialInvariants;
  private final boolean dense;
  private final double from;
  private final double to;
  private final double[] last;
  private final Status status;
  private final Statistics statistics;
  private final @Nullable IntegrationException failure;

  RecordedSolution(
      Recorder<S> recorder,
      String method,
      double to,
      double[] last,
      Status status,
      @Nullable Failure failure,
      Statistics statistics) {
    system = recorder.system;
    samples = recorder.samples;
    events = Collections.unmodifiableList(recorder.events);
    invariants = recorder.invariants;
    initialInvariants = recorder.initialInvariants;
    dense = recorder.plan.kind == OutputPlan.Kind.DENSE;
    from = recorder.from;
    this.method = method;
    this.to = to;
    this.last = last;
    this.status = failure == null ? status : Status.FAILED;
    this.statistics = statistics;
    this.failure = failure == null ? null : failure.toException(this);
  }

  @Override
  public String methodName() {
    return method;
  }

  @Override
  public Status status() {
    return status;
  }

  @Override
  public Optional<IntegrationException> failure() {
    return Optional.ofNullable(failure);
  }

  @Override
  public double initialTime() {
    return from;
  }

  @Override
  public double finalTime() {
    return to;
  }

  @Override
  public S finalState() {
    return system.unpack(last);
  }

  @Override
  public S at(double time) {
    double[] y = new double[last.length];
    at(time, y);
    return system.unpack(y);
  }

  @Override
  public void at(double time, double[] into) {
    Require.length("into", into, last.length);
    double within = intoRun(time);
    int index = firstFrom(within);
    if (!dense) {
      Vectors.copy(held(within, index), into);
      return;
    }
    Sample sample = samples.get(index);
    Piece piece = sample.piece();
    for (int i = 0; i < into.length; i++) {
      into[i] =
          piece == null || sample.time() == within ? sample.state()[i] : piece.value(within, i);
    }
  }

  /** Returns the sample at a time up to rounding, as 0.3 is up to rounding 3 * 0.1. */
  private double[] held(double time, int index) {
    double slack = 4 * Math.ulp(Math.max(Math.abs(from), Math.abs(time)));
    double after = index < samples.size() ? Math.abs(time(index) - time) : Double.MAX_VALUE;
    double before = index > 0 ? Math.abs(time(index - 1) - time) : Double.MAX_VALUE;
    if (Math.min(after, before) <= slack) {
      return samples.get(after <= before ? index : index - 1).state();
    }
    if (Math.abs(time - to) <= slack) {
      return last;
    }
    throw new IllegalArgumentException(
        "the solution holds no sample at time " + time + ": use Output.dense() or Output.at(time)");
  }

  @Override
  public S derivativeAt(double time) {
    Require.that(dense, "the solution holds no dense output: solve with Output.dense()");
    double within = intoRun(time);
    for (int index = firstFrom(within); index < samples.size(); index++) {
      Piece piece = samples.get(index).piece();
      if (piece != null) {
        double[] slope = new double[last.length];
        Arrays.setAll(slope, i -> piece.derivative(within, i));
        return system.unpackDerivative(slope);
      }
    }
    throw new IllegalArgumentException("the solution took no step, so it has no derivative");
  }

  /** Returns the time, or the end that it passes by rounding alone. */
  private double intoRun(double time) {
    double within = Math.max(Math.min(from, to), Math.min(Math.max(from, to), time));
    if (!(Math.abs(time - within) <= 4 * Math.ulp(within))) {
      String ending = status == Status.REACHED ? "" : ", where the run " + ending();
      throw new IllegalArgumentException(
          "time "
              + time
              + " lies outside the solution, which goes from "
              + from
              + " to "
              + to
              + ending);
    }
    return within;
  }

  /** Returns the index of the first sample that isn't before a time, in the run's direction. */
  private int firstFrom(double time) {
    int low = 0;
    int high = samples.size();
    while (low < high) {
      int middle = (low + high) >>> 1;
      double sampled = samples.get(middle).time();
      if (to < from ? sampled > time : sampled < time) {
        low = middle + 1;
      } else {
        high = middle;
      }
    }
    return low;
  }

  @Override
  public boolean isDense() {
    return dense;
  }

  @Override
  public List<String> variableNames() {
    return IntStream.range(0, last.length).mapToObj(system::variableName).toList();
  }

  @Override
  public int sampleCount() {
    return samples.size();
  }

  @Override
  public double time(int sample) {
    return sample(sample).time();
  }

  @Override
  public S state(int sample) {
    return system.unpack(sample(sample).state());
  }

  @Override
  public double value(int sample, int variable) {
    return sample(sample).state()[Require.within("variable", variable, 0, last.length - 1)];
  }

  private Sample sample(int index) {
    Require.that(!samples.isEmpty(), "sample can't be given: the solution has no samples");
    return samples.get(Require.within("sample", index, 0, samples.size() - 1));
  }

  @Override
  public double[] times() {
    return samples.stream().mapToDouble(Sample::time).toArray();
  }

  @Override
  public double[] values(int variable) {
    Require.within("variable", variable, 0, last.length - 1);
    return samples.stream().mapToDouble(sample -> sample.state()[variable]).toArray();
  }

  @Override
  public double[] values(String variable) {
    return values(indexOf("variable", variable, variableNames()));
  }

  @Override
  public double[] stepSizes() {
    return samples.stream().mapToDouble(Sample::stepSize).toArray();
  }

  @Override
  public int[] stepOrders() {
    return samples.stream().mapToInt(Sample::order).toArray();
  }

  @Override
  public List<String> invariantNames() {
    return invariants.stream().map(ConservedQuantity::name).toList();
  }

  @Override
  public double initialInvariant(String invariant) {
    return orNaN(initialInvariants, indexOf("invariant", invariant, invariantNames()));
  }

  @Override
  public double[] invariantErrors(String invariant) {
    int index = indexOf("invariant", invariant, invariantNames());
    double initial = orNaN(initialInvariants, index);
    return samples.stream().mapToDouble(s -> orNaN(s.invariants(), index) - initial).toArray();
  }

  /** A run that failed may have had no chance to evaluate its invariants. */
  private static double orNaN(double[] values, int index) {
    return index < values.length ? values[index] : Double.NaN;
  }

  private static int indexOf(String kind, String name, List<String> names) {
    int index = names.indexOf(Require.present(kind, name));
    if (index < 0) {
      throw new IllegalArgumentException(
          "there is no " + kind + " '" + name + "' among " + Reports.abridged(names));
    }
    return index;
  }

  @Override
  public List<EventOccurrence<S>> events() {
    return events;
  }

  @Override
  public Statistics statistics() {
    return statistics;
  }

  @Override
  public void writeCsv(Appendable out) throws IOException {
    Reports.writeCsv(this, Require.present("out", out));
  }

  @Override
  public void writeCsv(Path file) throws IOException {
    Path folder = Require.present("file", file).getParent();
    if (folder != null && !Files.isDirectory(folder)) {
      Files.createDirectories(folder);
    }
    try (Writer out = Files.newBufferedWriter(file)) {
      writeCsv(out);
    }
  }

  private String ending() {
    return status == Status.FAILED ? "failed" : status == Status.STOPPED ? "was stopped" : "ended";
  }

  @Override
  public String toString() {
    String headline = "Solution by " + method + " from t = " + from + ", " + ending() + " at " + to;
    return Reports.summary(this, headline, last);
  }

  double[] finalValues() {
    return last.clone();
  }
}
