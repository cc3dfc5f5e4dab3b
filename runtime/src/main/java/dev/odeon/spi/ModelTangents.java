package dev.odeon.spi;

import dev.odeon.system.Sparsity;
import dev.odeon.system.Tangents;
import dev.odeon.system.VectorField;
import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleFunction;
import java.util.function.DoubleSupplier;
import org.jspecify.annotations.Nullable;

/** The {@link Tangents} of a generated system, which adds its parameters one by one. */
public final class ModelTangents implements Tangents {
  /** Multiplies the Jacobian with vectors, as {@link Tangents#jacobianTimes} does. */
  @FunctionalInterface
  public interface Product {
    /** Writes the products. */
    void apply(double t, double[] y, double[] vectors, int offset, int count, double[] out);
  }

  private final int dimension;
  private final List<String> names = new ArrayList<>();
  private final List<DoubleSupplier> values = new ArrayList<>();
  private final List<VectorField> derivatives = new ArrayList<>();
  private @Nullable Product product;

  /** Starts with no parameters. */
  public ModelTangents(int dimension) {
    this.dimension = dimension;
  }

  /** Adds a parameter with the derivative of the right-hand side by it. */
  public ModelTangents exact(String name, DoubleSupplier value, VectorField derivative) {
    names.add(name);
    values.add(value);
    derivatives.add(derivative);
    return this;
  }

  /** Adds a parameter with the right-hand side that any value of it would give. */
  public ModelTangents differenced(
      String name, DoubleSupplier value, DoubleFunction<VectorField> rhsAt) {
    return exact(name, value, new ParameterDifference(dimension, value, rhsAt));
  }

  /** Gives the product with the Jacobian. */
  public ModelTangents product(Product exactProduct) {
    product = exactProduct;
    return this;
  }

  /** Gives the product by way of the Jacobian's entries. */
  public ModelTangents product(Sparsity pattern, VectorField jacobian) {
    Scratch scratch = new Scratch(pattern.size());
    return product(
        (t, y, vectors, offset, count, out) -> {
          double[] entries = scratch.get();
          jacobian.evaluate(t, y, entries);
          for (int start = offset; start < offset + count * dimension; start += dimension) {
            for (int row = 0; row < dimension; row++) {
              double sum = 0;
              for (int entry = pattern.rowStart(row); entry < pattern.rowStart(row + 1); entry++) {
                sum += entries[entry] * vectors[start + pattern.column(entry)];
              }
              out[start + row] = sum;
            }
          }
        });
  }

  @Override
  public List<String> parameterNames() {
    return List.copyOf(names);
  }

  @Override
  public double parameterValue(int parameter) {
    return values.get(parameter).getAsDouble();
  }

  @Override
  public void parameterDerivative(int parameter, double t, double[] y, double[] out) {
    derivatives.get(parameter).evaluate(t, y, out);
  }

  @Override
  public boolean hasJacobianProduct() {
    return product != null;
  }

  @Override
  public void jacobianTimes(
      double t, double[] y, double[] vectors, int offset, int count, double[] out) {
    if (product == null) {
      Tangents.super.jacobianTimes(t, y, vectors, offset, count, out);
    } else {
      product.apply(t, y, vectors, offset, count, out);
    }
  }
}
