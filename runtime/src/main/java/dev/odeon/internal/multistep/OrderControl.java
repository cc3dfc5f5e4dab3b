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
    SMOOTH(0.06, 3, 1, 1, 0.3),
    /** Holds the size where it can, so that factors last. */
    STEADY(0.12, 10, 0.92, 1.2, 0);

    /** The error to aim at, where 1 is on tolerance. */
    private final double target;

    private final double maxGrowth;
    private final double holdFrom;
    private final double holdTo;

    /** An estimate describes the middle of the history, so many steps ago for each order. */
    private final double lag;

    Policy(double target, double maxGrowth, double holdFrom, double holdTo, double lag) {
      this.target = target;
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
  private double bestRoom;
  private double span;
  private double planned;
  private boolean sizeIsGiven;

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

  /**
   * Starts a comparison with the order in use, after an accepted step.
   *
   * @param plannedSpan what the step was meant to cover
   */
  void begin(double stepSpan, double plannedSpan, int order, double error) {
    span = stepSpan;
    planned = Math.abs(plannedSpan);
    bestOrder = order;
    bestRoom = room(error);
    // A low order promises the most growth from a tiny error, which is no use to a caller who keeps
    // the steps short. The most accurate order serves such a caller best.
    sizeIsGiven = !controlsError || (2 * Math.abs(span) < planned && growth(order, bestRoom) > 1);
  }

  /** Offers another order, with the error that it would have made. */
  void offer(int order, double error) {
    double room = room(order > bestOrder ? HIGHER_ORDER_BIAS * error : error);
    if (sizeIsGiven ? room > bestRoom : growth(order, room) > growth(bestOrder, bestRoom)) {
      bestOrder = order;
      bestRoom = room;
    }
  }

  int bestOrder() {
    return bestOrder;
  }

  /**
   * Ends the comparison, and returns the next span.
   *
   * @param first whether it was the first step, whose size was a guess
   */
  double accept(boolean first) {
    double maxRatio = failures > 0 ? 1 : first ? FIRST_GROWTH : policy.maxGrowth;
    failures = 0;
    if (!controlsError) {
      return span;
    }
    double size = Math.abs(span);
    double usual = Math.max(size, Math.min(planned, GROWTH_AFTER_CUT * size));
    double allowed = size * bestRatio();
    double next = allowed;
    if (allowed < lastAllowed && lastAllowed < 2 * usual) {
      next *= Math.max(0.5, 1 - policy.lag * bestOrder * (1 - allowed / lastAllowed));
    }
    lastAllowed = allowed;
    if (next > policy.holdFrom * usual && next < policy.holdTo * usual) {
      next = usual;
    }
    return Math.copySign(Math.min(next, Math.max(usual, maxRatio * size)), span);
  }

  /** Returns the next span after an attempt that had this error, or no finite one. */
  double reject(double stepSpan, int order, double error) {
    if (!(error < Double.POSITIVE_INFINITY)) {
      failures = Math.max(failures, 1);
      return UNSOLVED_RATIO * stepSpan;
    }
    begin(stepSpan, stepSpan, order, error);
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

  private double bestRatio() {
    return Math.max(MIN_RATIO, Math.exp(LN_2 * growth(bestOrder, bestRoom)));
  }

  /** The base-2 logarithm of the factor by which an error may grow. NaN counts as a huge error. */
  private double room(double error) {
    // Read from the bits, a logarithm is at most 0.09 low.
    long bits = Double.doubleToRawLongBits(Math.abs(scaled(error, span) / policy.target));
    return (double) (ONE - bits) * 0x1p-52;
  }

  /** The base-2 logarithm of the step ratio that would use up the room. */
  private double growth(int order, double room) {
    return room * StepPolynomial.inverse(errorInterval == 0 ? order + 1 : order);
  }
}
