package dev.odeon.examples.models;

import dev.odeon.annotations.Ode;
import dev.odeon.annotations.Rhs;

/** Verwer's chemistry of air pollution (1994): 25 reactions among 20 species, numbered from 1. */
@Ode(dimension = 20)
public record Pollution() {
  @Rhs
  void derivative(double[] y, double[] dy) {
    Mixture air = new Mixture(y, dy);
    air.react(0.35, of(1), of(2, 3));
    air.react(26.6, of(2, 4), of(1));
    air.react(12300, of(2, 5), of(1, 6));
    air.react(8.6e-4, of(7), of(5, 5, 8));
    air.react(8.2e-4, of(7), of(8));
    air.react(15000, of(6, 7), of(5, 8));
    air.react(1.3e-4, of(9), of(5, 8, 10));
    air.react(24000, of(6, 9), of(11));
    air.react(16500, of(2, 11), of(1, 10, 12));
    air.react(9000, of(1, 11), of(13));
    air.react(0.022, of(13), of(1, 11));
    air.react(12000, of(2, 10), of(1, 14));
    air.react(1.88, of(14), of(5, 7));
    air.react(16300, of(1, 6), of(15));
    air.react(4.8e6, of(3), of(4));
    air.react(3.5e-4, of(4), of(16));
    air.react(0.0175, of(4), of(3));
    air.react(1e8, of(16), of(6, 6));
    air.react(4.44e11, of(16), of(3));
    air.react(1240, of(6, 17), of(5, 18));
    air.react(2.1, of(19), of(2));
    air.react(5.78, of(19), of(1, 3));
    air.react(0.0474, of(1, 4), of(19));
    air.react(1780, of(1, 19), of(20));
    air.react(3.12, of(20), of(1, 19));
  }

  private static int[] of(int... species) {
    return species;
  }

  @SuppressWarnings("ArrayRecordComponent")
  private record Mixture(double[] amounts, double[] changes) {
    void react(double constant, int[] reactants, int[] products) {
      double rate = constant;
      for (int species : reactants) {
        rate *= amounts[species - 1];
      }
      for (int species : reactants) {
        changes[species - 1] -= rate;
      }
      for (int species : products) {
        changes[species - 1] += rate;
      }
    }
  }
}
