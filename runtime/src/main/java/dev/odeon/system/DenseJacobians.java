package dev.odeon.system;

import dev.odeon.internal.linear.DifferencedJacobian;
import dev.odeon.internal.support.Require;
import java.util.Arrays;
import java.util.Optional;

/** The convenience behind {@link OdeSystem#jacobian}. */
final class DenseJacobians {
  private DenseJacobians() {}

  static void evaluate(OdeSystem<?> system, double t, double[] y, double[] rowMajor) {
    int n = system.dimension();
    Require.length("y", y, n);
    Require.length("rowMajor", rowMajor, (long) n * n);
    Sparsity pattern = system.sparsity(t, y);
    double[] values = new double[pattern.size()];
    Optional<VectorField> exact = system.exactJacobian();
    if (exact.isPresent()) {
      exact.get().evaluate(t, y, values);
    } else {
      double[] slope = new double[n];
      system.rhs(t, y, slope);
      double[] scales = new double[n];
      Arrays.setAll(scales, i -> Math.max(1, Math.abs(y[i])));
      new DifferencedJacobian(system::rhs, pattern).evaluate(t, y, slope, scales, values);
    }
    Arrays.fill(rowMajor, 0);
    for (int row = 0; row < n; row++) {
      for (int entry = pattern.rowStart(row); entry < pattern.rowStart(row + 1); entry++) {
        rowMajor[row * n + pattern.column(entry)] = values[entry];
      }
    }
  }
}
