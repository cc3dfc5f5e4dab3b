package dev.odeon.internal.radau;

import dev.odeon.method.Memory;

/**
 * Gustafsson's step-size control for implicit methods (1994), for an estimate that behaves like
 * {@code h^4}. It takes the smaller of the usual proposal and one that continues the trend of the
 * last two steps, which spares the rejections while steps must keep shrinking.
 */
final class PredictiveControl {
  private static final double SAFETY = 0.9;
  private static final double MIN_RATIO = 0.2;
  private static final double MAX_RATIO = 8;

  /** Smaller errors say nothing about the trend. */
  private static final double SMALLEST_PREVIOUS = 1e-2;

  private double previousStep;
  private double previousError;
  private boolean rejected;

  /** Returns the ratio of the next step to one that was accepted after so many iterations. */
  double accept(double h, double error, int iterations) {
    double ratio = usualRatio(error, iterations);
    if (previousStep * h > 0 && error > SMALLEST_PREVIOUS) {
      ratio *= Math.min(1, h / previousStep * fourthRoot(previousError / error));
    }
    ratio = Math.max(MIN_RATIO, Math.min(rejected ? 1 : MAX_RATIO, ratio));
    previousStep = h;
    previousError = Math.max(SMALLEST_PREVIOUS, error);
    rejected = false;
    return ratio;
  }

  /** Returns the ratio of the retry to a rejected attempt. */
  double reject(double error, int iterations) {
    rejected = true;
    return error < Double.POSITIVE_INFINITY
        ? Math.max(MIN_RATIO, Math.min(SAFETY, usualRatio(error, iterations)))
        : 0.5;
  }

  /** Returns whether the present attempt is a first one or a retry. */
  boolean isUnsettled() {
    return rejected || previousStep == 0;
  }

  /** The more iterations a step took, the more cautious is the next. */
  private static double usualRatio(double error, int iterations) {
    int twiceMost = 2 * StageIteration.MAX_ITERATIONS;
    return SAFETY * (twiceMost + 1) / (twiceMost + iterations) / fourthRoot(error);
  }

  private static double fourthRoot(double x) {
    return Math.sqrt(Math.sqrt(x));
  }

  void restart() {
    previousStep = 0;
    rejected = false;
  }

  void keep(Memory memory) {
    previousStep = memory.keep(previousStep);
    previousError = memory.keep(previousError);
    rejected = memory.keep(rejected);
  }
}
