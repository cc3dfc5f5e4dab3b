package dev.odeon;

import java.util.Optional;

/**
 * One run, advanced by its caller. It owns all its workspace, stores nothing, and belongs to one
 * thread at a time. Only the methods that return a new object allocate. Odeon implements it, and
 * may add to it.
 *
 * <p>After an {@link IntegrationException} it holds the last good time and state, and may be
 * advanced again.
 *
 * @param <S> the type of a state
 */
public interface Integrator<S> {
  /**
   * Advances to exactly {@code time}, forward or backward, unless an event or a listener stops the
   * run first. Changes to the model's inputs are noticed.
   *
   * @return {@link Status#REACHED} or {@link Status#STOPPED}
   * @throws IntegrationException if the run can't go on
   */
  Status advanceTo(double time);

  /**
   * Advances as {@link #advanceTo(double)} does, but attempts at most {@code maxSteps} steps,
   * rejected ones included, in place of the solver's limit.
   *
   * @return {@link Status#OUT_OF_WORK} if that wasn't enough; the next call goes on from there
   */
  Status advanceTo(double time, long maxSteps);

  /**
   * Takes one step of the method's choice, in the direction of the last advance or else forward.
   *
   * @return {@link Status#REACHED} or {@link Status#STOPPED}
   */
  Status step();

  /**
   * Takes one step toward {@code time}, and not past it.
   *
   * @return {@link Status#OUT_OF_WORK} if the step ended short of it
   */
  Status stepToward(double time);

  /** Returns the present time. */
  double time();

  /** Returns the present value of a variable. */
  double value(int variable);

  /** Copies the present state into an array of the system's dimension. */
  void copyState(double[] into);

  /** Returns the present state as a new object. */
  S state();

  /** Returns the work done since the start or the last {@link #reset}, as a new object. */
  Statistics statistics();

  /** Returns the number of events since the start or the last {@link #reset}. */
  long eventCount();

  /** Returns the latest event, as a new object. */
  Optional<EventOccurrence<S>> lastEvent();

  /** Replaces the state, and keeps the time and the counts. The jump fires no event. */
  void setState(double[] state);

  /** Replaces the value of one variable, as {@link #setState} does. */
  void setValue(int variable, double value);

  /** Begins again from another state and time, with the counts at zero. */
  void reset(double[] state, double time);

  /** Says that the model changed in a way that the run can't see, so that its history is stale. */
  void restart();

  /** Makes room for saving this run, and saves it there. */
  Checkpoint newCheckpoint();

  /** Saves the run with the model's inputs, over what the checkpoint held. */
  void save(Checkpoint checkpoint);

  /** Takes the run and the model's inputs back, after which it repeats bit for bit. */
  void restore(Checkpoint checkpoint);
}
