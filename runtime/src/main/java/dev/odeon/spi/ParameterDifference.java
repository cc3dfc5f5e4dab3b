package dev.odeon.spi;

import dev.odeon.internal.support.VariantDifference;
import dev.odeon.system.Tangents;
import dev.odeon.system.VectorField;
import java.util.function.DoubleFunction;
import java.util.function.DoubleSupplier;

/** The derivative of a right-hand side by a parameter, from differences. Threads may share it. */
final class ParameterDifference implements VectorField {
  private final ThreadLocal<VectorField> ofThread;

  ParameterDifference(
      int dimension, DoubleSupplier value, DoubleFunction<Tangents.Variant> variants) {
    ofThread =
        ThreadLocal.withInitial(
            () -> new VariantDifference(dimension, value, variants, system -> system::rhs));
  }

  @Override
  public void evaluate(double t, double[] y, double[] out) {
    ofThread.get().evaluate(t, y, out);
  }
}
