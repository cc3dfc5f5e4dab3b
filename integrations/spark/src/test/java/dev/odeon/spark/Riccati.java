package dev.odeon.spark;

import dev.odeon.annotations.Ode;
import dev.odeon.annotations.Rhs;

/** From {@code u(0) = 1} the solution is {@code 1 / (1 - rate t)}, with a pole at 1 / rate. */
@Ode
record Riccati(double rate) {
  record State(double u) {}

  @Rhs
  State derivative(State s) {
    return new State(rate * s.u * s.u);
  }
}
