package dev.odeon.ensemble;

import dev.odeon.IntegrationException;
import dev.odeon.Status;
import dev.odeon.internal.support.Require;
import java.util.Arrays;
import java.util.Optional;

/**
 * One run of an {@link Ensemble}, after it has ended. Immutable.
 *
 * @param <S> the type of a state
 */
public final class Member<S> {
  private final Block<S> block;
  private final int slot;

  Member(Block<S> block, int slot) {
    this.block = block;
    this.slot = slot;
  }

  /** Returns the index from which its system and initial state were made. */
  public int index() {
    return block.first + slot;
  }

  /** Returns whether it reached the end, was stopped by an event or a listener, or failed. */
  public Status status() {
    return block.statuses[slot];
  }

  /**
   * Returns why it failed: an {@link IntegrationException} with the reason and the last good state,
   * or whatever refused or couldn't make its system or initial state.
   */
  public Optional<RuntimeException> failure() {
    return Optional.ofNullable(block.failures[slot]);
  }

  /** Returns whether vector lanes solved it. */
  public boolean usedLanes() {
    return block.onLanes[slot];
  }

  /** Returns the number of its accepted steps. */
  public long steps() {
    return block.steps[slot];
  }

  /** Returns the time at which it ended. */
  public double finalTime() {
    return block.finalTimes[slot];
  }

  /**
   * Returns the state at which it ended.
   *
   * @throws IllegalStateException if it failed, with the failure as its cause
   */
  public S finalState() {
    return unpack(finalOffset());
  }

  /** Returns one variable of {@link #finalState}. */
  public double finalValue(int variable) {
    return block.values[finalOffset() + checked(variable)];
  }

  /** Returns the number of samples that it reached; fewer than were asked for if it ended early. */
  public int sampleCount() {
    return block.sampleCounts[slot];
  }

  /** Returns the time of a sample. */
  public double time(int sample) {
    return block.job.goals[reached(sample)];
  }

  /** Returns the state of a sample. */
  public S state(int sample) {
    return unpack(block.offset(slot, reached(sample)));
  }

  /** Returns the value of one variable in a sample. */
  public double value(int sample, int variable) {
    return block.values[block.offset(slot, reached(sample)) + checked(variable)];
  }

  @Override
  public String toString() {
    return "member " + index() + ": " + status() + " at t = " + finalTime();
  }

  private int finalOffset() {
    RuntimeException failure = block.failures[slot];
    if (failure != null) {
      throw new IllegalStateException(
          "member " + index() + " has no final state: " + failure.getMessage(), failure);
    }
    return block.offset(slot, block.job.sampleCount);
  }

  private int reached(int sample) {
    return Require.within("sample", sample, 0, sampleCount() - 1);
  }

  private int checked(int variable) {
    return Require.within("variable", variable, 0, block.job.dimension - 1);
  }

  private S unpack(int offset) {
    double[] y = Arrays.copyOfRange(block.values, offset, offset + block.job.dimension);
    return block.job.solver.system().unpack(y);
  }
}
