package dev.odeon.benchmarks;

import java.util.OptionalInt;
import java.util.function.IntPredicate;

/** The tolerances that a race tries, as rungs that count from 0 at a tolerance of 1. */
final class Ladder {
  static final int PER_DECADE = 8;

  private Ladder() {}

  static double tolerance(int rung) {
    return Math.pow(10, -rung / (double) PER_DECADE);
  }

  /** Errors scatter, so a rung counts only if the next half decade of them do as well. */
  static OptionalInt firstReliable(int from, int last, IntPredicate isAccurate) {
    int first = from;
    for (int rung = from; rung <= last; rung++) {
      if (!isAccurate.test(rung)) {
        first = rung + 1;
      } else if (rung - first == PER_DECADE / 2) {
        return OptionalInt.of(first);
      }
    }
    return OptionalInt.empty();
  }
}
