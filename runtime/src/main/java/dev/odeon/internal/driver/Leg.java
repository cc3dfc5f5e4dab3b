package dev.odeon.internal.driver;

import dev.odeon.internal.support.StepRules;
import java.util.Arrays;

/**
 * The part of an advance up to the next breakpoint or the end. The model is never evaluated at a
 * breakpoint itself: the stepper's time stops one double short of it, and resumes one double past.
 */
final class Leg {
  /** The time at which the leg ends. */
  double goal;

  /** The time at which the leg's last step ends for the stepper. */
  double reach;

  private final double[] breakpoints;

  /** The breakpoint at which the leg starts, or NaN. */
  private double leaving = Double.NaN;

  Leg(double[] breakpoints) {
    this.breakpoints = breakpoints;
  }

  void open(double t, double end, double direction) {
    goal = end;
    reach = end;
    if (breakpoints.length > 0) {
      int found = search(t);
      leaving = found >= 0 ? t : Double.NaN;
      int next = found >= 0 ? found + (int) direction : -found - (direction > 0 ? 1 : 2);
      if (next >= 0 && next < breakpoints.length && direction * (end - breakpoints[next]) >= 0) {
        goal = breakpoints[next];
        reach = Math.nextAfter(goal, t);
      }
    }
  }

  boolean isBreakpoint(double time) {
    return search(time) >= 0;
  }

  private int search(double time) {
    return Arrays.binarySearch(breakpoints, time + 0.0);
  }

  /** Returns the stepper's time for a step from {@code t}. */
  double start(double t) {
    return t == leaving ? Math.nextAfter(t, goal) : t;
  }

  /** Returns the size of the last step, such that its sum with the start doesn't pass the reach. */
  double landing(double start, double direction) {
    return StepRules.landing(start, reach, direction);
  }
}
