package dev.odeon.examples.delay;

import dev.odeon.annotations.Delay;
import dev.odeon.annotations.Ode;
import dev.odeon.annotations.Rhs;

/** Blood cells whose production answers to the number of cells a time {@code tau} ago. */
@Ode
public record MackeyGlass(double tau) {
  /** The concentration of cells. */
  public record State(double x) {}

  @Rhs
  State derivative(State s, @Delay("tau") State past) {
    return new State(0.2 * past.x / (1 + Math.pow(past.x, 10)) - 0.1 * s.x);
  }
}
