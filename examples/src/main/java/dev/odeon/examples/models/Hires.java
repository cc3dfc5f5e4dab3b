package dev.odeon.examples.models;

import dev.odeon.annotations.Ode;
import dev.odeon.annotations.Rhs;

/** Schäfer's model of a plant's response to strong light (1975). */
@Ode(dimension = 8)
public record Hires() {
  @Rhs
  void derivative(double[] y, double[] dy) {
    double binding = 280 * y[5] * y[7];
    dy[0] = -1.71 * y[0] + 0.43 * y[1] + 8.32 * y[2] + 0.0007;
    dy[1] = 1.71 * y[0] - 8.75 * y[1];
    dy[2] = -10.03 * y[2] + 0.43 * y[3] + 0.035 * y[4];
    dy[3] = 8.32 * y[1] + 1.71 * y[2] - 1.12 * y[3];
    dy[4] = -1.745 * y[4] + 0.43 * y[5] + 0.43 * y[6];
    dy[5] = -binding + 0.69 * y[3] + 1.71 * y[4] - 0.43 * y[5] + 0.69 * y[6];
    dy[6] = binding - 1.81 * y[6];
    dy[7] = -dy[6];
  }
}
