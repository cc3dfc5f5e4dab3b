package dev.odeon.system;

import dev.odeon.internal.support.Require;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** A function of the state that the exact solution keeps constant. Immutable. */
public final class ConservedQuantity {
  private final String name;
  private final StateFunction function;
  private final @Nullable VectorField gradient;

  private ConservedQuantity(String name, StateFunction function, @Nullable VectorField gradient) {
    this.name = Require.present("name", name);
    this.function = Require.present("function", function);
    this.gradient = gradient;
  }

  /** Returns an invariant whose gradient is left to differences. */
  public static ConservedQuantity of(String name, StateFunction function) {
    return new ConservedQuantity(name, function, null);
  }

  /** Returns an invariant with its exact gradient. */
  public static ConservedQuantity of(String name, StateFunction function, VectorField gradient) {
    return new ConservedQuantity(name, function, Require.present("gradient", gradient));
  }

  /** Returns the name by which solutions and projections refer to it. */
  public String name() {
    return name;
  }

  /** Returns the value at a point. */
  public double value(double t, double[] y) {
    return function.value(t, y);
  }

  /** Returns the function that writes the derivatives by the state. */
  public Optional<VectorField> gradient() {
    return Optional.ofNullable(gradient);
  }
}
