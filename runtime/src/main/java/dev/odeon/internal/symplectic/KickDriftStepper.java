package dev.odeon.internal.symplectic;

import dev.odeon.internal.support.Marching;
import dev.odeon.internal.support.RunContext;
import dev.odeon.internal.support.Vectors;
import dev.odeon.method.Interpolant;
import dev.odeon.method.Memory;
import dev.odeon.method.Stepper;
import dev.odeon.spi.Kernel;
import dev.odeon.system.Partition;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * Kicks and drifts in increment form (Sofroniou and Knapp, Algorithm 3): the stages add up in a
 * number of the size of the step, so rounding errors don't grow with their count. An evaluation in
 * the statistics is one force.
 */
final class KickDriftStepper implements Stepper, Marching {
  /** A cubic's error is of this order in the step. */
  private static final int HERMITE_ORDER = 4;

  private final RunContext context;
  private final Partition partition;
  private final Table table;
  private final boolean carriesForce;
  private final int stages;
  private final double[] nodes;
  private final Kernel.@Nullable FixedStep kernel;
  private final Half positions;
  private final Half momenta;
  private final double[] point;
  private final double[] slope;
  private final double[] endSlope;
  private double[] startForce;
  private double[] lastForce;
  private boolean hasStartForce;

  KickDriftStepper(RunContext context, Table table, boolean carriesForce, String kernelKey) {
    this.context = context;
    this.table = table;
    this.carriesForce = carriesForce;
    partition = Structures.partition(context);
    stages = table.stages();
    nodes = Table.nodes(table.drift());
    kernel = context.kernel(kernelKey, Kernel.FixedStep.class);
    positions = new Half(partition.positions());
    momenta = new Half(partition.momenta());
    int n = context.dimension();
    point = new double[n];
    slope = new double[n];
    endSlope = new double[n];
    startForce = new double[n];
    lastForce = new double[n];
  }

  @Override
  public double attempt(double t, double[] y, double h, double[] increment) {
    findStartForce(t, y);
    if (kernel == null) {
      kickAndDrift(t, y, h, increment);
    } else {
      kernel.step(t, y, h, startForce, lastForce, increment);
      context.count(stages, 0, 0);
    }
    return Substeps.outcome(increment);
  }

  private void kickAndDrift(double t, double[] y, double h, double[] increment) {
    double[] kick = table.kick();
    double[] drift = table.drift();
    Arrays.fill(increment, 0);
    Vectors.copy(y, point);
    for (int i = 0; i < kick.length; i++) {
      double time = context.clamp(t + nodes[i] * h);
      if (i == 0 && carriesForce) {
        momenta.advance(h * kick[i], startForce, y, increment, point);
      } else if (kick[i] != 0) {
        force(time, point, lastForce);
        momenta.advance(h * kick[i], lastForce, y, increment, point);
      }
      if (drift[i] != 0) {
        partition.velocity(time, point, slope);
        positions.advance(h * drift[i], slope, y, increment, point);
      }
    }
  }

  private void findStartForce(double t, double[] y) {
    if (carriesForce && !hasStartForce) {
      force(context.clamp(t), y, startForce);
      hasStartForce = true;
    }
  }

  private void force(double t, double[] y, double[] out) {
    context.evaluated(t, y);
    partition.force(t, y, out);
  }

  @Override
  public double accept(double h) {
    double[] spare = startForce;
    startForce = lastForce;
    lastForce = spare;
    return h;
  }

  @Override
  public boolean march(
      double origin, long first, int count, double h, double[] y, double[] compensation) {
    if (kernel == null) {
      return false;
    }
    findStartForce(origin + first * h, y);
    if (!kernel.march(origin, first, count, h, y, compensation, startForce)) {
      return false;
    }
    Substeps.count(context, count, stages);
    return true;
  }

  /** Up to order 4, the forces that the step has at its ends give a cubic for nothing. */
  @Override
  public boolean interpolate(double t, double[] y, double h, double[] increment, Interpolant out) {
    if (!carriesForce || table.order() > HERMITE_ORDER) {
      return false;
    }
    partition.velocity(context.clamp(t), y, slope);
    momenta.copy(startForce, slope);
    Vectors.addScaled(y, 1, increment, point);
    partition.velocity(context.clamp(t + h), point, endSlope);
    momenta.copy(lastForce, endSlope);
    out.hermite(slope, endSlope);
    return true;
  }

  @Override
  public void restart() {
    hasStartForce = false;
  }

  @Override
  public void keep(Memory memory) {
    hasStartForce = memory.keep(hasStartForce);
    memory.keep(startForce);
  }
}
