package dev.odeon;

/** The work of a run. Immutable. Odeon implements it, and may add to it. */
public interface Statistics {
  /** Returns the number of accepted steps. */
  long steps();

  /** Returns the number of attempts that were discarded. */
  long rejectedSteps();

  /**
   * Returns the number of evaluations of the right-hand side, or of a force or part of it. It
   * includes those for differences and dense output, and one that checks the initial state.
   */
  long evaluations();

  /** Returns the number of Jacobians, exact or differenced. */
  long jacobians();

  /** Returns the number of matrices factored. */
  long factorizations();

  /** Returns the number of events that fired. */
  long events();

  /** Returns how often the method began afresh after an action, a breakpoint or another change. */
  long restarts();
}
