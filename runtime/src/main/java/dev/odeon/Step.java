package dev.odeon;

/**
 * The step that a listener is shown. The view is valid during the call only, and builds its dense
 * output only if asked. Odeon implements it, and may add to it.
 *
 * @param <S> the type of a state
 */
public interface Step<S> {
  /** Returns the time at which the step began. */
  double startTime();

  /** Returns the time at which it ends, which is that of an event if one cut it short. */
  double time();

  /** Returns its length, which is never negative. */
  double size();

  /** Returns the order that the method used. */
  int order();

  /** Returns the value of a variable at the end, before any action. */
  double value(int variable);

  /** Returns the state at the end, before any action, as a new object. */
  S state();

  /** Returns the state at a time within the step, as a new object. */
  S at(double time);

  /** Writes the state at a time within the step. */
  void at(double time, double[] into);

  /** Writes the derivative of the dense output at a time within the step. */
  void derivativeAt(double time, double[] into);

  /** Ends the solve or the advance after this step, with {@link Status#STOPPED}. */
  void stop();
}
