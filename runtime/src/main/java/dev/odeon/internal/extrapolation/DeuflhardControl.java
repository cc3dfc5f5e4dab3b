package dev.odeon.internal.extrapolation;

/**
 * Deuflhard's control, as given by Hohmann and Wulff (1992, section 1). Its model has the correct
 * digits grow in proportion to the evaluations that enter a result. That predicts how much longer a
 * step more rows allow, which serves both to give up early and to try a higher order.
 */
final class DeuflhardControl extends OrderControl {
  /** At {@code [k][q]}, the step that suits q rows over the one that suits k. */
  private final double[][] gain;

  /** The most rows that the model expects to pay at this tolerance. */
  private final int feasible;

  DeuflhardControl(Rows rows, Tuning tuning) {
    super(rows, tuning);
    int max = rows.max;
    double[] information = new double[max + 1];
    information[1] = 1;
    for (int k = 2; k <= max; k++) {
      // Work on matrices brings no information.
      double evaluations = rows.substeps[k - 1] - 2 + rows.expansion.spacing();
      information[k] = information[k - 1] + Math.min(evaluations, work(k) - work(k - 1));
    }
    double aim = tuning.safety().second() * rows.tolerance;
    gain = new double[max + 1][max + 1];
    for (int k = 2; k <= max; k++) {
      for (int q = k; q <= max; q++) {
        gain[k][q] = Math.pow(aim, (information[k] / information[q] - 1) / errorPower(k));
      }
    }
    int most = rows.min;
    while (most < max && work(most + 1) < work(most) * gain[most][most + 1]) {
      most++;
    }
    feasible = Math.max(most, allowed(tuning.startingRows()));
  }

  /** Like METAN1, it doesn't count the order that smoothing loses. */
  @Override
  int errorPower(int row) {
    return rows.expansion.power(row - 1) + 1;
  }

  @Override
  void restart() {
    super.restart();
    target = tuning.startingRows() > 0 ? target : feasible;
  }

  @Override
  boolean isHopeless(int row, double error) {
    int last = allowed((open ? feasible : target) + 1);
    return row >= last || idealRatio(row) * gain[row][last] < 1;
  }

  @Override
  double afterConvergence(int row) {
    int highest = Math.min(feasible, open ? row + 1 : target + 1);
    int upper = Math.min(row, feasible);
    target = cheapest(Math.min(lowestTested(), Math.max(rows.min, upper - 1)), upper);
    if (target == row && row < highest && successes() > 0) {
      double longer = Math.min(maxRatio(), idealRatio(row) * gain[row][row + 1]);
      if (work(row + 1) / longer < workPerStep(row)) {
        target++;
        return longer;
      }
    }
    return ratio(target);
  }

  @Override
  double afterAbandoning(int row) {
    return row < target ? idealRatio(row) * gain[row][target] : idealRatio(target);
  }
}
