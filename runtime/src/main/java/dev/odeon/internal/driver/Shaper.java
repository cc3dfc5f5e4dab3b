package dev.odeon.internal.driver;

import dev.odeon.internal.support.GenericInterpolation;
import dev.odeon.internal.support.Vectors;
import dev.odeon.method.Interpolant;
import dev.odeon.method.Method;
import dev.odeon.method.StepContext;
import dev.odeon.method.Stepper;
import org.jspecify.annotations.Nullable;

/** Gets the dense output of an attempt from its stepper, or else from a stand-in. */
public final class Shaper {
  private final StepContext context;
  private final Method method;
  private final boolean hasMass;
  private @Nullable GenericInterpolation generic;
  private @Nullable SubstepInterpolation substeps;

  public Shaper(StepContext context, Method method) {
    this.context = context;
    this.method = method;
    hasMass = context.system().massMatrix().isPresent();
  }

  /** Shapes {@code out}, whose ends are set; as a straight line, if all else fails. */
  public void shape(
      Stepper stepper, double t, double[] y, double h, double[] increment, Interpolant out) {
    // A stepper's extra stages can leave the model's domain although the step's own didn't.
    if (stepper.interpolate(t, y, h, increment, out) && isFinite(out)) {
      return;
    }
    if (hasMass || (method.isStiff() && !method.isMultistep())) {
      if (substeps == null) {
        substeps = new SubstepInterpolation(context, method);
      }
      substeps.interpolate(t, y, h, increment, out);
    } else {
      if (generic == null) {
        generic = new GenericInterpolation(context, method.order());
      }
      generic.interpolate(t, y, h, increment, out);
    }
    if (!isFinite(out)) {
      out.terms(0);
    }
  }

  private static boolean isFinite(Interpolant interpolant) {
    int count = interpolant.termCount();
    double[][] terms = interpolant.terms(count);
    for (int m = 0; m < count; m++) {
      if (Vectors.firstNotFinite(terms[m]) >= 0) {
        return false;
      }
    }
    return true;
  }
}
