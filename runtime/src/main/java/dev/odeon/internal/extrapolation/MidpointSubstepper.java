package dev.odeon.internal.extrapolation;

import static dev.odeon.spi.Arithmetic.fma;

import dev.odeon.internal.support.Vectors;
import dev.odeon.method.StepContext;
import java.util.Arrays;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * The explicit midpoint rule {@code y(i+1) = y(i-1) + 2 h f(y(i))}. Gragg's smoothing replaces
 * {@code y(i)} by {@code (y(i-1) + 2 y(i) + y(i+1)) / 4}.
 */
final class MidpointSubstepper extends Substepper {
  private final StepContext context;
  private final boolean smooths;
  private final boolean checksConsistency;
  private final double[] startSlope;
  private final double[] slope;
  private final double[] point;
  private final double[] odd;
  private final double[] smoothing;

  MidpointSubstepper(StepContext context, boolean smooths, boolean checksConsistency) {
    this.context = context;
    this.smooths = smooths;
    this.checksConsistency = checksConsistency;
    int n = context.dimension();
    startSlope = new double[n];
    slope = new double[n];
    point = new double[n];
    odd = new double[n];
    smoothing = new double[n];
  }

  @Override
  void prepare(double t, double[] y, double stepSize) {
    context.rhs(t, y, startSlope);
  }

  @Override
  double cross(
      double t,
      double[] y,
      double stepSize,
      int substeps,
      int row,
      Samples samples,
      double[] even) {
    double h = stepSize / substeps;
    Arrays.fill(even, 0);
    Arrays.fill(odd, 0);
    leap(y, odd, h, startSlope);
    for (int i = 2; i < substeps; i += 2) {
      context.rhs(t + (i - 1) * h, point, slope);
      leap(y, even, 2 * h, slope);
      context.rhs(t + i * h, point, slope);
      if (samples.wants(i)) {
        if (smooths) {
          smooth(even, h);
        }
        Vectors.addScaled(even, 1, smoothing, samples.at(i));
      }
      leap(y, odd, 2 * h, slope);
    }
    context.rhs(t + (substeps - 1) * h, point, slope);
    leap(y, even, 2 * h, slope);
    if (smooths) {
      context.rhs(t + stepSize, point, slope);
      smooth(even, h);
      Vectors.addScaled(even, 1, smoothing, even);
    }
    return checksConsistency && Consistency.fails(context, row, smoothing, y, even)
        ? HALVE
        : CROSSED;
  }

  @Override
  double work(int substeps) {
    return smooths ? substeps : substeps - 1;
  }

  @Override
  @Nullable SharedError newSharedError(Supplier<Table> newTable) {
    return smooths ? new OddNodes(context, smoothing, newTable.get()) : null;
  }

  /** Advances an increment, and moves the point of the next evaluation there. */
  private void leap(double[] y, double[] increment, double length, double[] along) {
    for (int i = 0; i < y.length; i++) {
      increment[i] = fma(length, along[i], increment[i]);
      point[i] = y[i] + increment[i];
    }
  }

  private void smooth(double[] even, double h) {
    for (int i = 0; i < even.length; i++) {
      smoothing[i] = fma(h, slope[i], odd[i] - even[i]) / 2;
    }
  }
}
