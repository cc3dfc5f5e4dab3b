package dev.odeon.internal.driver;

import dev.odeon.method.Memory;
import java.util.function.DoubleUnaryOperator;

/**
 * Samples an event function through a step so closely that it has at most one zero between
 * neighbouring samples. It goes by panels of five Chebyshev-Lobatto points, and halves a panel
 * until the polynomial through them is clear of zero or monotone, with a margin for what the
 * polynomial misses. The width carries over from panel to panel and step to step, and only doubles,
 * so that a fast oscillation doesn't pass for a slow one.
 */
final class Panels {
  static final int SAMPLES = 4;

  private static final double ROOT_HALF = Math.sqrt(0.5);
  private static final double[] NODES = {(1 - ROOT_HALF) / 2, 0.5, (1 + ROOT_HALF) / 2, 1};
  private static final double MOST_PANELS = 4096;

  private static final double GOLDEN = (3 - Math.sqrt(5)) / 2;

  /** They leave 3e-8 of a panel, within which a smooth minimum is flat to rounding. */
  private static final int SECTIONS = 36;

  /** After so many unresolved panels in a row, the function is taken for noise. */
  private static final int HOPELESS = 16;

  private static final double PANELS_A_STEP = 256;

  /**
   * A panel that spans more than this share of the run so far has a width that little has tested,
   * and a function that quickens within it may look smooth at its five points by chance.
   */
  private static final double UNTESTED = 1.0 / 16;

  /** Where such a panel's polynomial is checked, from -1 to 1: in the later gaps. */
  private static final double[] CHECKS = {0.37, 0.83, 0.95};

  final double[] times = new double[SAMPLES];
  final double[] values = new double[SAMPLES];

  private final EventFunction function;
  private final RootFinder finder;
  private double width;
  private double stepLength;
  private int unresolved;
  private boolean rough;

  /** Whether the last panel's high terms are so small that one twice as wide is safe to try. */
  private boolean calm;

  Panels(EventFunction function, RootFinder finder) {
    this.function = function;
    this.finder = finder;
  }

  void reset() {
    width = 0;
    unresolved = 0;
  }

  void beginStep(double length) {
    stepLength = length;
    rough = false;
    if (width == 0) {
      width = length / 4;
    }
  }

  /** Returns the longest step in which the function can still be followed with room to spare. */
  double longestStep() {
    return rough || width == 0 ? Double.POSITIVE_INFINITY : PANELS_A_STEP * width;
  }

  /** Samples the panel that starts at {@code from}, where the function has the given value. */
  void sample(double from, double value, double end) {
    double remaining = Math.abs(end - from);
    double narrowest = stepLength / (unresolved < HOPELESS ? MOST_PANELS : HOPELESS);
    narrowest = Math.max(narrowest, 8 * Math.ulp(from));
    width = Math.max(width, narrowest);
    double tried = remaining <= 1.25 * width ? remaining : width;
    boolean halved = false;
    while (true) {
      double to = tried == remaining ? end : from + Math.copySign(tried, end - from);
      for (int i = 0; i < SAMPLES; i++) {
        times[i] = i == SAMPLES - 1 ? to : from + NODES[i] * (to - from);
        values[i] = function.applyAsDouble(times[i]);
      }
      if (isResolved(from, value)) {
        unresolved = 0;
        width = halved ? tried : Math.max(width, calm ? 2 * tried : tried);
        return;
      }
      if (tried <= narrowest) {
        unresolved++;
        rough = true;
        width = narrowest;
        sampleExtremum(from, value);
        return;
      }
      tried /= 2;
      halved = true;
    }
  }

