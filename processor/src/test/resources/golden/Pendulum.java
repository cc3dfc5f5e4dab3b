package golden;

import dev.odeon.annotations.*;

@Ode(kernels = {})
public record Pendulum(double Inertia, double torque) {
  public record State(@Position double θ, @Momentum double spin) {}

  @Hamiltonian
  double energy(State s) {
    return s.spin * s.spin / (2 * Inertia) - torque * Math.cos(s.θ);
  }
}
