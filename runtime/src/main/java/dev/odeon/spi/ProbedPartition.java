package dev.odeon.spi;

import dev.odeon.system.Partition;
import java.util.Arrays;
import java.util.SplittableRandom;

/** A partition that finds out by evaluation how its halves drive each other. */
final class ProbedPartition implements Partition {
  private static final double ROUNDING = 1e-14;

  /** The noise of a Hamiltonian that isn't traced, and so has only differenced derivatives. */
  private static final double DIFFERENCES = 1e-9;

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

  /**
   * Claims to be separable only if some probe lay in the model's domain, and none says otherwise.
   */
  @Override
  public Structure structure(double t, double[] y) {
    Structure otherwise = coupled.structure(t, y);
    int[] q = positions();
    int[] p = momenta();
    boolean differenced = otherwise == Structure.HAMILTONIAN;
    SplittableRandom random = new SplittableRandom(y.length);
    boolean seen = false;
    boolean linear = true;
    for (double reach : Probes.REACHES) {
      double[] base = Probes.near(Probes.near(y, q, reach, random), p, reach, random);
      double[] otherQ = Probes.near(base, q, reach, random);
      double[] otherP = Probes.near(base, p, reach, random);
      double otherTime = velocityTakesTime ? t + reach * random.nextDouble() : t;
      double[] between = new double[y.length];
      Arrays.setAll(between, i -> (base[i] + otherP[i]) / 2);

      double[] velocity = Probes.value(this::velocity, t, base);
      double[] velocityElsewhere = Probes.value(this::velocity, otherTime, otherQ);
      double[] force = Probes.value(this::force, t, base);
      double[] forceElsewhere = Probes.value(this::force, t, otherP);
      if (differ(velocity, velocityElsewhere, q, differenced)
          || differ(force, forceElsewhere, p, differenced)) {
        return otherwise;
      }
      seen |= areFinite(velocity, velocityElsewhere, q) && areFinite(force, forceElsewhere, p);

      double[] mean = Probes.value(this::velocity, t, otherP);
      Arrays.setAll(mean, i -> (mean[i] + velocity[i]) / 2);
      double[] atMean = Probes.value(this::velocity, t, between);
      linear &=
          !differ(
              mean,
              atMean,
              q,
              differenced ? DIFFERENCES : ROUNDING,
              largest(velocity, q) + largest(mean, q));
    }
    return !seen ? otherwise : linear ? Structure.QUADRATIC_KINETIC : Structure.SEPARABLE;
  }

  /** Exact values are compared one by one, since weak friction on a small body counts too. */
  private static boolean differ(double[] a, double[] b, int[] indices, boolean differenced) {
    return differenced
        ? differ(a, b, indices, DIFFERENCES, largest(a, indices) + largest(b, indices))
        : differ(a, b, indices, ROUNDING, 0);
  }

  private static boolean differ(double[] a, double[] b, int[] indices, double noise, double size) {
    return Arrays.stream(indices)
        .anyMatch(i -> Math.abs(a[i] - b[i]) > noise * Math.max(size, Math.abs(a[i])));
  }

  private static double largest(double[] values, int[] indices) {
    return Arrays.stream(indices)
        .mapToDouble(i -> Math.abs(values[i]))
        .filter(Double::isFinite)
        .max()
        .orElse(0);
  }

  private static boolean areFinite(double[] a, double[] b, int[] indices) {
    return Arrays.stream(indices).allMatch(i -> Double.isFinite(a[i] - b[i]));
  }
}
