package dev.odeon.internal.controllers;

import dev.odeon.method.DoubleStep;
import dev.odeon.method.Method;
import dev.odeon.method.OrthogonalProjection;
import dev.odeon.method.Projection;

/** The factories of the controllers. */
public final class Controllers {
  private Controllers() {}

  public static Method fixedStep(Method method) {
    return new FixedStepMethod(method);
  }

  public static DoubleStep doubleStep(Method method) {
    return DoubleStepMethod.of(method);
  }

  public static Projection projection(Method method) {
    return ProjectionMethod.of(method);
  }

  public static OrthogonalProjection orthogonalProjection(Method method, int rows, int columns) {
    return OrthogonalProjectionMethod.of(method, rows, columns);
  }
}
