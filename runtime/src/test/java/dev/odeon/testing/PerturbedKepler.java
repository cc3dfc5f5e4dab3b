package dev.odeon.testing;

import dev.odeon.system.ConservedQuantity;
import dev.odeon.system.OdeSystem;
import dev.odeon.system.StateFunction;
import dev.odeon.system.SystemBuilder;

/** The perturbed Kepler problem of Sofroniou and Knapp, with energy H and angular momentum L. */
public final class PerturbedKepler {
  private PerturbedKepler() {}

  public static double[] start() {
    return new double[] {0.4, 0, 0, 2};
  }

  /** Returns a builder that has both invariants, with or without their gradients. */
  public static SystemBuilder builder(boolean exactGradients) {
    SystemBuilder builder = OdeSystem.builder(4, PerturbedKepler::rhs).autonomous();
    StateFunction energy = (t, y) -> energy(y);
    StateFunction momentum = (t, y) -> angularMomentum(y);
    if (!exactGradients) {
      return builder
          .invariant(ConservedQuantity.of("H", energy))
          .invariant(ConservedQuantity.of("L", momentum));
    }
    return builder
        .invariant(ConservedQuantity.of("H", energy, PerturbedKepler::energyGradient))
        .invariant(ConservedQuantity.of("L", momentum, PerturbedKepler::momentumGradient));
  }

  public static double energy(double[] y) {
    double r = Math.sqrt(y[0] * y[0] + y[1] * y[1]);
    return (y[2] * y[2] + y[3] * y[3]) / 2 - 1 / r - 1 / (400 * r * r * r);
  }

  public static double angularMomentum(double[] y) {
    return y[0] * y[3] - y[1] * y[2];
  }

  private static void rhs(double t, double[] y, double[] dy) {
    dy[0] = y[2];
    dy[1] = y[3];
    dy[2] = -pull(y) * y[0];
    dy[3] = -pull(y) * y[1];
  }

  private static double pull(double[] y) {
    double square = y[0] * y[0] + y[1] * y[1];
    return (1 + 3 / (400 * square)) / (square * Math.sqrt(square));
  }

  private static void energyGradient(double t, double[] y, double[] out) {
    out[0] = pull(y) * y[0];
    out[1] = pull(y) * y[1];
    out[2] = y[2];
    out[3] = y[3];
  }

  private static void momentumGradient(double t, double[] y, double[] out) {
    out[0] = y[3];
    out[1] = -y[2];
    out[2] = -y[1];
    out[3] = y[0];
  }
}
