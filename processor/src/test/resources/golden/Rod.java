package golden;

import dev.odeon.annotations.*;

@Ode(tracing = Ode.Tracing.OFF)
@Jacobian(lowerBandwidth = 1, upperBandwidth = 1)
public record Rod(int cells, double diffusion) {
  @Dimension
  int size() {
    return cells;
  }

  @Rhs
  void derivative(double[] u, double[] du) {
    for (int i = 1; i < cells - 1; i++) {
      du[i] = diffusion * (u[i - 1] - 2 * u[i] + u[i + 1]);
    }
  }
}
