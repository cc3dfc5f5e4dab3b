package dev.odeon.internal.extrapolation;

import dev.odeon.method.Memory;

/** The control of SIMP (Shampine, 1987, sections 4, 5, 7 and 8). */
final class ShampineControl extends OrderControl {
  /** A further row is taken to be this much more efficient. */
  private static final double EXPECTED_GAIN = 1.1;

  private static final int SUCCESSES_BEFORE_RAISING = 2;
  private static final double SAFE_GROWTH = 3;

  /** How many steps in succession were sized for a row more than the same target. */
  private int raises;

  ShampineControl(Rows rows, Tuning tuning) {
    super(rows, tuning);
  }

  /** The paper's SAFE: 1 after a failure, and three times as much after each step. */
  @Override
  double maxRatio() {
    return Math.min(super.maxRatio(), Math.pow(SAFE_GROWTH, successes()));
  }

  @Override
  double stretch() {
    return 1.1;
  }

  @Override
  void restart() {
    super.restart();
    raises = 0;
  }

  @Override
  void keep(Memory memory) {
    super.keep(memory);
    raises = memory.keep(raises);
  }

  /** The paper's rule can settle on a size that just converges without the extra row, for good. */
  @Override
  int lowestTested() {
    return !open && raises > 2 ? target + 1 : super.lowestTested();
  }

  @Override
  boolean isHopeless(int row, double error) {
    if (open) {
      // Would a digit more in each row be enough?
      return error > Math.pow(10, rows.max - row);
    }
    return row > (raises > 0 ? target + 1 : target);
  }

  @Override
  double afterConvergence(int row) {
    int before = target;
    target = cheapest(rows.min, row);
    boolean raised =
        target == row
            && row < rows.max
            && successes() >= SUCCESSES_BEFORE_RAISING
            && idealRatio(row) < maxRatio();
    raises = raised ? (target == before ? raises + 1 : 1) : 0;
    double longer = raised ? EXPECTED_GAIN * work(row + 1) / work(row) : 1;
    return Math.min(maxRatio(), longer * ratio(target));
  }

  @Override
  double afterAbandoning(int row) {
    raises = 0;
    // The estimates of a failed step aren't trusted, but a first one may be far out of scale.
    return open ? Math.min(0.5, idealRatio(cheapest(rows.min, row))) : 0.5;
  }
}
