package dev.odeon.internal.driver;

import dev.odeon.internal.support.GenericInterpolation;
import dev.odeon.method.Interpolant;
import dev.odeon.method.Method;
import dev.odeon.method.StepContext;
import dev.odeon.method.Stepper;
import java.util.Arrays;

/**
 * Dense output for a method that has none, where the right-hand side is no guide: it magnifies the
 * errors of a stiff step, and isn't the derivative if there is a mass matrix. A second stepper goes
 * from the start of the step to each of some Chebyshev points, and the polynomial joins them.
 */
final class SubstepInterpolation {
  private static final int HIGHEST_DEGREE = 8;

  private final Stepper stepper;

  /** The inner points, from -1 to 1. */
  private final double[] nodes;

  SubstepInterpolation(StepContext context, Method method) {
    stepper = method.newStepper(context.withoutErrorControl());
    int degree = Math.min(method.order(), HIGHEST_DEGREE);
    nodes = new double[Math.max(0, degree - 1)];
    Arrays.setAll(nodes, j -> -Math.cos(Math.PI * (j + 1) / degree));
  }

  void interpolate(double t, double[] y, double h, double[] increment, Interpolant out) {
    double[][] c = out.terms(nodes.length);
    for (int j = 0; j < nodes.length; j++) {
      double theta = (1 + nodes[j]) / 2;
      stepper.restart();
      boolean computed = stepper.attempt(t, y, theta * h, c[j]) < Double.POSITIVE_INFINITY;
      for (int i = 0; i < y.length; i++) {
        c[j][i] = computed ? (c[j][i] - theta * increment[i]) / (theta * (1 - theta)) : Double.NaN;
      }
    }
    GenericInterpolation.toPowers(nodes, c);
  }
}
