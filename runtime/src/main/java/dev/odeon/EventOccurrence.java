package dev.odeon;

/**
 * One firing of an event. Immutable. Odeon implements it, and may add to it.
 *
 * @param <S> the type of a state
 */
public interface EventOccurrence<S> {
  /** Returns the event's name. */
  String name();

  /** Returns the time at which it fired. */
  double time();

  /** Returns the state at that time, before any action. */
  S state();

  /** Returns the value of one variable in that state. */
  double value(int variable);
}
