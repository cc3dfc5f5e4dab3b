package dev.odeon.hipparchus;

import dev.odeon.internal.support.Require;
import dev.odeon.system.OdeSystem;
import dev.odeon.system.Tangents;
import java.util.Arrays;
import java.util.List;
import org.hipparchus.ode.ODEJacobiansProvider;

/** An Odeon system behind Hipparchus's interfaces. */
final class SystemAsEquation implements ODEJacobiansProvider {
  private final OdeSystem<?> system;

  SystemAsEquation(OdeSystem<?> system) {
    this.system = system;
  }

  @Override
  public int getDimension() {
    return system.dimension();
  }

  @Override
  public double[] computeDerivatives(double t, double[] y) {
    Require.length("y", y, system.dimension());
    double[] dy = new double[y.length];
    system.rhs(t, y, dy);
    return dy;
  }

  @Override
  public double[][] computeMainStateJacobian(double t, double[] y, double[] yDot) {
    int n = system.dimension();
    double[] rowMajor = new double[Math.multiplyExact(n, n)];
    system.jacobian(t, y, rowMajor);
    double[][] rows = new double[n][];
    Arrays.setAll(rows, i -> Arrays.copyOfRange(rowMajor, i * n, (i + 1) * n));
    return rows;
  }

  @Override
  public List<String> getParametersNames() {
    return system.tangents().map(Tangents::parameterNames).orElse(List.of());
  }

  @Override
  public boolean isSupported(String name) {
    return getParametersNames().contains(name);
  }

  @Override
  public double[] computeParameterJacobian(double t, double[] y, double[] yDot, String name) {
    int parameter = getParametersNames().indexOf(name);
    if (parameter < 0) {
      return ODEJacobiansProvider.super.computeParameterJacobian(t, y, yDot, name); // It throws.
    }
    double[] derivative = new double[system.dimension()];
    system.tangents().orElseThrow().parameterDerivative(parameter, t, y, derivative);
    return derivative;
  }
}
