package dev.odeon.internal.multistep;

import dev.odeon.internal.support.RunContext;
import dev.odeon.method.Memory;

/**
 * A diagonal in place of the Jacobian: the change of each slope over the change of its variable,
 * when all variables move at once in the direction of their residuals.
 */
final class DiagonalMatrix implements IterationMatrix {
  private static final double RELATIVE_STEP = Math.sqrt(Math.ulp(1.0));
  private static final int MAX_USES = 20;

  private final RunContext context;
  private final double[] diagonal;
  private final double[] probe;
  private int uses = MAX_USES;
  private double gamma;

  DiagonalMatrix(RunContext context) {
    this.context = context;
    diagonal = new double[context.dimension()];
    probe = new double[context.dimension()];
  }

  @Override
  public boolean prepare(
      double t, double[] point, double[] slope, double[] residual, double gamma) {
    this.gamma = gamma;
    if (uses++ < MAX_USES) {
      return true;
    }
    uses = 1;
    context.count(0, 1, 0);
    // Steps in proportion to the residuals would give a variable with a tiny residual a huge entry,
    // and so freeze it.
    for (int i = 0; i < probe.length; i++) {
      double step = Math.max(RELATIVE_STEP * context.magnitude(i, point[i]), Double.MIN_NORMAL);
      probe[i] = point[i] + Math.copySign(step, residual[i]);
    }
    context.rhs(t, probe, diagonal);
    for (int i = 0; i < probe.length; i++) {
      double entry = (diagonal[i] - slope[i]) / (probe[i] - point[i]);
      // Only decay needs the matrix, and without growth it is never singular.
      diagonal[i] = Double.isFinite(entry) && entry * gamma < 0 ? entry : 0;
    }
    return true;
  }

  @Override
  public void solve(double[] residual, double[] change) {
    for (int i = 0; i < residual.length; i++) {
      change[i] = residual[i] / (1 - gamma * diagonal[i]);
    }
  }

  @Override
  public double expectedRate() {
    return 1;
  }

  @Override
  public void observe(double rate) {}

  @Override
  public boolean isStale() {
    return uses > 1;
  }

  @Override
  public void expire() {
    uses = MAX_USES;
  }

  @Override
  public void keep(Memory memory) {
    memory.keep(diagonal);
    uses = memory.keep(uses);
    gamma = memory.keep(gamma);
  }
}
