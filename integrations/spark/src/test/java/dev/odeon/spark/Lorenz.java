package dev.odeon.spark;

import dev.odeon.annotations.Ode;
import dev.odeon.annotations.Rhs;

@Ode
record Lorenz(double sigma, double rho, double beta) {
  record State(double x, double y, double z) {}

  @Rhs
  State derivative(State s) {
    return new State(sigma * (s.y - s.x), s.x * (rho - s.z) - s.y, s.x * s.y - beta * s.z);
  }
}
