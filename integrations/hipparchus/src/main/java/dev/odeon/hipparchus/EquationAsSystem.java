package dev.odeon.hipparchus;

import dev.odeon.internal.support.Require;
import dev.odeon.system.OdeSystem;
import dev.odeon.system.SystemBuilder;
import org.hipparchus.ode.ODEJacobiansProvider;
import org.hipparchus.ode.OrdinaryDifferentialEquation;

/** Builds a system on an equation, which gets copies of states, as it does from Hipparchus. */
final class EquationAsSystem {
  private EquationAsSystem() {}

  static OdeSystem<double[]> of(OrdinaryDifferentialEquation equation) {
    SystemBuilder builder =
        OdeSystem.builder(
            equation.getDimension(),
            (t, y, dy) -> System.arraycopy(slope(equation, t, y), 0, dy, 0, y.length));
    if (equation instanceof ODEJacobiansProvider provider) {
      builder.jacobian((t, y, rowMajor) -> jacobian(provider, t, y, rowMajor));
    }
    return builder.build();
  }

  private static double[] slope(OrdinaryDifferentialEquation equation, double t, double[] y) {
    double[] slope = equation.computeDerivatives(t, y.clone());
    Require.length("the result of computeDerivatives", slope, y.length);
    return slope;
  }

  private static void jacobian(ODEJacobiansProvider provider, double t, double[] y, double[] out) {
    int n = y.length;
    double[][] rows = provider.computeMainStateJacobian(t, y.clone(), slope(provider, t, y));
    Require.within("the number of the Jacobian's rows", rows.length, n, n);
    for (int i = 0; i < n; i++) {
      Require.length("each row of the Jacobian", rows[i], n);
      System.arraycopy(rows[i], 0, out, i * n, n);
    }
  }
}
