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

  /** This early in a step, the tangent can still be followed back to where the step began. */
  private static final double SINKING_PROBE = 8 * SETTLED;

  /** A rebound must clear the noise by this factor, or rounding could end it on its way up. */
  private static final double CLEARANCE = 16;

  /**
   * A condition doesn't show how near its bounces are to rounding, so they count as piled up when
   * they last this fraction of the longest.
   */
  private static final double FADED = 2e-4;

  /** The function's value at the time that {@link #find} returned, or else at the step's end. */
  double value;

  private final String name;
  private final EventFunction function;

  /** The side that the firing crossed to, or 0 if there was none. */
  private double far;

  private double residual;
  private double noise;
  private boolean discontinuous;

  /** The function's heading before the action. */
  private double arrival;

  /** Whether the firing before this one was a rebound. */
  private boolean bouncing;

  private double firedAt;
  private double lastFlight;
  private double longestFlight;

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
    boolean rebounded = blocked;
    double flight = rebounded ? Math.abs(step.time() - firedAt) : 0;
    // The flight before must be short too: one alone may be the way through a corner.
    boolean faded = flight < FADED * longestFlight && lastFlight < 100 * FADED * longestFlight;
    if (jumps && rebounded && faded) {
      throw Failure.piledUp(name);
    }
    firedAt = step.time();
    lastFlight = flight;
    longestFlight = rebounded ? Math.max(longestFlight, flight) : 0;
    // One root shows only some of the rounding in a function; a series of them shows more.
    start(
        side,
        value,
        rebounded && !jumps ? Math.max(noise, Math.min(this.noise, 16 * noise)) : noise,
        jumps,
        crossedBy);
    bouncing = rebounded;
    arrival = function.heading(step.time(), noise);
    jumpsAtArrival = step.jumps();
  }

  private void start(double side, double value, double noise, boolean jumps, double crossedBy) {
    this.noise = noise;
    this.crossedBy = crossedBy;
    far = side;
    residual = value;
    discontinuous = jumps;
    bouncing = false;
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
      bouncing = false;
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
      if (function.heading(from, noise) != expected && function.isAllowed(from)) {
        throw Failure.piledUp(name);
      }
    }
    double part = expected == 0 ? SETTLED : EventFunction.SHORTEST_PROBE;
    for (; part <= 1; part *= part < SETTLED ? 4 : 2) {
      double time = part == 1 ? step.time() : from + part * span;
      value = function.applyAsDouble(time);
      double side = EventFunction.sign(value);
      boolean early = side == -far && !blocked && span * (time - crossedBy) < 0;
      if (side != 0 && !early && time != from && (hasLeft(side, part) || sinks(time, side, part))) {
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
      boolean rebound = blocked && side == -far;
      return rebound
          ? Math.abs(value) > CLEARANCE * noise
          : side * residual > 0 || Math.abs(value) > noise;
    }
    double gone = side * (value - residual);
    return part >= SETTLED && (gone > noise || (discontinuous && !blocked));
  }

  /**
   * A condition holds alike for a body that rests on a floor and one that sinks through it. Only
   * the one that sinks has a tangent that leads back out.
   */
  private boolean sinks(double time, double side, double part) {
    return discontinuous
        && blocked
        && side == far
        && part == SINKING_PROBE
        && function.heading(time, noise) == far;
  }

  private void judge(StepView<?> step) {
    expected = function.heading(step.startTime(), noise);
    boolean acted = step.jumps() != jumpsAtArrival;
    if (bouncing && acted && expected == 0 && arrival == 0) {
      // The bounces have become too slow to show, but they haven't stopped being bounces.
      expected = -far;
    }
    // The arrival may even point away from the zero, in a bounce that the method can't resolve.
    boolean turned = expected * arrival < 0 || (far != 0 && expected == -far && arrival == 0);
    boolean halted = expected == 0 && arrival != 0 && acted;
    blocked = turned || halted;
    judged = true;
  }

  void keep(Memory memory) {
    far = memory.keep(far);
    residual = memory.keep(residual);
    noise = memory.keep(noise);
    discontinuous = memory.keep(discontinuous);
    bouncing = memory.keep(bouncing);
    firedAt = memory.keep(firedAt);
    lastFlight = memory.keep(lastFlight);
    longestFlight = memory.keep(longestFlight);
    arrival = memory.keep(arrival);
    jumpsAtArrival = memory.keep(jumpsAtArrival);
    crossedBy = memory.keep(crossedBy);
    judged = memory.keep(judged);
    expected = memory.keep(expected);
    blocked = memory.keep(blocked);
    rested = memory.keep(rested);
  }
}
