package dev.odeon.examples.models;

import dev.odeon.annotations.Ode;
import dev.odeon.annotations.Rhs;

/** The chemical oscillator of Lefever and Nicolis (1971). */
@Ode
public record Brusselator(double a, double b) {
  public record State(double u, double v) {}

  @Rhs
  State derivative(State s) {
    double reaction = s.u * s.u * s.v;
    return new State(a + reaction - (b + 1) * s.u, b * s.u - reaction);
  }
}
