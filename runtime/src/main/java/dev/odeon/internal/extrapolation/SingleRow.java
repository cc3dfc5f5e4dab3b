package dev.odeon.internal.extrapolation;

import dev.odeon.internal.support.Vectors;
import dev.odeon.method.Interpolant;
import dev.odeon.method.Method;
import dev.odeon.method.StepContext;
import dev.odeon.method.Stepper;
import java.util.Set;

/** A base scheme on its own, as a fixed-step method with the fewest substeps that it can take. */
final class SingleRow implements Method {
  private final Base base;

  SingleRow(Base base) {
    this.base = base;
  }

  @Override
  public String name() {
    return base.name();
  }

  @Override
  public int order() {
    return base.expansion().order(1);
  }

  @Override
  public boolean isStiff() {
    return base.isStiff();
  }

  @Override
  public boolean supportsMassMatrix() {
    return base.supportsMassMatrix();
  }

  @Override
  public Stepper newStepper(StepContext context) {
    Substepper substepper = base.substeppers().apply(context, Set.of());
    int substeps = base.stride();
    return new Stepper() {
      @Override
      public double attempt(double t, double[] y, double h, double[] increment) {
        substepper.prepare(t, y, h);
        if (substepper.cross(t, y, h, substeps, 0, Samples.NONE, increment) != Substepper.CROSSED) {
          return Double.POSITIVE_INFINITY;
        }
        return Vectors.firstNotFinite(increment) < 0 ? 0 : Double.NaN;
      }

      /** The straight line keeps order 2, and slopes would overshoot on a stiff step. */
      @Override
      public boolean interpolate(
          double t, double[] y, double h, double[] increment, Interpolant out) {
        return true;
      }
    };
  }

  @Override
  public String toString() {
    return name();
  }
}
