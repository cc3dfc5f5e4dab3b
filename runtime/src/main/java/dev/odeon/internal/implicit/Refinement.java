package dev.odeon.internal.implicit;

import dev.odeon.internal.support.GenericInterpolation;
import dev.odeon.internal.support.Vectors;
import dev.odeon.method.Interpolant;
import dev.odeon.method.StepContext;
import org.jspecify.annotations.Nullable;

/**
 * Dense output of the method's own order, for steps whose size no estimate has fitted to the lower
 * order of the stages' polynomial. It comes from further values of {@code f}, which magnify errors
 * on a stiff step, so it is used only where it leaves the smaller defect.
 */
final class Refinement {
  /** Off the nodes of both polynomials. */
  private static final double[] PROBES = {0.19, 0.57};

  private final StepContext context;
  private final @Nullable NewtonMatrix matrix;
  private final GenericInterpolation generic;
  private final double[] point;
  private final double[] defect;

  Refinement(StepContext context, @Nullable NewtonMatrix matrix, int order) {
    this.context = context;
    this.matrix = matrix;
    generic = new GenericInterpolation(context, order);
    point = new double[context.dimension()];
    defect = new double[context.dimension()];
  }

  /** Replaces the terms of {@code out}, and returns false if they have to be put back. */
  boolean improve(double t, double[] y, double h, double[] increment, Interpolant out) {
    double before = defect(t, y, h, increment, out);
    if (matrix != null) {
      double last = context.errorNorm(defect, y, increment);
      matrix.filter(defect);
      if (!(context.errorNorm(defect, y, increment) > 0.5 * last)) {
        return false;
      }
    }
    generic.interpolate(t, y, h, increment, out);
    return defect(t, y, h, increment, out) < before;
  }

  private double defect(double t, double[] y, double h, double[] increment, Interpolant out) {
    double sum = 0;
    for (double theta : PROBES) {
      out.evaluate(theta, point);
      context.rhs(t + theta * h, point, defect);
      out.derivative(theta, point);
      Vectors.addScaled(defect, -1, point, defect);
      sum += context.errorNorm(defect, y, increment);
    }
    return sum;
  }
}
