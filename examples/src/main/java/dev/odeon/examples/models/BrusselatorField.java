package dev.odeon.examples.models;

import dev.odeon.annotations.Dimension;
import dev.odeon.annotations.Jacobian;
import dev.odeon.annotations.Ode;
import dev.odeon.annotations.Rhs;

/** The Brusselator with diffusion on a line: {@code u} and {@code v} alternate, point by point. */
@Ode(tracing = Ode.Tracing.OFF)
@Jacobian(lowerBandwidth = 2, upperBandwidth = 2)
public record BrusselatorField(int points) {
  @Dimension
  int size() {
    return 2 * points;
  }

  @Rhs
  void derivative(double[] y, double[] dy) {
    double diffusion = diffusion();
    int last = y.length - 2;
    for (int i = 0; i <= last; i += 2) {
      double u = y[i];
      double v = y[i + 1];
      double aroundU = (i == 0 ? 1 : y[i - 2]) + (i == last ? 1 : y[i + 2]);
      double aroundV = (i == 0 ? 3 : y[i - 1]) + (i == last ? 3 : y[i + 3]);
      dy[i] = 1 + u * u * v - 4 * u + diffusion * (aroundU - 2 * u);
      dy[i + 1] = 3 * u - u * u * v + diffusion * (aroundV - 2 * v);
    }
  }

  private double diffusion() {
    return (points + 1.0) * (points + 1.0) / 50;
  }
}
