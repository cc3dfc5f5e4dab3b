package dev.odeon.internal.driver;

import dev.odeon.method.Interpolant;
import dev.odeon.method.Memory;
import dev.odeon.method.StepContext;
import dev.odeon.method.Stepper;
import dev.odeon.system.OdeSystem;

/** The past of one forward run, as the driver keeps it up to date and takes its advice. */
public interface Lookback<S> {
  /** Returns the system that reads this past. */
  OdeSystem<S> system();

  /** Returns a stepper whose steps may be longer than the delays. */
  Stepper wrap(Stepper stepper, StepContext context);

  /** Forgets the run so far, and starts one at {@code t}. */
  void begin(double t);

  /** Adds a step, whose dense output is that of its full length. */
  void record(double start, double end, double fullEnd, Interpolant interpolant);

  /** Says that the state or the model may jump at the present time. */
  void disturb();

  /**
   * Passes the breakpoints up to the present time, and returns whether the stepper must restart.
   */
  boolean passBreakpoints();

  /** Returns the next breakpoint, or {@code goal} if none lies clearly before that. */
  double nextStop(double goal);

  /** Saves or restores the past. */
  void keep(Memory memory);
}
