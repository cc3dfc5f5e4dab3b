package dev.odeon.ensemble;

import dev.odeon.Status;
import dev.odeon.internal.support.Require;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * The members of an {@link Ensemble}, solved. Immutable.
 *
 * @param <S> the type of a state
 */
public final class EnsembleSolution<S> extends EnsembleResult {
  private final Job<S> job;
  private final List<Block<S>> blocks;

  EnsembleSolution(Job<S> job, List<Block<S>> blocks, Census census) {
    super(census);
    this.job = job;
    this.blocks = blocks;
  }

  /**
   * Returns a member, failed or not.
   *
   * @throws IllegalStateException if the run was cancelled before it
   */
  public Member<S> member(int index) {
    if (Require.within("index", index, 0, size() - 1) >= completedCount()) {
      throw new IllegalStateException(
          "member " + index + " is unsolved: the run was cancelled after " + completedCount());
    }
    return new Member<>(blocks.get(index / job.blockSize), index % job.blockSize);
  }

  /** Returns the completed members, failed ones included, in the order of their indices. */
  public Stream<Member<S>> members() {
    return IntStream.range(0, completedCount()).mapToObj(this::member);
  }

  /**
   * Returns the state at which a member ended.
   *
   * @throws IllegalStateException if it failed, with the failure as its cause, or is unsolved
   */
  public S finalState(int index) {
    return member(index).finalState();
  }

  /** Returns a variable's final value in each member, and NaN for a failed or unsolved one. */
  public double[] finalValues(String variable) {
    int column = Job.variable(job.variableNames, variable);
    double[] values = new double[size()];
    Arrays.fill(values, Double.NaN);
    members()
        .filter(member -> member.status() != Status.FAILED)
        .forEach(member -> values[member.index()] = member.finalValue(column));
    return values;
  }

  /** Returns the times of the samples, in the order of the run. */
  public double[] sampleTimes() {
    return Arrays.copyOf(job.goals, job.sampleCount);
  }
}
