package dev.odeon.internal.driver;

import dev.odeon.method.Memory;

/**
 * Follows an event function that starts on its zero, at the start of a run or after it fired, until
 * it is plainly on one side. What rounding left of the zero says nothing about that side: a ball
 * that has bounced lies a hair below the floor, and comes up through it without an event.
 */
final class Departure {
  /** Before this fraction of a step, only the side to which the tangent points is believed. */
  private static final double SETTLED = 1.0 / 64;

  /** The function's value at the time that {@link #find} returned, or else at the step's end. */
  double value;

  private final String name;
  private final EventFunction function;

  /** The side that the firing crossed to, or 0 if there was none. */
  private double far;

  private double residual;
  private double noise;
  private boolean discontinuous;

  /** The part of the firing's step that lies behind it, and the heading along that. */
  private double behind;

  private double arrival;
  private long jumpsAtArrival;

  /** A coarsely located firing may come before its crossing, which lies before this time. */
  private double crossedBy;

  private boolean judged;
  private double expected;

  /** Whether the firing turned the motion back or halted it, so that it must not go through. */
  private boolean blocked;

  private boolean rested;

  Departure(String name, EventFunction function) {
    this.name = name;
    this.function = function;
  }

  /** Begins on a zero that no firing led to. */
  void startOnZero(double t) {
    start(0, 0, 0, false, t);
  }

  /** Begins at a firing that crossed to {@code side}, before any action. */
  void startAtFiring(
      StepView<?> step, double side, double value, double noise, boolean jumps, double crossedBy) {
    start(side, value, noise, jumps, crossedBy);
    behind = step.startTime() - step.time();
    arrival = function.heading(step.time(), behind != 0 ? behind : crossedBy - step.time(), noise);
    jumpsAtArrival = step.jumps();
  }

  private void start(double side, double value, double noise, boolean jumps, double crossedBy) {
    this.noise = noise;
    this.crossedBy = crossedBy;
    far = side;
    residual = value;
    discontinuous = jumps;
    behind = 0;
    arrival = 0;
    judged = false;
    blocked = false;
    rested = false;
  }

  /** Returns whether a jump from one value to another leaves the function on its zero. */
  boolean survives(double before, double after) {
    if (!(Math.abs(after - before) <= noise)) {
      return false;
    }
    residual += after - before;
    if (rested) {
      // Whatever held it may have let go.
      judged = false;
      arrival = 0;
    }
    return true;
  }

  /** Says that the run has turned round, which makes the firing's sides meaningless. */
  void reverse(double t) {
    start(0, residual, noise, discontinuous, t);
  }

  /**
   * Returns the first time found at which the function has left its zero, or NaN.
   *
   * @throws Failure if it goes through a zero that has just turned it back
   */
  double find(StepView<?> step) {
    double from = step.startTime();
    double span = step.time() - from;
    if (!judged) {
      judge(step);
    } else if (blocked && discontinuous && expected == -far) {
      // A condition that stays true gives no other sign that its rebound is over.
      if (function.heading(from, span, noise) != expected && function.isAllowed(from)) {
        throw Failure.piledUp(name);
      }
    }
    double part = expected == 0 ? SETTLED : EventFunction.SHORTEST_PROBE;
    for (; part <= 1; part *= part < SETTLED ? 4 : 2) {
      double time = part == 1 ? step.time() : from + part * span;
      value = function.applyAsDouble(time);
      double side = EventFunction.sign(value);
      boolean early = side == -far && !blocked && span * (time - crossedBy) < 0;
      if (side != 0 && !early && time != from && hasLeft(side, part)) {
        if (blocked && side == far && function.isAllowed(time)) {
          throw Failure.piledUp(name);
        }
        return time;
      }
    }
    rested = true;
    return Double.NaN;
  }

  private boolean hasLeft(double side, double part) {
    if (side == expected) {
      return side * residual > 0 || Math.abs(value) > noise;
    }
    double gone = side * (value - residual);
    return part >= SETTLED && (gone > noise || (discontinuous && !blocked));
  }

  private void judge(StepView<?> step) {
    double from = step.startTime();
    double ahead = step.time() - from;
    boolean backFirst = Math.abs(behind) > Math.abs(ahead);
    expected = function.heading(from, backFirst ? behind : ahead, noise);
    if (expected == 0 && behind != 0) {
      expected = function.heading(from, backFirst ? ahead : behind, noise);
    }
    // The arrival may even point away from the zero, in a bounce that the method can't resolve.
    boolean turned = expected * arrival < 0 || (far != 0 && expected == -far && arrival == 0);
    boolean halted = expected == 0 && arrival != 0 && step.jumps() != jumpsAtArrival;
    blocked = turned || halted;
    judged = true;
  }

  void keep(Memory memory) {
    far = memory.keep(far);
    residual = memory.keep(residual);
    noise = memory.keep(noise);
    discontinuous = memory.keep(discontinuous);
    behind = memory.keep(behind);
    arrival = memory.keep(arrival);
    jumpsAtArrival = memory.keep(jumpsAtArrival);
    crossedBy = memory.keep(crossedBy);
    judged = memory.keep(judged);
    expected = memory.keep(expected);
    blocked = memory.keep(blocked);
    rested = memory.keep(rested);
  }
}
