package dev.odeon.internal.extrapolation;

import dev.odeon.internal.support.Vectors;
import dev.odeon.method.Method;
import dev.odeon.method.StepContext;
import dev.odeon.method.Stepper;
import java.util.Arrays;

/** Any one-step method, with its own error estimate unused. */
final class MethodSubstepper extends Substepper {
  private final Stepper stepper;
  private final double[] point;
  private final double[] substep;

  MethodSubstepper(StepContext context, Method method) {
    stepper = method.newStepper(context.withoutErrorControl());
    point = new double[context.dimension()];
    substep = new double[context.dimension()];
  }

  @Override
  void prepare(double t, double[] y, double stepSize) {}

  @Override
  double cross(
      double t,
      double[] y,
      double stepSize,
      int substeps,
      int row,
      Samples samples,
      double[] increment) {
    double h = stepSize / substeps;
    stepper.restart();
    Arrays.fill(increment, 0);
    for (int i = 0; i < substeps; i++) {
      Vectors.addScaled(y, 1, increment, point);
      double error = stepper.attempt(t + i * h, point, h, substep);
      if (error == Double.POSITIVE_INFINITY) {
        return HALVE;
      }
      if (Double.isNaN(error) || Vectors.firstNotFinite(substep) >= 0) {
        Arrays.fill(increment, Double.NaN);
        break;
      }
      stepper.accept(h);
      Vectors.addScaled(increment, 1, substep, increment);
      samples.offer(i + 1, increment);
    }
    return CROSSED;
  }

  @Override
  double preparationWork() {
    return 0;
  }

  /** In steps of the method, since only ratios of work matter. */
  @Override
  double work(int substeps) {
    return substeps;
  }
}
