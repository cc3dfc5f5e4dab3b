package dev.odeon.internal.symplectic;

import dev.odeon.method.Memory;
import java.util.Arrays;

/**
 * Notices when a run with steps of one size comes to a faster part of its orbit than it has seen.
 * The measure is the change of each variable's mean slope from one step to the next, which costs no
 * evaluation.
 */
final class Pace {
  /** Within this factor the error of a tenth-order step grows by less than 100. */
  private static final double NOTABLE = 1.5;

  private final double[] slopes;
  private final double[] changes;
  private final double[] records;
  private boolean continues;

  Pace(int dimension) {
    slopes = new double[dimension];
    changes = new double[dimension];
    records = new double[dimension];
  }

  /** Takes the next step, and returns whether it is notably faster than any that was approved. */
  boolean quickens(double h, double[] increment) {
    boolean quickens = !continues;
    for (int i = 0; i < slopes.length; i++) {
      double slope = increment[i] / h;
      changes[i] = continues ? Math.abs(slope - slopes[i]) : 0;
      slopes[i] = slope;
      quickens |= changes[i] > NOTABLE * records[i];
    }
    continues = true;
    return quickens;
  }

  /** Notes that the last step was accurate enough. */
  void approve() {
    for (int i = 0; i < records.length; i++) {
      records[i] = Math.max(records[i], changes[i]);
    }
  }

  /** Forgets the last step, after a jump or a failure. */
  void interrupt() {
    continues = false;
  }

  void reset() {
    interrupt();
    Arrays.fill(records, 0);
  }

  void keep(Memory memory) {
    memory.keep(slopes);
    memory.keep(records);
    continues = memory.keep(continues);
  }
}
