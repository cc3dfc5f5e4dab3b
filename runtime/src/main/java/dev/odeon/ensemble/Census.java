package dev.odeon.ensemble;

import java.util.SortedMap;
import java.util.TreeMap;

/** Counts the members as they are delivered. */
final class Census {
  final int size;
  final SortedMap<Integer, RuntimeException> failures = new TreeMap<>();
  int completed;
  int failed;
  int onLanes;
  long steps;

  private final int keptFailures;

  Census(int size, int keptFailures) {
    this.size = size;
    this.keptFailures = keptFailures;
  }

  void add(Block<?> block) {
    completed += block.size;
    for (int slot = 0; slot < block.size; slot++) {
      steps += block.steps[slot];
      onLanes += block.onLanes[slot] ? 1 : 0;
      RuntimeException failure = block.failures[slot];
      if (failure != null && failed++ < keptFailures) {
        failures.put(block.first + slot, failure);
      }
    }
  }
}
