package dev.odeon.internal.controllers;

import dev.odeon.internal.support.RunContext;
import dev.odeon.internal.support.Vectors;
import dev.odeon.method.Memory;
import dev.odeon.system.ConservedQuantity;

/**
 * Projection onto {@code I(t, y) = target} by simplified Newton iteration along the gradients at
 * the unprojected point (Sofroniou and Knapp, "Projection", eq. 2). The gradients are taken again
 * when the iteration is slow, as it is after a coarse step or where they become parallel.
 */
final class LevelSet implements Manifold {
  private static final double EPSILON = Math.ulp(1.0);
  private static final double SLOW_RATE = 0.1;

  /** How many units of rounding a residual that has stopped falling may have. */
  private static final double ROUNDING_BAND = 8;

  /** The share of the tolerance by which an invariant with more noise than that may be missed. */
  private static final double NOISE_SHARE = 0.01;

  private final RunContext context;
  private final ConservedQuantity[] invariants;
  private final int maxIterations;
  private final Targets targets;
  private final Normals normals;
  private final double[] point;
  private final double[] weights;
  private final double[] values;
  private final double[] residuals;
  private final double[] noise;
  private double time;

  LevelSet(RunContext context, ConservedQuantity[] invariants, int maxIterations) {
    this.context = context;
    this.invariants = invariants;
    this.maxIterations = maxIterations;
    targets = new Targets(context, invariants);
    normals = new Normals(context, invariants);
    point = new double[context.dimension()];
    weights = new double[context.dimension()];
    values = new double[invariants.length];
    residuals = new double[invariants.length];
    noise = new double[invariants.length];
  }

  @Override
  public boolean start(double t, double[] y) {
    return targets.start(t, y) || fail("an invariant is not finite at the start of the step");
  }

  @Override
  public boolean project(double t, double[] y, double[] increment) {
    time = t;
    double previous = Double.POSITIVE_INFINITY;
    boolean fresh = false;
    for (int iteration = 0; ; iteration++) {
      if (!evaluate(y, increment) || (iteration == 0 && !linearize(increment))) {
        return fail("an invariant or its gradient is not finite at the end of the step");
      }
      double size = residualSize();
      boolean stalled = size > previous / 2;
      if (size <= 0.5 || (size <= ROUNDING_BAND && (stalled || iteration == maxIterations))) {
        return true;
      }
      if (stalled && fresh && isWithinTolerance(y, increment)) {
        return true;
      }
      if (iteration == maxIterations) {
        return fail("the projection onto the invariants does not converge");
      }
      boolean slow = size > SLOW_RATE * previous && size > ROUNDING_BAND;
      if (slow && !linearize(increment)) {
        return fail("the gradient of an invariant is not finite near the end of the step");
      }
      fresh = slow || iteration == 0;
      previous = residualSize();
      normals.correct(residuals, noise, increment);
    }
  }

  private boolean evaluate(double[] y, double[] increment) {
    Vectors.addScaled(y, 1, increment, point);
    for (int k = 0; k < values.length; k++) {
      values[k] = invariants[k].value(context.clamp(time), point);
      residuals[k] = values[k] - targets.value(k);
    }
    return Vectors.firstNotFinite(residuals) < 0;
  }

  private boolean linearize(double[] increment) {
    boolean finite = normals.update(context.clamp(time), point, increment);
    for (int k = 0; k < noise.length; k++) {
      noise[k] =
          EPSILON * Math.max(Math.abs(targets.value(k)), normals.sensitivity(k))
              + Double.MIN_NORMAL;
    }
    return finite;
  }

  /** Returns the largest residual, in units of its rounding error. */
  private double residualSize() {
    double size = 0;
    for (int k = 0; k < noise.length; k++) {
      size = Math.max(size, Math.abs(residuals[k]) / noise[k]);
    }
    return size;
  }

  private boolean isWithinTolerance(double[] y, double[] increment) {
    context.weights(y, increment, weights);
    double tolerance = 0;
    for (double weight : weights) {
      tolerance = Math.max(tolerance, NOISE_SHARE * weight);
    }
    for (int k = 0; k < noise.length; k++) {
      if (Math.abs(residuals[k]) > ROUNDING_BAND * noise[k] + tolerance * normals.length(k)) {
        return false;
      }
    }
    return true;
  }

  private boolean fail(String cause) {
    context.explain(cause);
    return false;
  }

  @Override
  public void accept() {
    targets.reached(time, point, values);
  }

  @Override
  public void corrected() {
    targets.corrected();
  }

  @Override
  public void keep(Memory memory) {
    targets.keep(memory);
  }
}
