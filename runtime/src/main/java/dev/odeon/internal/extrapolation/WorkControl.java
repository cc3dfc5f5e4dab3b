package dev.odeon.internal.extrapolation;

/**
 * The control of Hairer and Wanner's ODEX and SEULEX, with the safety factors of Sofroniou and
 * Knapp: the order moves by a row at a time, towards less work per unit step.
 */
final class WorkControl extends OrderControl {
  WorkControl(Rows rows, Tuning tuning) {
    super(rows, tuning);
  }

  /** Each row to come, up to the one after the target, divides the error by about (n / n1)². */
  @Override
  boolean isHopeless(int row, double error) {
    if (row < target - 1) {
      return false;
    }
    double reach = 1;
    for (int next = row + 1; next <= allowed(target + 1); next++) {
      double refinement = (double) rows.substeps[next - 1] / rows.substeps[0];
      reach *= refinement * refinement;
    }
    return error > reach;
  }

  @Override
  double afterConvergence(int row) {
    int before = target;
    if (prefersLower(row)) {
      target = row - 1;
    } else if (row > before) {
      target = prefersHigher(row) ? row : before;
    } else {
      target = successes() > 0 && prefersHigher(row) ? allowed(row + 1) : row;
    }
    double ratio = target > row ? ratio(row) * work(target) / work(row) : ratio(target);
    return Math.min(ratio, successes() > 0 ? maxRatio() : Math.min(1, maxRatio()));
  }

  @Override
  double afterAbandoning(int row) {
    target = Math.min(target, row);
    if (prefersLower(target)) {
      target--;
    }
    return ratio(target);
  }

  private boolean prefersLower(int row) {
    return row > rows.min && workPerStep(row - 1) < tuning.orderSafety().first() * workPerStep(row);
  }

  /** Whether a row paid, in which case the next is expected to. */
  private boolean prefersHigher(int row) {
    return row == 2 || workPerStep(row) < tuning.orderSafety().second() * workPerStep(row - 1);
  }
}
