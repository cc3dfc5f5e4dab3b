package dev.odeon.internal.driver;

import dev.odeon.IntegrationException;
import dev.odeon.IntegrationException.Reason;
import dev.odeon.Solution;
import org.jspecify.annotations.Nullable;

/**
 * A failure on its way out of the driver, and the catalogue of their messages. It is another type
 * than {@link IntegrationException}, which a model that runs a solver of its own may throw.
 */
final class Failure extends RuntimeException {
  private static final long serialVersionUID = 1L;

  private final Reason reason;
  private final String problem;
  private final String hint;

  private Failure(Reason reason, String problem, String hint, @Nullable Throwable cause) {
    super(problem, cause, false, false);
    this.reason = reason;
    this.problem = problem;
    this.hint = hint;
  }

  private Failure(Reason reason, String problem, String hint) {
    this(reason, problem, hint, null);
  }

  IntegrationException toException(Solution<?> solution) {
    return new IntegrationException(reason, problem, hint, solution, getCause());
  }

  /** Returns this failure with the stepper's cure as its hint, if it named one. */
  Failure advisedBy(Tally tally) {
    return new Failure(reason, problem, tally.cureOr(hint));
  }

  static Failure of(RuntimeException thrown) {
    if (thrown instanceof Failure failure) {
      return failure;
    }
    boolean mayBeDomain =
        thrown instanceof IllegalArgumentException || thrown instanceof ArithmeticException;
    return new Failure(
        Reason.MODEL_THREW,
        "The model, an event or a listener threw " + thrown + ".",
        "The cause's stack trace shows where."
            + (mayBeDomain
                ? " If a trial step left the model's domain, return NaN instead, and the step is retried."
                : ""),
        thrown);
  }

  static Failure outputTooLarge(int samples, long heap) {
    return new Failure(
        Reason.OUTPUT_TOO_LARGE,
        "The solution's " + samples + " samples fill most of the heap of " + (heap >> 20) + " MB.",
        "Keep less with Output.every or Output.finalState, or stream the steps to onStep.");
  }

  static Failure interrupted() {
    return new Failure(
        Reason.INTERRUPTED,
        "The thread was interrupted.",
        "Clear its interrupt flag to go on from here.",
        new InterruptedException());
  }

  static Failure stepTooSmall(double size, String explanation) {
    return new Failure(
        Reason.STEP_TOO_SMALL,
        "The step size, " + Math.abs(size) + ", is below the resolution of t." + explanation,
        "The solution may be singular here. If it isn't, declare a jump as a breakpoint or an"
            + " event, measure time from a nearer origin, or loosen the relative tolerance. If a"
            + " variable has taken the wrong sign, lower its absolute tolerance.");
  }

  static Failure notFinite(String what, boolean adaptive) {
    return new Failure(
        Reason.NOT_FINITE,
        "The next step makes " + what + " NaN or infinite" + (adaptive ? ", however small." : "."),
        "The solution may blow up here, or leave the model's domain."
            + (adaptive ? "" : " If it doesn't, use a smaller stepSize or a stiff method."));
  }

  static Failure stepFailed(String explanation) {
    return new Failure(
        Reason.STEP_FAILED,
        "A step of the fixed size couldn't be computed." + explanation,
        "Use a smaller stepSize, or an adaptive method.");
  }

  static Failure stepLimit(long limit, double size) {
    return new Failure(
        Reason.STEP_LIMIT,
        "The limit of " + limit + " steps is used up, at a step size of " + Math.abs(size) + ".",
        "Raise maxSteps or loosen the tolerances. If the steps are tiny, look for a jump or a"
            + " singularity in the model.");
  }

  static Failure neverStopped() {
    return new Failure(
        Reason.STEP_LIMIT,
        "Time ran out of range, and nothing stopped the run.",
        "Check the function and the direction of the event that should stop it.");
  }

  static Failure stiff(String method, double size) {
    return new Failure(
        Reason.STIFF,
        "The problem is stiff: the stability of "
            + method
            + (" holds its steps near " + Math.abs(size))
            + ", too small to finish within maxSteps.",
        "Use Methods.automatic(), Methods.rodas5P() or Methods.bdf().");
  }

  static Failure inconsistent(String explanation) {
    return new Failure(
        Reason.INCONSISTENT_STATE,
        "After a jump, no nearby state satisfies the algebraic equations." + explanation,
        "Set the algebraic variables nearer to their new values, and check that the index is 1.");
  }

  static Failure eventNotANumber(String event, double t) {
    return new Failure(
        Reason.NOT_FINITE,
        "The function of event '" + event + "' is NaN at t = " + t + ".",
        "Define it on both sides of its zero, and wherever the solution goes.");
  }

  static Failure actionNotFinite(String event, String variable) {
    return new Failure(
        Reason.NOT_FINITE,
        "The action of event '" + event + "' made " + variable + " NaN or infinite.",
        "The state before the action is kept.");
  }

  static Failure piledUp(String event) {
    return new Failure(
        Reason.EVENTS_PILED_UP,
        "Events have piled up: '" + event + "' fires again before the run can get any further.",
        "Give the model a mode for resting or sliding, or end the run with stopAfter.");
  }
}
