package dev.odeon.spi;

import dev.odeon.system.StateFunction;
import dev.odeon.system.VectorField;

/**
 * Half of Hamilton's equations, from the values of the energy alone. No variable's scale is known,
 * so each derivative climbs a ladder of central differences from a short step, extrapolates them to
 * order 6, and takes the rung at which rounding and truncation together are least.
 */
final class DifferencedGradient implements VectorField {
  private static final double FIRST_STEP = 1e-5;
  private static final double RATIO = 4;
  private static final double SQUARE = RATIO * RATIO;
  private static final int MOST_RUNGS = 64;
  private static final double LEAST_SIZE = 1e-30;

  /** How many times its estimated error a better estimate may lie from the best so far. */
  private static final double MOST_DRIFT = 500;

  private final StateFunction energy;
  private final int[] by;
  private final int[] at;
  private final double sign;
  private final Scratch scratch;

  DifferencedGradient(StateFunction energy, int[] by, int[] at, double sign) {
    this.energy = energy;
    this.by = by.clone();
    this.at = at.clone();
    this.sign = sign;
    scratch = new Scratch(2 * by.length);
  }

  @Override
  public void evaluate(double t, double[] y, double[] out) {
    double[] point = scratch.get();
    System.arraycopy(y, 0, point, 0, point.length);
    double largest = 0;
    for (int variable : by) {
      largest = Math.max(largest, Math.abs(y[variable]));
    }
    for (int i = 0; i < by.length; i++) {
      double size = Math.max(Math.max(Math.abs(y[by[i]]), 1e-3 * largest), LEAST_SIZE);
      out[at[i]] = sign * derivative(t, point, by[i], FIRST_STEP * size, Math.max(1, largest));
    }
  }

  private double derivative(
      double t, double[] point, int variable, double firstStep, double longestStep) {
    double x = point[variable];
    double best = Double.NaN;
    double leastError = Double.POSITIVE_INFINITY;
    double noise = 0;
    // The last rung's estimates of each order.
    double second = Double.NaN;
    double fourth = Double.NaN;
    double sixth = Double.NaN;

    // A power of two, so that x plus or minus a step is seldom rounded.
    double step = Math.scalb(1.0, Math.getExponent(firstStep));
    for (int rung = 0; rung < MOST_RUNGS && step <= 16 * longestStep; rung++, step *= RATIO) {
      double above = energyAt(t, point, variable, x + step, rung);
      double below = energyAt(t, point, variable, x - step, rung);
      double nextSecond = (above - below) / ((x + step) - (x - step));
      double nextFourth = second + (second - nextSecond) / (SQUARE - 1);
      double nextSixth = fourth + (fourth - nextFourth) / (SQUARE * SQUARE - 1);
      if (!Double.isFinite(nextSecond)) {
        break;
      }
      if (rung < 3) {
        best = rung == 0 ? nextSecond : rung == 1 ? nextFourth : nextSixth;
        // Over such short steps, what a cubic leaves unexplained is noise. Terms that cancel make
        // that larger than the rounding of the energy itself.
        noise = Math.abs(nextFourth - fourth) * step / RATIO;
      } else {
        // The estimate of the rung before rests on a step that is shorter by three rungs.
        double rounding =
            Math.max(noise, Math.ulp(Math.abs(above) + Math.abs(below))) * RATIO * SQUARE / step;
        double error = rounding + Math.abs(nextSixth - sixth) / (SQUARE * SQUARE * SQUARE);
        // Far beyond the scale of a bounded energy the estimates agree again, on zero.
        if (error > 2 * leastError || Math.abs(sixth - best) > MOST_DRIFT * leastError) {
          break;
        }
        if (error < leastError) {
          leastError = error;
          best = sixth;
        }
      }
      second = nextSecond;
      fourth = nextFourth;
      sixth = nextSixth;
    }
    point[variable] = x;
    return best;
  }

  /** A long step may leave the model's domain, which only ends the climb. */
  private double energyAt(double t, double[] point, int variable, double x, int rung) {
    point[variable] = x;
    try {
      return energy.value(t, point);
    } catch (IllegalArgumentException
        | IllegalStateException
        | IndexOutOfBoundsException
        | ArithmeticException outside) {
      if (rung == 0) {
        throw outside;
      }
      return Double.NaN;
    }
  }
}
