package dev.odeon.internal.controllers;

import dev.odeon.internal.support.GenericInterpolation;
import dev.odeon.internal.support.Vectors;
import dev.odeon.method.Interpolant;
import dev.odeon.method.Method;
import dev.odeon.method.StepContext;
import dev.odeon.method.Stepper;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * One polynomial through the dense output of two half steps, sampled at Chebyshev points.
 *
 * <p>A stiff method shapes its halves itself, since values of {@code f} would magnify errors; the
 * first half must then be sampled before the method moves on. Other halves are built from {@code f}
 * on demand, which reaches the order that extrapolation has gained.
 */
final class JoinedHalves {
  private static final int MAX_DEGREE = 20;

  /** In tolerances, the distance from the parabola at which slopes count as spoilt by stiffness. */
  private static final double SPOILT = 10;

  private final StepContext context;
  private final Stepper inner;
  private final @Nullable GenericInterpolation generic;
  private final @Nullable GenericInterpolation standIn;
  private final Interpolant half;
  private final double[] nodes;
  private final double[][] samples;
  private boolean shaped;

  JoinedHalves(StepContext context, Stepper inner, DoubleStepMethod method) {
    this.context = context;
    this.inner = inner;
    int order = method.order();
    generic = shapesItsOwn(method.base) ? null : new GenericInterpolation(context, order + 1);
    boolean standsIn =
        generic == null
            && method.base.order() == 2
            && context.controlsError()
            && context.system().massMatrix().isEmpty();
    standIn = standsIn ? new GenericInterpolation(context, order) : null;
    // Two degrees to spare, because the joined step is twice as long as those that were judged.
    int degree = order <= 2 ? 2 : Math.min(MAX_DEGREE, order + order % 2 + 2);
    half = new Interpolant(context.dimension());
    nodes = new double[degree - 1];
    Arrays.setAll(nodes, j -> Math.sin(Math.PI * (j + 1 - degree / 2.0) / degree));
    samples = new double[nodes.length][context.dimension()];
  }

  static boolean shapesItsOwn(Method base) {
    return base.isStiff()
        || base.supportsMassMatrix()
        || (base instanceof WrappingMethod wrapping && shapesItsOwn(wrapping.base));
  }

  /** Meets the first half, of size {@code h}, while it is the inner stepper's last attempt. */
  void leaveFirstHalf(double t, double[] y, double h, double[] increment) {
    shaped = true;
    if (generic == null) {
      sampleFirst(t, y, h, increment);
    }
  }

  private void sampleFirst(double t, double[] y, double h, double[] increment) {
    shape(t, y, h, increment);
    for (int j = 0; j <= nodes.length / 2; j++) {
      half.evaluate(1 + nodes[j], samples[j]);
    }
  }

  private void shape(double t, double[] y, double h, double[] increment) {
    half.begin(y, h, increment);
    if (nodes.length == 1) {
      return; // A parabola takes only the point between the halves.
    }
    if (generic == null) {
      // Straight halves would be far less accurate than the steps that the control allows.
      shaped &= inner.interpolate(t, y, h, increment, half) && half.termCount() > 0;
    } else {
      generic.interpolate(t, y, h, increment, half);
    }
  }

  /** Writes the terms for halves of size {@code h}; false if the method has no dense output. */
  boolean join(
      double t,
      double[] y,
      double h,
      double[] first,
      double[] middle,
      double[] second,
      Interpolant out) {
    if (generic != null) {
      sampleFirst(t, y, h, first);
    }
    shape(t + h, middle, h, second);
    if (!shaped) {
      return false;
    }
    int count = nodes.length;
    double[][] c = out.terms(count);
    for (int j = 0; j < count; j++) {
      if (j > count / 2) {
        half.evaluate(nodes[j], samples[j]);
      }
      double theta = (1 + nodes[j]) / 2;
      for (int i = 0; i < y.length; i++) {
        c[j][i] = (samples[j][i] - y[i] - theta * (first[i] + second[i])) / (theta * (1 - theta));
      }
    }
    GenericInterpolation.toPowers(nodes, c);
    return true;
  }

  /**
   * Shapes a whole step whose halves are straight, or returns false. The parabola through the
   * middle is about on tolerance. Slopes do better, unless the step is stiff and they magnify its
   * errors.
   */
  boolean standIn(
      double t, double[] y, double h, double[] first, double[] increment, Interpolant out) {
    if (standIn == null) {
      return false;
    }
    standIn.interpolate(t, y, h, increment, out);
    double[] distance = samples[0];
    out.evaluate(0.25, distance);
    for (int i = 0; i < y.length; i++) {
      distance[i] -= y[i] + 0.75 * first[i] - 0.125 * increment[i];
    }
    if (!(context.errorNorm(distance, y, increment) <= SPOILT)) {
      double[] term = out.terms(1)[0];
      Vectors.addScaled(first, -0.5, increment, term);
      Vectors.scale(4, term, term);
    }
    return true;
  }
}
