package dev.odeon.internal.driver;

/** What the driver needs of whatever looks at its steps. */
interface Observer {
  /** Says that the state, the model or the direction may have jumped since the last step. */
  void interrupt();

  /**
   * Looks at an attempt that will be accepted, before the state changes.
   *
   * @param start the time that the stepper was given, which differs after a breakpoint
   * @return the time at which the step ends: {@code end}, unless an event cuts it short
   */
  double inspect(double t, double end, double start, double h);

  /** Returns the state at the time that {@link #inspect} returned. */
  double[] endState();

  /** Returns the longest next step through which events can be sought. */
  double longestStep(double planned);

  /** Runs the actions that are due, once the state is there, and returns whether to stop. */
  boolean conclude();
}
