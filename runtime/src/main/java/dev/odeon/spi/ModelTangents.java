package dev.odeon.spi;

import dev.odeon.system.OdeSystem;
import dev.odeon.system.Tangents;
import dev.odeon.system.VectorField;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.DoubleConsumer;
import java.util.function.DoubleFunction;
import java.util.function.DoubleSupplier;
import org.jspecify.annotations.Nullable;

/**
 * The {@link Tangents} of a generated system. It adds its parameters one by one, each followed by
 * what is known of it: an exact derivative, a way to give it another value, or both.
 */
public final class ModelTangents implements Tangents {
  /** Multiplies the Jacobian with vectors, as {@link Tangents#jacobianTimes} does. */
  @FunctionalInterface
  public interface Product {
    /** Writes the products. */
    void apply(double t, double[] y, double[] vectors, int offset, int count, double[] out);
  }

  private static final class Parameter {
    final String name;
    final DoubleSupplier value;
    @Nullable VectorField derivative;
    @Nullable DoubleFunction<Variant> variants;

    Parameter(String name, DoubleSupplier value) {
      this.name = name;
      this.value = value;
    }
  }

  private final OdeSystem<?> system;
  private final List<Parameter> parameters = new ArrayList<>();
  private final Map<String, String> refusals = new HashMap<>();
  private @Nullable Product product;

  /** Starts with no parameters. */
  public ModelTangents(OdeSystem<?> system) {
    this.system = system;
  }

  /** Adds a parameter. */
  public ModelTangents parameter(String name, DoubleSupplier value) {
    parameters.add(new Parameter(name, value));
    return this;
  }

  /** Gives the derivative of the right-hand side by the last parameter; else it is differenced. */
  public ModelTangents exact(VectorField derivative) {
    last().derivative = derivative;
    return this;
  }

  /** Gives the system that any value of the last parameter would make. */
  public ModelTangents rebuilt(DoubleFunction<OdeSystem<?>> systemAt) {
    return varied(
        value -> {
          OdeSystem<?> other = systemAt.apply(value);
          return () -> other;
        });
  }

  /** Gives the way to set the last parameter in the model. */
  public ModelTangents settable(DoubleConsumer setter) {
    DoubleSupplier getter = last().value;
    return varied(
        value ->
            new Variant() {
              private double before;

              @Override
              public OdeSystem<?> enter() {
                before = getter.getAsDouble();
                setter.accept(value);
                return system;
              }

              @Override
              public void leave() {
                setter.accept(before);
              }
            });
  }

  private ModelTangents varied(DoubleFunction<Variant> variants) {
    Parameter parameter = last();
    parameter.variants = variants;
    if (parameter.derivative == null) {
      parameter.derivative = new ParameterDifference(system.dimension(), parameter.value, variants);
    }
    return this;
  }

  private Parameter last() {
    return parameters.get(parameters.size() - 1);
  }

  /** Notes why a field is no parameter. */
  public ModelTangents refused(String name, String reason) {
    refusals.put(name, reason);
    return this;
  }

  /** Gives the product with the Jacobian. */
  public ModelTangents product(Product exactProduct) {
    product = exactProduct;
    return this;
  }

  @Override
  public List<String> parameterNames() {
    return parameters.stream().map(parameter -> parameter.name).toList();
  }

  @Override
  public double parameterValue(int parameter) {
    return parameters.get(parameter).value.getAsDouble();
  }

  @Override
  public void parameterDerivative(int parameter, double t, double[] y, double[] out) {
    Objects.requireNonNull(parameters.get(parameter).derivative).evaluate(t, y, out);
  }

  @Override
  public boolean isExact(int parameter) {
    return !(parameters.get(parameter).derivative instanceof ParameterDifference);
  }

  @Override
  public Optional<Variant> variant(int parameter, double value) {
    return Optional.ofNullable(parameters.get(parameter).variants).map(at -> at.apply(value));
  }

  @Override
  public Optional<String> whyNoParameter(String name) {
    return Optional.ofNullable(refusals.get(name));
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
