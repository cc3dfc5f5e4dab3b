package dev.odeon.internal.symplectic;

import dev.odeon.internal.support.KernelTable;
import dev.odeon.internal.support.Marching;
import dev.odeon.internal.support.RunContext;
import dev.odeon.method.Interpolant;
import dev.odeon.method.Stepper;
import dev.odeon.spi.Kernel;
import org.jspecify.annotations.Nullable;

/** Follows a schedule of flows. No step depends on an earlier one. */
final class SplittingStepper implements Stepper, Marching {
  private static final double[] NOTHING_CARRIED = {};

  private final RunContext context;
  private final KernelTable.Splitting schedule;
  private final PartSolver[] solvers;
  private final int order;
  private final Kernel.@Nullable FixedStep kernel;
  private final Substeps substeps;
  private final SplittingInterpolation interpolation;
  private int lastOrder;

  SplittingStepper(
      RunContext context,
      KernelTable.Splitting schedule,
      PartSolver[] solvers,
      int order,
      Kernel.@Nullable FixedStep kernel) {
    this.context = context;
    this.schedule = schedule;
    this.solvers = solvers;
    this.order = order;
    this.kernel = kernel;
    substeps = new Substeps(context.dimension());
    interpolation = new SplittingInterpolation(context, order);
    lastOrder = order;
  }

  @Override
  public double attempt(double t, double[] y, double h, double[] increment) {
    int[] parts = schedule.parts();
    if (kernel != null) {
      kernel.step(t, y, h, NOTHING_CARRIED, NOTHING_CARRIED, increment);
      context.count(parts.length, 0, 0);
      return Substeps.outcome(increment);
    }
    substeps.begin(y, increment);
    lastOrder = order;
    for (int i = 0; i < parts.length; i++) {
      PartSolver solver = solvers[parts[i]];
      double time = context.clamp(t + schedule.times()[i] * h);
      double error = solver.advance(substeps, time, schedule.weights()[i] * h, y, increment);
      if (Substeps.failed(error)) {
        return error;
      }
      lastOrder = solver.limit(lastOrder);
    }
    return Substeps.outcome(increment);
  }

  @Override
  public boolean march(
      double origin, long first, int count, double h, double[] y, double[] compensation) {
    if (kernel == null
        || !kernel.march(origin, first, count, h, y, compensation, NOTHING_CARRIED)) {
      return false;
    }
    Substeps.count(context, count, schedule.parts().length);
    return true;
  }

  @Override
  public boolean interpolate(double t, double[] y, double h, double[] increment, Interpolant out) {
    int attempted = lastOrder;
    interpolation.interpolate(this, t, y, h, increment, out);
    lastOrder = attempted;
    return true;
  }

  @Override
  public void restart() {
    lastOrder = order;
  }

  @Override
  public int order() {
    return lastOrder;
  }
}
