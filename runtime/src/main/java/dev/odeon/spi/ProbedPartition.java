package dev.odeon.spi;

import dev.odeon.system.Partition;
import java.util.Arrays;
import java.util.SplittableRandom;

/** A partition that finds out by evaluation how its halves drive each other. */
final class ProbedPartition implements Partition {
  private final Partition coupled;
  private final boolean velocityTakesTime;

  /** Wraps a partition that declares what holds if it isn't separable. */
  ProbedPartition(Partition coupled, boolean velocityTakesTime) {
    this.coupled = coupled;
    this.velocityTakesTime = velocityTakesTime;
  }

  @Override
  public int[] positions() {
    return coupled.positions();
  }

  @Override
  public int[] momenta() {
    return coupled.momenta();
  }

  @Override
  public void velocity(double t, double[] y, double[] dy) {
    coupled.velocity(t, y, dy);
  }

  @Override
  public void force(double t, double[] y, double[] dy) {
    coupled.force(t, y, dy);
  }

  @Override
  public Structure structure(double t, double[] y) {
    Structure otherwise = coupled.structure(t, y);
    // A Hamiltonian that isn't traced has only differenced derivatives.
    double noise = otherwise == Structure.HAMILTONIAN ? 1e-9 : 1e-14;
    int[] q = positions();
    int[] p = momenta();
    SplittableRandom random = new SplittableRandom(y.length);
    boolean linear = true;
    for (double reach : Probes.REACHES) {
      double[] base = Probes.near(Probes.near(y, q, reach, random), p, reach, random);
      double[] otherP = Probes.near(base, p, reach, random);
      double[] between = base.clone();
      Arrays.setAll(between, i -> (base[i] + otherP[i]) / 2);
      double[] velocity = Probes.value(this::velocity, t, base);
      double otherTime = velocityTakesTime ? t + reach * random.nextDouble() : t;
      if (differ(
              velocity,
              Probes.value(this::velocity, otherTime, Probes.near(base, q, reach, random)),
              q,
              noise)
          || differ(
              Probes.value(this::force, t, base), Probes.value(this::force, t, otherP), p, noise)) {
        return otherwise;
      }
      double[] mean = Probes.value(this::velocity, t, otherP);
      Arrays.setAll(mean, i -> (mean[i] + velocity[i]) / 2);
      linear &= !differ(mean, Probes.value(this::velocity, t, between), q, noise);
    }
    return linear ? Structure.QUADRATIC_KINETIC : Structure.SEPARABLE;
  }

  private static boolean differ(double[] a, double[] b, int[] indices, double noise) {
    double largest =
        Arrays.stream(indices)
            .mapToDouble(i -> Math.abs(a[i]) + Math.abs(b[i]))
            .filter(Double::isFinite)
            .max()
            .orElse(0);
    return Arrays.stream(indices).anyMatch(i -> Math.abs(a[i] - b[i]) > noise * largest);
  }
}
