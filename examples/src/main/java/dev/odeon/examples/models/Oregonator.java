package dev.odeon.examples.models;

import dev.odeon.annotations.Ode;
import dev.odeon.annotations.Rhs;

/** The model of the Belousov-Zhabotinsky reaction by Field and Noyes (1974). */
@Ode
public record Oregonator() {
  private static final double S = 77.27;

  public record State(double x, double y, double z) {}

  @Rhs
  State derivative(State c) {
    return new State(
        S * (c.y + c.x * (1 - 8.375e-6 * c.x - c.y)),
        (1 / S) * (c.z - (1 + c.x) * c.y),
        0.161 * (c.x - c.z));
  }
}
