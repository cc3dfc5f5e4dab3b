package dev.odeon.internal.support;

import dev.odeon.method.StepContext;
import dev.odeon.spi.Kernel;
import dev.odeon.system.Sparsity;
import org.jspecify.annotations.Nullable;

/** What the built-in methods need of a run beyond the public {@link StepContext}. */
public interface RunContext extends StepContext {
  /** Every context is the driver's, also one that a user's controller passes on. */
  static RunContext of(StepContext context) {
    Require.that(context instanceof RunContext, "context must be one that Odeon made");
    return (RunContext) context;
  }

  /**
   * Returns the system's kernel, or null if it has none or if the run can't use one: a kernel knows
   * only the default norm and scaling, and shows its evaluations to no monitor.
   */
  <K extends Kernel> @Nullable K kernel(String key, Class<K> type);

  /** Returns the absolute tolerances followed by the relative one, as kernels take them. */
  double[] kernelTolerances();

  /** Counts an evaluation that bypassed {@link #rhs}, such as a force, and shows it to monitors. */
  void evaluated(double t, double[] y);

  /** Returns the typical magnitude of a variable, for sizing differences. Always positive. */
  double magnitude(int index, double value);

  /** Returns the Jacobian's pattern, found once per run. */
  Sparsity sparsity();

  /**
   * Returns a count that rises whenever a reset, the caller or an event's action replaces the
   * state. A restart for any other reason leaves it alone.
   */
  long jumps();

  /** Notes a cause of failure that no step size would mend, and its cure as a sentence. */
  void explain(String cause, String cure);
}
