package dev.odeon.internal.extrapolation;

import static dev.odeon.spi.Arithmetic.fma;

import dev.odeon.internal.support.Require;
import dev.odeon.internal.support.RunContext;
import dev.odeon.internal.support.Vectors;
import dev.odeon.method.StepContext;
import dev.odeon.system.Partition;
import java.util.Arrays;

/**
 * Stoermer's rule in Henrici's summed form, which is the leapfrog method: the momenta are kept half
 * a substep ahead of the positions. An evaluation of the force counts as one of the system.
 */
final class StoermerSubstepper extends Substepper {
  private final RunContext context;
  private final Partition partition;
  private final int[] positions;
  private final int[] momenta;
  private final double[] startForce;
  private final double[] slope;
  private final double[] point;

  StoermerSubstepper(StepContext context) {
    this.context = RunContext.of(context);
    partition =
        context
            .system()
            .partition()
            .orElseThrow(
                () ->
                    new IllegalArgumentException(
                        "Stoermer's rule needs a system with positions and momenta; mark them with"
                            + " @Position and @Momentum, or use bulirschStoer"));
    Require.that(
        partition.structure(context.initialTime(), context.initialState()).isSeparable(),
        "Stoermer's rule needs a separable system, whose forces don't depend on the momenta nor"
            + " its velocities on the positions; use bulirschStoer");
    positions = partition.positions();
    momenta = partition.momenta();
    startForce = new double[context.dimension()];
    slope = new double[context.dimension()];
    point = new double[context.dimension()];
  }

  @Override
  void prepare(double t, double[] y, double stepSize) {
    force(t, y, startForce);
  }

  @Override
  double cross(
      double t,
      double[] y,
      double stepSize,
      int substeps,
      int row,
      Samples samples,
      double[] increment) {
    double h = stepSize / substeps;
    Arrays.fill(increment, 0);
    Vectors.copy(y, point);
    advance(momenta, y, h / 2, startForce, increment);
    for (int i = 1; i <= substeps; i++) {
      partition.velocity(context.clamp(t + (i - 0.5) * h), point, slope);
      advance(positions, y, h, slope, increment);
      force(i == substeps ? t + stepSize : t + i * h, point, slope);
      if (samples.wants(i)) {
        double[] sample = samples.at(i);
        Vectors.copy(increment, sample);
        advance(momenta, y, h / 2, slope, sample);
      }
      advance(momenta, y, i == substeps ? h / 2 : h, slope, increment);
    }
    return CROSSED;
  }

  @Override
  double work(int substeps) {
    return substeps;
  }

  private void force(double t, double[] y, double[] out) {
    double time = context.clamp(t);
    context.evaluated(time, y);
    partition.force(time, y, out);
  }

  private void advance(int[] half, double[] y, double length, double[] along, double[] increment) {
    for (int i : half) {
      increment[i] = fma(length, along[i], increment[i]);
      point[i] = y[i] + increment[i];
    }
  }
}
