package dev.odeon.internal.explicit;

import dev.odeon.internal.support.Marching;
import dev.odeon.internal.support.RunContext;
import dev.odeon.internal.support.Vectors;
import dev.odeon.method.Interpolant;
import dev.odeon.method.Stepper;
import dev.odeon.spi.Kernel;
import org.jspecify.annotations.Nullable;

/** Steps of a table without an error estimate. Nothing carries over from one to the next. */
final class FixedStepper implements Stepper, Marching {
  private final RunContext context;
  private final Stages stages;
  private final Kernel.@Nullable FixedStep kernel;
  private final int evaluations;
  private final double[] nothingCarried = {};

  FixedStepper(Scheme scheme, RunContext context) {
    this.context = context;
    stages = new Stages(scheme, context);
    evaluations = scheme.tableau.stages();
    // The kernel keeps its stages to itself, and they give dense output at no further evaluation.
    boolean needsStages = stages.hasDenseOutput() && evaluations > 1;
    kernel = needsStages ? null : context.kernel(scheme.kernelKey, Kernel.FixedStep.class);
  }

  @Override
  public double attempt(double t, double[] y, double h, double[] increment) {
    if (kernel != null) {
      kernel.step(t, y, h, nothingCarried, nothingCarried, increment);
      context.count(evaluations, 0, 0);
    } else {
      context.rhs(t, y, stages.k[0]);
      stages.step(t, y, h, increment);
    }
    return Vectors.firstNotFinite(increment) < 0 ? 0 : Double.NaN;
  }

  @Override
  public boolean march(
      double origin, long first, int count, double h, double[] y, double[] compensation) {
    if (kernel == null || !kernel.march(origin, first, count, h, y, compensation, nothingCarried)) {
      return false;
    }
    for (long left = (long) count * evaluations; left > 0; left -= Integer.MAX_VALUE) {
      context.count((int) Math.min(left, Integer.MAX_VALUE), 0, 0);
    }
    return true;
  }

  @Override
  public boolean interpolate(double t, double[] y, double h, double[] increment, Interpolant out) {
    if (!stages.hasDenseOutput()) {
      return false;
    }
    stages.interpolate(t, y, h, out);
    return true;
  }
}
