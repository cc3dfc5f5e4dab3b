package dev.odeon.examples.sensitivity;

import dev.odeon.annotations.Ode;
import dev.odeon.annotations.Rhs;

/** Prey and their predators. */
@Ode
public record LotkaVolterra(double birth, double predation, double death, double conversion) {
  public record State(double prey, double predators) {}

  @Rhs
  State derivative(State s) {
    return new State(
        s.prey * (birth - predation * s.predators), s.predators * (conversion * s.prey - death));
  }
}
