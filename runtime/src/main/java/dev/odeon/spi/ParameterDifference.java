package dev.odeon.spi;

import dev.odeon.system.VectorField;
import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleFunction;
import java.util.function.DoubleSupplier;
import java.util.stream.IntStream;

/** The derivative of a right-hand side by a parameter, from differences of order 4. */
final class ParameterDifference implements VectorField {
  private static final double RELATIVE_STEP = 5e-4;
  private static final double[] CENTRAL = {1, -8, 0, 8, -1};
  private static final double[] ONE_SIDED = {-25, 48, -36, 16, -3};

  /** The right-hand sides around one value of the parameter. */
  private record Stencil(double centre, List<VectorField> fields, List<Double> weights) {}

  private final DoubleSupplier value;
  private final DoubleFunction<VectorField> rhsAt;
  private final Scratch scratch;
  private volatile Stencil stencil = new Stencil(Double.NaN, List.of(), List.of());

  ParameterDifference(int dimension, DoubleSupplier value, DoubleFunction<VectorField> rhsAt) {
    this.value = value;
    this.rhsAt = rhsAt;
    scratch = new Scratch(dimension);
  }

  @Override
  public void evaluate(double t, double[] y, double[] out) {
    Stencil around = stencil;
    if (around.centre != value.getAsDouble()) {
      around = around(value.getAsDouble());
      stencil = around;
    }
    double[] slope = scratch.get();
    Arrays.fill(out, 0, slope.length, 0);
    for (int j = 0; j < around.fields.size(); j++) {
      around.fields.get(j).evaluate(t, y, slope);
      double weight = around.weights.get(j);
      for (int i = 0; i < slope.length; i++) {
        out[i] += weight * slope[i];
      }
    }
  }

  /** A model may refuse values on one side, as at a restitution of 1. */
  private Stencil around(double centre) {
    double step = RELATIVE_STEP * (centre == 0 ? 1 : Math.abs(centre));
    try {
      return centre == 0 ? stencil(centre, 0, step, ONE_SIDED) : stencil(centre, -2, step, CENTRAL);
    } catch (IllegalArgumentException refused) {
      try {
        return stencil(centre, 0, -step, ONE_SIDED);
      } catch (IllegalArgumentException refusedBelow) {
        return stencil(centre, 0, step, ONE_SIDED);
      }
    }
  }

  private Stencil stencil(double centre, int first, double step, double[] twelfths) {
    int[] used = IntStream.range(0, twelfths.length).filter(j -> twelfths[j] != 0).toArray();
    return new Stencil(
        centre,
        Arrays.stream(used).mapToObj(j -> rhsAt.apply(centre + (first + j) * step)).toList(),
        Arrays.stream(used).mapToObj(j -> twelfths[j] / (12 * step)).toList());
  }
}
