package dev.odeon.examples.models;

import dev.odeon.annotations.Hamiltonian;
import dev.odeon.annotations.Length;
import dev.odeon.annotations.Momentum;
import dev.odeon.annotations.Ode;
import dev.odeon.annotations.Position;

/** Seven stars in a plane, of masses 1 to 7. */
@Ode
public record Pleiades() {
  private static final int STARS = 7;

  @SuppressWarnings("ArrayRecordComponent")
  public record State(
      @Position @Length(STARS) double[] x,
      @Position @Length(STARS) double[] y,
      @Momentum @Length(STARS) double[] px,
      @Momentum @Length(STARS) double[] py) {}

  @Hamiltonian
  double energy(State s) {
    double energy = 0;
    for (int i = 0; i < STARS; i++) {
      energy += (s.px[i] * s.px[i] + s.py[i] * s.py[i]) / (2 * (i + 1));
      for (int j = 0; j < i; j++) {
        double dx = s.x[i] - s.x[j];
        double dy = s.y[i] - s.y[j];
        energy -= (i + 1) * (j + 1) / Math.sqrt(dx * dx + dy * dy);
      }
    }
    return energy;
  }
}
