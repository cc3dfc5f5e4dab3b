package dev.odeon.internal.multistep;

import dev.odeon.internal.linear.FadingStiffness;
import dev.odeon.internal.support.RunContext;
import dev.odeon.internal.support.Vectors;
import dev.odeon.method.Linearization;
import dev.odeon.method.Memory;

/**
 * The chord method's matrix. Its factors last while gamma stays near theirs, and its Jacobian while
 * the iteration is seen to converge quickly.
 */
final class FactoredMatrix implements IterationMatrix {
  /** The ratio of gammas up to which factors are reused. */
  private static final double MAX_GAMMA_DRIFT = 1.5;

  private static final double NEGLIGIBLE_DRIFT = 0.02;
  private static final int MAX_JACOBIAN_USES = 80;

  /** How many steps may end after one iteration before the rate is measured again. */
  private static final int MAX_UNMEASURED_USES = 10;

  /** The rate of convergence assumed for a new Jacobian. */
  private static final double FRESH_RATE = 0.03;

  /** The rate at which a Jacobian is renewed if new factors are due anyway. */
  private static final double AGEING_RATE = 0.2;

  /** The rate at which it is renewed in any case. */
  private static final double SLOW_RATE = 0.3;

  /** The share of the assumed rate that outlasts a better measurement. */
  private static final double RATE_MEMORY = 0.3;

  /**
   * A Jacobian from a fast transient can be far too large for what follows, and then makes every
   * correction look negligible. The sign of it is that the steps have grown.
   */
  private static final double MAX_GAMMA_GROWTH = 300;

  /** Below this, {@code 1 / gamma} could overflow, and the matrix is the identity anyway. */
  private static final double MIN_GAMMA = 1e-200;

  private final Linearization linearization;
  private final FadingStiffness fading;
  private final double[] refinement;
  private int jacobianUses = MAX_JACOBIAN_USES;
  private int unmeasuredUses;
  private double smallestGamma;
  private double factoredGamma;
  private double gamma;
  private double rate;

  FactoredMatrix(Linearization linearization, RunContext context) {
    fading = new FadingStiffness(context, linearization);
    refinement = new double[context.dimension()];
    this.linearization = linearization;
  }

  @Override
  public boolean prepare(
      double t, double[] point, double[] slope, double[] residual, double gamma) {
    this.gamma = gamma;
    double size = Math.abs(gamma);
    if (size < MIN_GAMMA) {
      return true;
    }
    double drift = gamma / factoredGamma;
    boolean drifted = !(drift <= MAX_GAMMA_DRIFT && drift >= 1 / MAX_GAMMA_DRIFT);
    if (jacobianUses >= MAX_JACOBIAN_USES
        || size > MAX_GAMMA_GROWTH * smallestGamma
        || (drifted && rate > AGEING_RATE)) {
      // The point is the step's end, so the step lies behind it.
      linearization.update(t, point, slope, -gamma);
      jacobianUses = 0;
      unmeasuredUses = 0;
      smallestGamma = size;
      rate = FRESH_RATE;
      drifted = true;
    } else if (drifted) {
      rate *= Math.max(1, drift);
    }
    jacobianUses++;
    unmeasuredUses++;
    smallestGamma = Math.min(smallestGamma, size);
    if (!drifted) {
      return true;
    }
    factoredGamma = gamma;
    return linearization.factor(1 / gamma);
  }

  /**
   * With {@code P = I - factoredGamma J} and {@code r = gamma / factoredGamma}, the wanted inverse
   * is about {@code P^-1 / r + (1 - 1 / r) P^-2}. That is exact for very stiff and for very slow
   * components, and off by at most {@code (r - 1)^2 / 4r} for decaying ones between. A mere scaling
   * leaves the stiff ones an error that the predictor magnifies from step to step.
   */
  @Override
  public void solve(double[] residual, double[] change) {
    if (Math.abs(gamma) < MIN_GAMMA) {
      Vectors.copy(residual, change);
      return;
    }
    Vectors.scale(1 / gamma, residual, change);
    linearization.solve(change);
    double excess = gamma / factoredGamma - 1;
    if (Math.abs(excess) > NEGLIGIBLE_DRIFT) {
      Vectors.scale(excess / factoredGamma, change, refinement);
      linearization.solve(refinement);
      Vectors.addScaled(change, 1, refinement, change);
    }
  }

  @Override
  public double expectedRate() {
    return unmeasuredUses > MAX_UNMEASURED_USES ? 1 : rate + mismatch();
  }

  @Override
  public void observe(double measured) {
    unmeasuredUses = 0;
    rate = Math.max(RATE_MEMORY * rate, measured - mismatch());
    if (rate > SLOW_RATE && jacobianUses > 1) {
      jacobianUses = MAX_JACOBIAN_USES;
    }
  }

  @Override
  public boolean isStale() {
    return jacobianUses > 1 && Math.abs(gamma) >= MIN_GAMMA;
  }

  @Override
  public boolean isTooStiff(double t, double[] point, double[] slope, double[] change) {
    return fading.showsAt(t, point, slope, change, point, change, 1 / gamma);
  }

  @Override
  public void expire() {
    jacobianUses = MAX_JACOBIAN_USES;
  }

  @Override
  public void keep(Memory memory) {
    linearization.keep(memory);
    jacobianUses = memory.keep(jacobianUses);
    unmeasuredUses = memory.keep(unmeasuredUses);
    smallestGamma = memory.keep(smallestGamma);
    factoredGamma = memory.keep(factoredGamma);
    gamma = memory.keep(gamma);
    rate = memory.keep(rate);
  }

  /** The rate of convergence that the factors' other gamma would cause by itself. */
  private double mismatch() {
    double ratio = gamma / factoredGamma;
    return (ratio - 1) * (ratio - 1) / (4 * ratio);
  }
}
