package dev.odeon.ensemble;

import java.util.Collections;
import java.util.SortedMap;

/** How a run of an {@link Ensemble} went. Immutable. */
public abstract sealed class EnsembleResult permits EnsembleSolution, Reduction {
  /** The code that solved the members. */
  public enum Path {
    /** The ordinary driver, one member after another. */
    PLAIN,
    /** Vector lanes. */
    LANES,
    /** Lanes for some members, and the ordinary driver for those that lanes couldn't finish. */
    MIXED
  }

  private final Census census;

  EnsembleResult(Census census) {
    this.census = census;
  }

  /** Returns the number of members of the ensemble. */
  public int size() {
    return census.size;
  }

  /** Returns how many members have ended, failed ones included. They have the lowest indices. */
  public int completedCount() {
    return census.completed;
  }

  /** Returns whether a cancellation or an interrupt left members unsolved. */
  public boolean isCancelled() {
    return census.completed < census.size;
  }

  /** Returns the number of members that failed. */
  public int failedCount() {
    return census.failed;
  }

  /**
   * Returns what {@link Member#failure} gives for each failed member, by index. A {@link Reduction}
   * keeps only the first hundred.
   */
  public SortedMap<Integer, RuntimeException> failures() {
    return Collections.unmodifiableSortedMap(census.failures);
  }

  /** Returns the accepted steps of all members together. */
  public long steps() {
    return census.steps;
  }

  /** Returns the code that ran. */
  public Path path() {
    return census.onLanes == 0
        ? Path.PLAIN
        : census.onLanes == census.completed ? Path.LANES : Path.MIXED;
  }

  /** Returns the number of members that vector lanes solved. */
  public int laneCount() {
    return census.onLanes;
  }

  /** Returns a summary in one line. */
  @Override
  public String toString() {
    return (isCancelled() ? "cancelled after " + census.completed + " of " : "")
        + (census.size + " members, " + census.failed + " failed, ")
        + (census.onLanes + " in vector lanes, " + census.steps + " steps");
  }
}
