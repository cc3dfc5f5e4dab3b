package dev.odeon.examples.models;

import dev.odeon.annotations.Invariant;
import dev.odeon.annotations.Ode;
import dev.odeon.annotations.Rhs;

/** Robertson's three reactions (1966), whose rates lie nine powers of ten apart. */
@Ode
public record Robertson(double k1, double k2, double k3) {
  public record State(double a, double b, double c) {}

  /** Takes Robertson's rates. */
  public Robertson() {
    this(0.04, 3e7, 1e4);
  }

  @Rhs
  State derivative(State s) {
    double slow = k1 * s.a;
    double veryFast = k2 * s.b * s.b;
    double fast = k3 * s.b * s.c;
    return new State(fast - slow, slow - fast - veryFast, veryFast);
  }

  @Invariant
  double mass(State s) {
    return s.a + s.b + s.c;
  }
}
