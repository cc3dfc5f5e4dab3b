package dev.odeon.internal.driver;

import dev.odeon.Output;
import dev.odeon.internal.support.Require;
import java.util.Arrays;

/** The one kind of {@link Output}. */
public final class OutputPlan implements Output {
  public static final OutputPlan DENSE = new OutputPlan(Kind.DENSE, new double[0], 0);
  public static final OutputPlan STEPS = new OutputPlan(Kind.STEPS, new double[0], 0);
  public static final OutputPlan FINAL_STATE = new OutputPlan(Kind.FINAL_STATE, new double[0], 0);

  enum Kind {
    DENSE,
    STEPS,
    TIMES,
    GRID,
    FINAL_STATE
  }

  final Kind kind;
  private final double[] times;
  private final double spacing;

  private OutputPlan(Kind kind, double[] times, double spacing) {
    this.kind = kind;
    this.times = times;
    this.spacing = spacing;
  }

  public static OutputPlan at(double[] times) {
    double[] sorted = Require.present("times", times).clone();
    for (double time : sorted) {
      Require.finite("each output time", time);
    }
    Arrays.sort(sorted);
    return new OutputPlan(Kind.TIMES, sorted, 0);
  }

  public static OutputPlan every(double spacing) {
    return new OutputPlan(Kind.GRID, new double[0], Require.positive("spacing", spacing));
  }

  boolean keepsSteps() {
    return kind == Kind.DENSE || kind == Kind.STEPS;
  }

  boolean interpolates() {
    return kind != Kind.STEPS && kind != Kind.FINAL_STATE;
  }

  /** Refuses samples that a run over this interval can't give. */
  void check(double from, double to) {
    double slack = slack(from, to);
    for (double time : times) {
      if (time < Math.min(from, to) - slack || time > Math.max(from, to) + slack) {
        throw new IllegalArgumentException(
            "the output time " + time + " lies outside the run from " + from + " to " + to);
      }
    }
    if (kind == Kind.GRID && Double.isFinite(to) && Math.abs(to - from) / spacing > 1e9) {
      throw new IllegalArgumentException(
          "the output spacing " + spacing + " would give more than a billion samples");
    }
  }

  /** Returns the time of a sample that was asked for, or NaN if there are no more. */
  double time(int sample, double from, double to) {
    double direction = to < from ? -1 : 1;
    double time;
    if (kind == Kind.GRID) {
      time = from + direction * sample * spacing;
    } else if (sample < times.length) {
      time = times[direction > 0 ? sample : times.length - 1 - sample];
    } else {
      return Double.NaN;
    }
    // Rounding must not lose the last sample: 3 * 0.1 lies past 0.3.
    double past = direction * (time - to);
    if (past > 0 || (kind == Kind.GRID && sample > 0 && past >= -slack(from, to))) {
      boolean repeats = kind == Kind.GRID && past > spacing / 2;
      return past <= slack(from, to) && !repeats ? to : Double.NaN;
    }
    return direction * (time - from) < 0 ? from : time;
  }

  private static double slack(double from, double to) {
    return 4 * Math.ulp(Math.max(Math.abs(from), Double.isFinite(to) ? Math.abs(to) : 0));
  }
}
