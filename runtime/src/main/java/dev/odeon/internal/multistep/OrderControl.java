package dev.odeon.internal.multistep;

import dev.odeon.method.Memory;

/**
 * Chooses the order that allows the longest next step, and that step's size: Byrne and Hindmarsh,
 * eqs. (2.45) to (2.48). It compares the errors that the orders would make at constant steps, since
 * those don't depend on how the last steps happened to be cut.
 */
final class OrderControl {
  private static final long ONE = Double.doubleToRawLongBits(1);
  private static final double LN_2 = Math.log(2);

  /** The error to aim at, where 1 is on tolerance. */
  private static final double TARGET = 0.12;

  /** The handicap of a higher order, whose estimate is less certain. */
  private static final double HIGHER_ORDER_BIAS = 1.3;

  private static final double FIRST_GROWTH = 100;
  private static final double GROWTH_AFTER_CUT = 5;
  private static final double MIN_RATIO = 0.1;
  private static final double UNSOLVED_RATIO = 0.25;

  /** By the number of failures in a row: several mean that the solution isn't smooth. */
  private static final double[] MAX_RETRY_RATIOS = {0.9, 0.5, 0.2};

  /** How readily the step size changes. */
  enum Policy {
    /** Follows every change, and anticipates a trend towards shorter steps. */
    SMOOTH(3, 1, 1, 0.3),
    /** Holds the size where it can, so that factors last. */
    STEADY(10, 0.92, 1.2, 0);

    private final double maxGrowth;
    private final double holdFrom;
    private final double holdTo;

    /** An estimate describes the middle of the history, so many steps ago for each order. */
    private final double lag;

    Policy(double maxGrowth, double holdFrom, double holdTo, double lag) {
      this.maxGrowth = maxGrowth;
      this.holdFrom = holdFrom;
      this.holdTo = holdTo;
      this.lag = lag;
    }
  }

  private final Policy policy;
  private final double errorInterval;
  private final boolean controlsError;
  private int failures;
  private double lastAllowed;
  private int bestOrder;
  private double bestMerit;
  private double span;

  OrderControl(Policy policy, double errorInterval, boolean controlsError) {
    this.policy = policy;
    this.errorInterval = errorInterval;
    this.controlsError = controlsError;
  }

  /** Returns an error relative to the share of the tolerance that a span may use. */
  double scaled(double error, double stepSpan) {
    return errorInterval == 0 || error == 0 ? error : error / Math.abs(stepSpan) * errorInterval;
  }

  /** Returns whether the caller will take an attempt with this scaled error. */
  boolean passes(double scaledError) {
    return scaledError <= (controlsError ? 1 : Double.MAX_VALUE);
  }

  /** Starts a comparison with the order in use, after an accepted step over {@code stepSpan}. */
  void begin(double stepSpan, int order, double error) {
    span = stepSpan;
    bestOrder = order;
    bestMerit = merit(order, error);
  }

  void offerLower(int order, double error) {
    offer(order, merit(order, error));
  }

  void offerHigher(int order, double error) {
    offer(order, merit(order, HIGHER_ORDER_BIAS * error));
  }

  int bestOrder() {
    return bestOrder;
  }

  /**
   * Ends the comparison, and returns the next span.
   *
   * @param planned the span that the step was meant to cover
   * @param first whether it was the first step, whose size was a guess
   */
  double accept(double planned, boolean first) {
    double growth = failures > 0 ? 1 : first ? FIRST_GROWTH : policy.maxGrowth;
    failures = 0;
    if (!controlsError) {
      return span;
    }
    double size = Math.abs(span);
    double usual = Math.max(size, Math.min(Math.abs(planned), GROWTH_AFTER_CUT * size));
    double allowed = size * bestRatio();
    double next = allowed;
    if (allowed < lastAllowed && lastAllowed < 2 * usual) {
      next *= Math.max(0.5, 1 - policy.lag * bestOrder * (1 - allowed / lastAllowed));
    }
    lastAllowed = allowed;
    if (next > policy.holdFrom * usual && next < policy.holdTo * usual) {
      next = usual;
    }
    return Math.copySign(Math.min(next, Math.max(usual, growth * size)), span);
  }

  /** Returns the next span after an attempt that had this error, or no finite one. */
  double reject(double stepSpan, int order, double error) {
    if (!(error < Double.POSITIVE_INFINITY)) {
      failures = Math.max(failures, 1);
      return UNSOLVED_RATIO * stepSpan;
    }
    begin(stepSpan, order, error);
    double limit = MAX_RETRY_RATIOS[Math.min(failures++, MAX_RETRY_RATIOS.length - 1)];
    return span * Math.min(limit, bestRatio());
  }

  /** Returns the number of failures since the last accepted step. */
  int failures() {
    return failures;
  }

  void restart() {
    failures = 0;
    lastAllowed = 0;
  }

  void keep(Memory memory) {
    failures = memory.keep(failures);
    lastAllowed = memory.keep(lastAllowed);
  }

  private void offer(int order, double merit) {
    if (merit > bestMerit) {
      bestOrder = order;
      bestMerit = merit;
    }
  }

  private double bestRatio() {
    return Math.max(MIN_RATIO, Math.exp(LN_2 * bestMerit));
  }

  /** The base-2 logarithm of the step ratio; at given steps, that of the accuracy. */
  private double merit(int order, double error) {
    // Read from the bits, a logarithm is at most 0.09 low. A NaN counts as a huge error.
    long bits = Double.doubleToRawLongBits(Math.abs(scaled(error, span) * (1 / TARGET)));
    double room = (double) (ONE - bits) * 0x1p-52;
    if (!controlsError) {
      return room;
    }
    return room * StepPolynomial.inverse(errorInterval == 0 ? order + 1 : order);
  }
}
