package dev.odeon.ensemble;

import dev.odeon.Status;
import org.jspecify.annotations.Nullable;

/** The results of consecutive members. One thread fills it, and nothing changes it afterwards. */
final class Block<S> {
  final Job<S> job;
  final int first;
  final int size;

  /** For each member its samples, then its final state. */
  final double[] values;

  final double[] finalTimes;
  final int[] sampleCounts;
  final long[] steps;
  final Status[] statuses;
  final @Nullable RuntimeException[] failures;
  final boolean[] onLanes;

  Block(Job<S> job, int first, int size) {
    this.job = job;
    this.first = first;
    this.size = size;
    values = new double[size * job.goals.length * job.dimension];
    finalTimes = new double[size];
    sampleCounts = new int[size];
    steps = new long[size];
    statuses = new Status[size];
    failures = new RuntimeException[size];
    onLanes = new boolean[size];
  }

  /** Returns where a member's state at one of the job's goals begins. */
  int offset(int slot, int goal) {
    return (slot * job.goals.length + goal) * job.dimension;
  }

  void keep(int slot, int goal, double[] y) {
    System.arraycopy(y, 0, values, offset(slot, goal), y.length);
  }

  /** Closes a member whose states the lanes have written. */
  void finishOnLanes(int slot, long stepCount) {
    finish(slot, Status.REACHED, job.goals[job.sampleCount], job.sampleCount, stepCount);
    onLanes[slot] = true;
  }

  void finish(int slot, Status status, double time, int sampleCount, long stepCount) {
    statuses[slot] = status;
    finalTimes[slot] = time;
    sampleCounts[slot] = sampleCount;
    steps[slot] = stepCount;
  }

  /** Closes a member that never began. */
  void refuse(int slot, RuntimeException failure) {
    failures[slot] = failure;
    finish(slot, Status.FAILED, job.from, 0, 0);
  }
}
