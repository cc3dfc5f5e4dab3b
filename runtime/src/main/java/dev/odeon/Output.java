package dev.odeon;

import dev.odeon.internal.driver.OutputPlan;

/**
 * What a {@link Solution} keeps besides the final state and the events. The choice has no effect on
 * the steps taken, except with methods that control the error of their dense output too:
 * extrapolation, and Rosenbrock and Radau on some stiff systems. Immutable; only the factories here
 * make one.
 */
public interface Output {
  /** Keeps every step with its dense output, so that any time can be asked for. */
  static Output dense() {
    return OutputPlan.DENSE;
  }

  /** Keeps the start and the end of every step, and nothing between them. */
  static Output steps() {
    return OutputPlan.STEPS;
  }

  /** Keeps the states at the given times, which may come in any order but must lie in the run. */
  static Output at(double... times) {
    return OutputPlan.at(times);
  }

  /** Keeps the states at the start and at each multiple of {@code spacing} from it. */
  static Output every(double spacing) {
    return OutputPlan.every(spacing);
  }

  /** Keeps the final state as the only sample. */
  static Output finalState() {
    return OutputPlan.FINAL_STATE;
  }
}
