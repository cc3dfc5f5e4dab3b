package dev.odeon.internal.multistep;

import dev.odeon.internal.support.Vectors;
import dev.odeon.method.Memory;

/** Functional iteration, which takes the Jacobian to be zero. */
final class IdentityMatrix implements IterationMatrix {
  @Override
  public boolean prepare(
      double t, double[] point, double[] slope, double[] residual, double gamma) {
    return true;
  }

  @Override
  public void solve(double[] residual, double[] change) {
    Vectors.copy(residual, change);
  }

  /** Stopping after one evaluation would shrink the high orders' stability regions severely. */
  @Override
  public double expectedRate() {
    return 1;
  }

  @Override
  public void observe(double rate) {}

  @Override
  public boolean isStale() {
    return false;
  }

  @Override
  public void expire() {}

  @Override
  public void keep(Memory memory) {}
}
