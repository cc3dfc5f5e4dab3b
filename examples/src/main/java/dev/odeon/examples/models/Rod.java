package dev.odeon.examples.models;

import dev.odeon.annotations.Dimension;
import dev.odeon.annotations.Jacobian;
import dev.odeon.annotations.Ode;
import dev.odeon.annotations.Rhs;

/** Heat in a rod of length 1 whose ends are held at 0, on a grid that is chosen at run time. */
@Ode(tracing = Ode.Tracing.OFF)
@Jacobian(mode = Jacobian.Mode.FINITE_DIFFERENCE, lowerBandwidth = 1, upperBandwidth = 1)
public record Rod(int cells) {
  @Dimension
  int size() {
    return cells;
  }

  @Rhs
  void derivative(double t, double[] u, double[] du) {
    double scale = (cells + 1.0) * (cells + 1.0);
    for (int i = 0; i < cells; i++) {
      double left = i == 0 ? 0 : u[i - 1];
      double right = i == cells - 1 ? 0 : u[i + 1];
      du[i] = scale * (left - 2 * u[i] + right);
    }
  }
}
