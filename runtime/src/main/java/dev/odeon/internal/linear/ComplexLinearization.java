package dev.odeon.internal.linear;

import dev.odeon.internal.support.RunContext;
import dev.odeon.method.Linearization;
import dev.odeon.method.StepContext;

/** A linearization that also solves with complex shifts, as fully implicit methods need. */
public interface ComplexLinearization extends Linearization {
  /** Returns the run's own linearization if it can serve, and otherwise a general one. */
  static ComplexLinearization of(StepContext context, boolean mayBeExact) {
    if (context instanceof BlockContext blocks) {
      return blocks.newLinearization(mayBeExact);
    }
    return mayBeExact && context.newLinearization() instanceof ComplexLinearization own
        ? own
        : new JacobianSolver(RunContext.of(context), mayBeExact);
  }

  /** Has the next update, if it takes differences, search every row for a kink. */
  void suspectKink();

  /** Makes a further holder of factors, which reads this Jacobian whenever it factors. */
  ComplexSolver newComplexSolver();

  /** Returns whether an odd number of real eigenvalues lie beyond the shift of the last factors. */
  boolean hasEigenvalueBeyondShift();
}
