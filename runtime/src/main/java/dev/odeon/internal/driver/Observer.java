package dev.odeon.internal.driver;

import dev.odeon.method.Memory;

/** Whatever looks at the steps of a run: its events, its listener and its recorder. */
interface Observer {
  /** Returns whether an event or a listener may end the run early. */
  boolean canStop();

  /** Forgets the events so far. */
  void reset();

  /** Says that the state, the model or the direction may have jumped since the last step. */
  void interrupt();

  /**
   * Looks at an attempt that will be accepted, before the state changes.
   *
   * @param start the time that the stepper was given, which differs after a breakpoint
   * @return the time at which the step ends: {@code end}, unless an event cuts it short
   */
  double inspect(double t, double end, double start, double h);

  /**
   * Runs the actions that are due at the end of the step, once the state is there.
   *
   * @return whether the run is to stop
   */
  boolean conclude();

  /** Returns the state at the time that {@link #inspect} returned. */
  double[] endState();

  /** Returns the longest step through which events can still be sought, given the last one. */
  double longestStep(double last);

  void keep(Memory memory);
}
