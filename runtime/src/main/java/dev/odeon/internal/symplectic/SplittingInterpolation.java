package dev.odeon.internal.symplectic;

import dev.odeon.internal.support.GenericInterpolation;
import dev.odeon.internal.support.Vectors;
import dev.odeon.method.Interpolant;
import dev.odeon.method.StepContext;
import dev.odeon.method.Stepper;
import java.util.Arrays;

/**
 * Dense output of a splitting. An exact flow or an implicit method can step far beyond a part's
 * time scale, and a polynomial made of slopes then swings far from the solution. Such a step is
 * interpolated through the results of shorter steps from its start instead.
 */
final class SplittingInterpolation {
  private final StepContext context;
  private final GenericInterpolation bySlopes;

  /** The inner Chebyshev points, on the interpolant's scale from -1 to 1. */
  private final double[] nodes;

  private final double[] scratch;
  private final double[] weights;

  SplittingInterpolation(StepContext context, int order) {
    this.context = context;
    bySlopes = new GenericInterpolation(context, order);
    int count = Math.max(2, Math.min(order, OrderConditions.HIGHEST) - 2);
    nodes = new double[count];
    Arrays.setAll(nodes, j -> -Math.cos(Math.PI * (j + 1) / (count + 1)));
    scratch = new double[context.dimension()];
    weights = new double[context.dimension()];
  }

  /** Shapes {@code out}. The stepper's attempts must not depend on each other. */
  void interpolate(
      Stepper stepper, double t, double[] y, double h, double[] increment, Interpolant out) {
    bySlopes.interpolate(t, y, h, increment, out);
    context.weights(y, increment, weights);
    if (!followsChord(0, h, increment, out) || !followsChord(1, h, increment, out)) {
      byValues(stepper, t, y, h, increment, out);
    }
  }

  /** Returns whether the tangent at one end misses the other by less than the chord's length. */
  private boolean followsChord(double theta, double h, double[] increment, Interpolant out) {
    out.derivative(theta, scratch);
    for (int i = 0; i < scratch.length; i++) {
      scratch[i] = h * scratch[i] - increment[i];
    }
    return context.norm(scratch, weights) <= context.norm(increment, weights) + 1;
  }

  private void byValues(
      Stepper stepper, double t, double[] y, double h, double[] increment, Interpolant out) {
    double[][] terms = out.terms(nodes.length);
    for (int j = 0; j < nodes.length; j++) {
      double theta = (1 + nodes[j]) / 2;
      if (Substeps.failed(stepper.attempt(t, y, theta * h, terms[j]))) {
        out.terms(0);
        return;
      }
      Vectors.addScaled(terms[j], -theta, increment, terms[j]);
      Vectors.scale(1 / (theta * (1 - theta)), terms[j], terms[j]);
    }
    // Divided differences, then from Newton's form to powers (Björck and Pereyra, 1970).
    int last = nodes.length - 1;
    for (int k = 1; k <= last; k++) {
      for (int j = last; j >= k; j--) {
        Vectors.addScaled(terms[j], -1, terms[j - 1], terms[j]);
        Vectors.scale(1 / (nodes[j] - nodes[j - k]), terms[j], terms[j]);
      }
    }
    for (int k = last - 1; k >= 0; k--) {
      for (int j = k; j < last; j++) {
        Vectors.addScaled(terms[j], -nodes[k], terms[j + 1], terms[j]);
      }
    }
  }
}
