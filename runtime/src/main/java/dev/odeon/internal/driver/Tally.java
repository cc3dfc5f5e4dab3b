package dev.odeon.internal.driver;

import dev.odeon.Statistics;
import dev.odeon.method.Memory;
import org.jspecify.annotations.Nullable;

/** The running counts of one run, which all its contexts share. */
final class Tally {
  long steps;
  long rejectedSteps;
  long evaluations;
  long jacobians;
  long factorizations;
  long events;
  long restarts;

  /** Never cleared, so that a stepper sees a reset as a change. */
  long jumps;

  /** What a stepper last said about a failing attempt, and after how many steps. */
  @Nullable String explanation;

  @Nullable String cure;
  long explainedAt;

  void clear() {
    steps = 0;
    rejectedSteps = 0;
    evaluations = 0;
    jacobians = 0;
    factorizations = 0;
    events = 0;
    restarts = 0;
    explanation = null;
  }

  void keep(Memory memory) {
    steps = memory.keep(steps);
    rejectedSteps = memory.keep(rejectedSteps);
    evaluations = memory.keep(evaluations);
    jacobians = memory.keep(jacobians);
    factorizations = memory.keep(factorizations);
    events = memory.keep(events);
    restarts = memory.keep(restarts);
    jumps = memory.keep(jumps);
  }

  /** Returns a sentence, after a space, if the stepper explained the present trouble. */
  String recentExplanation() {
    return isExplained() ? " The method reports that " + explanation + "." : "";
  }

  /** Returns the stepper's own cure for the present trouble, or else the usual one. */
  String cureOr(String usual) {
    return isExplained() && cure != null ? cure : usual;
  }

  private boolean isExplained() {
    return explanation != null && Math.abs(steps - explainedAt) <= 1;
  }

  Statistics snapshot() {
    return new Counts(
        steps, rejectedSteps, evaluations, jacobians, factorizations, events, restarts);
  }

  private record Counts(
      long steps,
      long rejectedSteps,
      long evaluations,
      long jacobians,
      long factorizations,
      long events,
      long restarts)
      implements Statistics {
    @Override
    public String toString() {
      return count(steps, "step")
          + (" (" + rejectedSteps + " rejected), ")
          + count(evaluations, "evaluation")
          + ifAny(jacobians, "Jacobian")
          + ifAny(factorizations, "factorization")
          + ifAny(events, "event")
          + ifAny(restarts, "restart");
    }

    private static String ifAny(long number, String noun) {
      return number == 0 ? "" : ", " + count(number, noun);
    }

    private static String count(long number, String noun) {
      return number + " " + noun + (number == 1 ? "" : "s");
    }
  }
}
