package dev.odeon;

import org.jspecify.annotations.Nullable;

/** Says that a run can't go on: why, where, what may help, and what was computed up to there. */
public final class IntegrationException extends RuntimeException {
  private static final long serialVersionUID = 1L;

  /** Why a run failed. More reasons may be added. */
  public enum Reason {
    /** The error control needs a step that the resolution of time doesn't allow. */
    STEP_TOO_SMALL,
    /** The run took as many steps as it may, or went on for ever without being stopped. */
    STEP_LIMIT,
    /** The method's stability, not its accuracy, keeps the steps too small to finish. */
    STIFF,
    /** The state, the right-hand side or an event function became NaN or infinite. */
    NOT_FINITE,
    /** A step of fixed size couldn't be computed, as when an iteration doesn't converge. */
    STEP_FAILED,
    /** Events follow each other too closely to be told apart. */
    EVENTS_PILED_UP,
    /** After a jump, no state was found that satisfies the algebraic equations. */
    INCONSISTENT_STATE,
    /** The samples of the solution would exhaust the heap. */
    OUTPUT_TOO_LARGE,
    /** The model, an event or a listener threw the exception that is this one's cause. */
    MODEL_THREW,
    /** The thread was interrupted. Its interrupt flag stays set. */
    INTERRUPTED
  }

  private final Reason reason;
  private final double time;
  private final String hint;
  private final transient @Nullable Solution<?> solution;

  /**
   * Makes the exception for a run that ended where {@code solution} does.
   *
   * @param problem what went wrong, as a sentence
   * @param hint what may help, as a sentence
   */
  public IntegrationException(
      Reason reason, String problem, String hint, Solution<?> solution, @Nullable Throwable cause) {
    super("Failed at t = " + solution.finalTime() + ". " + problem + " " + hint, cause);
    this.reason = reason;
    this.time = solution.finalTime();
    this.hint = hint;
    this.solution = solution;
  }

  /** Returns why the run failed. */
  public Reason reason() {
    return reason;
  }

  /** Returns the time of the last good state. */
  public double time() {
    return time;
  }

  /** Returns what may help. */
  public String hint() {
    return hint;
  }

  /**
   * Returns the solution up to the failure; from an {@link Integrator}, only the last good state.
   * {@link Solver#trySolve} returns the same with its type.
   *
   * @throws IllegalStateException if this exception was deserialised, which drops the solution
   */
  public Solution<?> solution() {
    if (solution == null) {
      throw new IllegalStateException("a solution isn't serialised with its exception");
    }
    return solution;
  }
}