  private boolean isResolved(double from, double first) {
    double outerSum = (values[3] + first) / 2;
    double outerDifference = (values[3] - first) / 2;
    double innerSum = values[2] + values[0];
    double innerDifference = ROOT_HALF * (values[2] - values[0]);
    // The coefficients of the Chebyshev polynomials, whose slopes are at most 1, 4, 9 and 16.
    double c0 = (outerSum + innerSum + values[1]) / 4;
    double c1 = (outerDifference + innerDifference) / 2;
    double c2 = (outerSum - values[1]) / 2;
    double c3 = (outerDifference - innerDifference) / 2;
    double c4 = (outerSum - innerSum + values[1]) / 4;
    if (!isPlain(Math.abs(c0), Math.abs(c1), Math.abs(c2), Math.abs(c3), Math.abs(c4))) {
      return false;
    }
    if (hidesValley(from, first)) {
      return false;
    }
    double span = times[SAMPLES - 1] - from;
    if (Math.abs(span) <= UNTESTED * Math.abs(from - function.origin)) {
      return true;
    }
    double missed = 0;
    for (double x : CHECKS) {
      double t2 = 2 * x * x - 1;
      double fitted = c0 + c1 * x + c2 * t2 + c3 * x * (2 * t2 - 1) + c4 * (2 * t2 * t2 - 1);
      missed += Math.abs(function.applyAsDouble(from + (1 + x) / 2 * span) - fitted);
    }
    return isPlain(Math.abs(c0), Math.abs(c1), Math.abs(c2), Math.abs(c3), Math.abs(c4) + missed);
  }

  /**
   * Returns whether the function dips toward zero between two samples on the same side of it. A
   * distance does so in a V, which a polynomial rounds off but its straight flanks point to.
   */
  private boolean hidesValley(double from, double first) {
    double earlyTime = from;
    double early = first;
    for (int i = 0; i + 1 < SAMPLES; i++) {
      if (dips(earlyTime, early, times[i], values[i], times[i + 1], values[i + 1])
          || dips(times[i + 1], values[i + 1], times[i], values[i], earlyTime, early)) {
        return true;
      }
      earlyTime = times[i];
      early = values[i];
    }
    return false;
  }

  /** Looks where the line through the first two samples meets zero, if that is before the third. */
  private boolean dips(double t0, double g0, double t1, double g1, double t2, double g2) {
    double side = EventFunction.sign(g1);
    double fall = side * (g0 - g1) * Math.abs(t2 - t1);
    double reach = side * g1 * Math.abs(t1 - t0);
    if (!(side * g2 > 0 && fall > reach)) {
      return false;
    }
    double zero = t1 + reach / fall * (t2 - t1);
    double low = Math.min(side * g1, side * g2) / 2;
    // The second look is for a third sample that lies just beyond the dip.
    return side * function.applyAsDouble(zero) < low
        || side * function.applyAsDouble((zero + t2) / 2) < low;
  }

  /** Returns whether a polynomial with coefficients of these sizes is clear of zero or monotone. */
  private boolean isPlain(double c0, double c1, double c2, double c3, double c4) {
    calm = c3 + c4 <= (c1 + c2) / 8 + c0 / 64;
    return c0 >= 1.25 * (c1 + c2) + 3 * (c3 + c4) || c1 >= 4 * c2 + 2 * (9 * c3 + 16 * c4);
  }

  /** Moves a sample to the closest approach of a graze that the others didn't see cross. */
  private void sampleExtremum(double from, double first) {
    for (double value : values) {
      if (EventFunction.sign(value) != EventFunction.sign(first)) {
        return;
      }
    }
    double to = times[SAMPLES - 1];
    double time = Double.NaN;
    DoubleUnaryOperator rate = function.rateAlongStep;
    if (rate != null) {
      double atFrom = rate.applyAsDouble(from);
      double atTo = rate.applyAsDouble(to);
      if (EventFunction.sign(atFrom) * EventFunction.sign(atTo) < 0) {
        time = finder.find(rate, from, atFrom, to, atTo);
      }
    }
    if (Double.isNaN(time) && unresolved <= HOPELESS) {
      time = closestApproach(from, to, EventFunction.sign(first));
    }
    double fraction = (time - from) / (to - from);
    if (fraction > 0 && fraction < 1) {
      int nearest = (int) (3 * fraction);
      times[nearest] = time;
      values[nearest] = function.applyAsDouble(time);
    }
  }

  /** Searches by golden sections, which unlike parabolas also find the point of a V. */
  private double closestApproach(double from, double to, double side) {
    double near = from;
    double far = to;
    double best = near + GOLDEN * (far - near);
    double least = side * function.applyAsDouble(best);
    for (int section = 0; section < SECTIONS && least > 0; section++) {
      double trial = best + GOLDEN * (far - best);
      double value = side * function.applyAsDouble(trial);
      if (value < least) {
        near = best;
        best = trial;
        least = value;
      } else {
        far = near;
        near = trial;
      }
    }
    return best;
  }

  void keep(Memory memory) {
    width = memory.keep(width);
    unresolved = memory.keep(unresolved);
  }
}
