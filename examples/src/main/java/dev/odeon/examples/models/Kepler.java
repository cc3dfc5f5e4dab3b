package dev.odeon.examples.models;

import dev.odeon.annotations.Hamiltonian;
import dev.odeon.annotations.Invariant;
import dev.odeon.annotations.Momentum;
import dev.odeon.annotations.Ode;
import dev.odeon.annotations.Position;

/** A body in orbit around a point mass. */
@Ode(kernels = {"default", "symplectic(BLANES_MOAN_NYSTROM_4)"})
public record Kepler(double mu) {
  public record State(
      @Position double x, @Position double y, @Momentum double px, @Momentum double py) {}

  @Hamiltonian
  double energy(State s) {
    return (s.px * s.px + s.py * s.py) / 2 - mu / Math.hypot(s.x, s.y);
  }

  @Invariant
  double angularMomentum(State s) {
    return s.x * s.py - s.y * s.px;
  }
}
