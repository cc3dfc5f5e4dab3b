package dev.odeon.quickstart;

import dev.odeon.annotations.Ode;
import dev.odeon.annotations.Rhs;

/** Lorenz's model of convection. The compiler writes {@code LorenzOde} from it. */
@Ode
public record Lorenz(double sigma, double rho, double beta) {
  public record State(double x, double y, double z) {}

  @Rhs
  State derivative(State s) {
    return new State(sigma * (s.y - s.x), s.x * (rho - s.z) - s.y, s.x * s.y - beta * s.z);
  }
}
