package dev.odeon.ensemble;

import dev.odeon.internal.support.Require;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;

/**
 * The mean, variance and range of each variable over the members of an ensemble: in their final
 * states, and {@linkplain #sample in each sample}. What too few members define is NaN. Immutable.
 */
public final class Moments {
  private final List<String> names;
  private final Moments[] samples;
  private final double[] means;
  private final double[] squaredDeviations;
  private final double[] minima;
  private final double[] maxima;
  private int count;

  Moments(List<String> names, int sampleCount) {
    this.names = names;
    samples = new Moments[sampleCount];
    Arrays.setAll(samples, sample -> new Moments(names, 0));
    means = new double[names.size()];
    squaredDeviations = new double[names.size()];
    minima = new double[names.size()];
    maxima = new double[names.size()];
  }

  void add(Member<?> member) {
    count++;
    for (int i = 0; i < means.length; i++) {
      add(i, member.finalValue(i));
    }
    for (int sample = 0; sample < member.sampleCount(); sample++) {
      samples[sample].count++;
      for (int i = 0; i < means.length; i++) {
        samples[sample].add(i, member.value(sample, i));
      }
    }
  }

  /** Welford's update, which keeps a small variance about a large mean. */
  private void add(int variable, double value) {
    double deviation = value - means[variable];
    means[variable] += deviation / count;
    squaredDeviations[variable] += deviation * (value - means[variable]);
    minima[variable] = count == 1 || value < minima[variable] ? value : minima[variable];
    maxima[variable] = count == 1 || value > maxima[variable] ? value : maxima[variable];
  }

  /** Returns the number of members that these moments are taken over. */
  public int count() {
    return count;
  }

  /** Returns a variable's mean. */
  public double mean(String variable) {
    return given(1, means, variable);
  }

  /** Returns a variable's sample variance, whose divisor is the count less one. */
  public double variance(String variable) {
    return given(2, squaredDeviations, variable) / (count - 1);
  }

  /** Returns a variable's smallest value. */
  public double min(String variable) {
    return given(1, minima, variable);
  }

  /** Returns a variable's largest value. */
  public double max(String variable) {
    return given(1, maxima, variable);
  }

  /** Returns the number of samples. */
  public int sampleCount() {
    return samples.length;
  }

  /** Returns the moments in a sample, over the members that reached it and didn't fail. */
  public Moments sample(int sample) {
    return samples[Require.within("sample", sample, 0, samples.length - 1)];
  }

  /** Returns each variable's mean and standard deviation. */
  @Override
  public String toString() {
    return names.stream()
        .limit(20)
        .map(
            name ->
                String.format(
                    Locale.ROOT,
                    "%s = %.6g (sd %.3g)",
                    name,
                    mean(name),
                    Math.sqrt(variance(name))))
        .collect(Collectors.joining(", ", count + " members: ", names.size() > 20 ? ", ..." : ""));
  }

  private double given(int leastCount, double[] values, String variable) {
    double value = values[Job.variable(names, variable)];
    return count < leastCount ? Double.NaN : value;
  }
}
