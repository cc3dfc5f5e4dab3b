package dev.odeon.internal.switching;

import dev.odeon.internal.linear.BlockContext;
import dev.odeon.internal.support.RunContext;
import dev.odeon.method.Method;
import dev.odeon.system.Sparsity;

/**
 * Rough counts of operations per variable, from the Jacobian's pattern. They stand in for a clock,
 * which would make runs unrepeatable.
 *
 * @param jacobian for evaluating the Jacobian
 * @param factorization for factoring it; infinite if that is out of reach
 * @param solution for solving with the factors
 */
record WorkModel(double jacobian, double factorization, double solution) {
  /** One evaluation of {@code f}, with the sums that make a stage of it. */
  private static final double EVALUATION = 12;

  /** The dense matrices of a larger system would take gigabytes. */
  private static final int LARGEST_DENSE = 4000;

  static WorkModel of(RunContext run) {
    RunContext context = BlockContext.factored(run);
    int n = context.dimension();
    Sparsity pattern;
    try {
      pattern = context.sparsity();
    } catch (IllegalArgumentException tooLargeToDescribe) {
      if (n <= LARGEST_DENSE) {
        throw tooLargeToDescribe;
      }
      return new WorkModel(0, Double.POSITIVE_INFINITY, 0);
    }
    double perRow = (double) pattern.size() / n;
    if (n > LARGEST_DENSE && perRow > n / 4.0) {
      return new WorkModel(0, Double.POSITIVE_INFINITY, 0);
    }
    // Fill stays within the band, and a good ordering keeps it below the band of a square grid.
    double band = pattern.lowerBandwidth() + pattern.upperBandwidth() + 1.0;
    double width = Math.min(Math.min(n, band), perRow * Math.max(1, Math.sqrt(n) / 8));
    double jacobian = context.system().exactJacobian().isPresent() ? perRow : perRow * EVALUATION;
    return new WorkModel(jacobian, width * width / 3 + 2 * width, 2 * width + 4);
  }

  /** Returns how many nonstiff steps of the given order cost as much as one stiff step. */
  double ratio(Method nonstiff, int nonstiffOrder, Method stiff) {
    double stages = nonstiff.isMultistep() ? 4 : Math.max(nonstiffOrder, 2 * nonstiffOrder - 4);
    double stiffStep =
        stiff.isMultistep()
            ? 4 * EVALUATION + 2 * solution + factorization / 6 + jacobian / 20
            : 8 * (EVALUATION + solution) + factorization + jacobian;
    return Math.max(1, stiffStep / (stages * EVALUATION));
  }
}
