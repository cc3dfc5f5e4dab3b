package dev.odeon.internal.extrapolation;

import dev.odeon.method.Memory;

/**
 * Decides when a table has enough rows, and picks the rows and the size of the next attempt. Rows
 * count from 1, and the first error estimate comes with the second.
 *
 * <p>An attempt is <i>open</i> if its size wasn't predicted here, as on the first step or one cut
 * short at an end. Convergence then counts in any row, not only in those next to the target.
 */
abstract class OrderControl {
  /** What to do after a row. */
  enum Verdict {
    CONTINUE,
    CONVERGED,
    ABANDON
  }

  /** The most that a rejected step keeps of its size. */
  private static final double MAX_REJECTED_RATIO = 0.7;

  /**
   * Rounding errors in the late rows don't shrink with the step, so the early ones get a chance.
   */
  private static final int FAILURES_BEFORE_ANY_ROW = 3;

  final Rows rows;
  final Tuning tuning;
  int target;
  boolean open;

  /** At {@code [k]}, the ratio of steps that would suit k rows, without bounds. */
  private final double[] ratios;

  /** The bound on the next ratio of steps that the last attempt sets, whatever the order. */
  private double limit;

  private double proposed;
  private int successes;
  private int failures;

  OrderControl(Rows rows, Tuning tuning) {
    this.rows = rows;
    this.tuning = tuning;
    ratios = new double[rows.max + 1];
  }

  /** Decides after a row whose error is too large. */
  abstract boolean isHopeless(int row, double error);

  /** Sets the target after convergence in a row, and returns the ratio of the next step. */
  abstract double afterConvergence(int row);

  /** Sets the target after giving up in a row, and returns the ratio of the next attempt. */
  abstract double afterAbandoning(int row);

  /** Returns the power of the step size in a row's error estimate. */
  int errorPower(int row) {
    return rows.expansion.order(row - 1) + 1;
  }

  /** Returns the most that a step may grow now. */
  double maxRatio() {
    return Math.min(limit, tuning.ratioBounds().second());
  }

  /** Returns the factor by which a step may be lengthened to reach an end. */
  double stretch() {
    return 1.01;
  }

  void restart() {
    double digits = -Math.log10(rows.tolerance);
    int usual = (int) (1.5 + 0.6 * digits);
    target = allowed(tuning.startingRows() > 0 ? tuning.startingRows() : usual);
    proposed = 0;
    successes = Integer.MAX_VALUE;
    failures = 0;
  }

  void keep(Memory memory) {
    target = memory.keep(target);
    proposed = memory.keep(proposed);
    successes = memory.keep(successes);
    failures = memory.keep(failures);
  }

  final void begin(double h) {
    limit = Double.POSITIVE_INFINITY;
    double ratio = h / proposed;
    open = !(ratio > 0.8 && ratio < 1.2);
  }

  final Verdict judge(int row, double error) {
    double margin = tuning.safety().second() / error;
    ratios[row] = tuning.safety().first() * Math.pow(margin, 1.0 / errorPower(row));
    if (row < lowestTested()) {
      return Verdict.CONTINUE;
    }
    if (error <= 1) {
      return Verdict.CONVERGED;
    }
    if (row == rows.max) {
      return Verdict.ABANDON;
    }
    // The monitors count on a spare row beyond the target, and without one give up on good steps.
    boolean monitors = open || target < rows.max;
    return monitors && isHopeless(row, error) ? Verdict.ABANDON : Verdict.CONTINUE;
  }

  /** Returns the size to try after a step that converged in a row; it grows by at most a limit. */
  final double accept(double h, int row, double largestRatio) {
    limit = largestRatio;
    double ratio = afterConvergence(row);
    successes = successes == Integer.MAX_VALUE ? successes : successes + 1;
    failures = 0;
    proposed = h * Math.max(ratio, tuning.ratioBounds().first());
    return proposed;
  }

  /** Returns the size to try after an attempt that was given up in a row. */
  final double reject(double h, int row) {
    return shrink(h, afterAbandoning(row));
  }

  /** Returns the size to try after an attempt that a check has cut to a ratio. */
  final double shrink(double h, double ratio) {
    successes = 0;
    failures++;
    double size = h * Math.min(MAX_REJECTED_RATIO, Math.max(ratio, tuning.ratioBounds().first()));
    // A failure of an open attempt says little about the order, so the next one is open too.
    proposed = open ? 0 : size;
    return size;
  }

  /** Returns the number of steps since the last failed attempt, or a huge one if none failed. */
  final int successes() {
    return successes;
  }

  int lowestTested() {
    return open || failures >= FAILURES_BEFORE_ANY_ROW ? rows.min : allowed(target - 1);
  }

  final int allowed(int rowCount) {
    return Math.max(rows.min, Math.min(rows.max, rowCount));
  }

  final double work(int row) {
    return rows.work[row];
  }

  /** Returns the ratio of steps that would suit so many rows, whatever the bounds. */
  final double idealRatio(int row) {
    return ratios[row];
  }

  final double ratio(int row) {
    return Math.min(ratios[row], maxRatio());
  }

  final double workPerStep(int row) {
    return work(row) / ratio(row);
  }

  /** Returns the rows, within a range, with the least work per unit step. */
  final int cheapest(int lowest, int highest) {
    int best = highest;
    for (int row = highest - 1; row >= lowest; row--) {
      if (workPerStep(row) < workPerStep(best)) {
        best = row;
      }
    }
    return best;
  }
}
