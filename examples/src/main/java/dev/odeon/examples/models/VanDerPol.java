package dev.odeon.examples.models;

import dev.odeon.annotations.Ode;
import dev.odeon.annotations.Rhs;

/** Van der Pol's oscillator, scaled so that it is stiff for a small epsilon. */
@Ode
public record VanDerPol(double epsilon) {
  public record State(double x, double v) {}

  @Rhs
  State derivative(State s) {
    return new State(s.v, ((1 - s.x * s.x) * s.v - s.x) * (1 / epsilon));
  }
}
