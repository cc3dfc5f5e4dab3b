package dev.odeon.system;

import java.util.List;
import java.util.Optional;

/** The derivatives of a right-hand side along a direction and by its parameters. */
public interface Tangents {
  /** The system as it would be with another value of one parameter. */
  interface Variant {
    /** Returns that system, which is valid until {@link #leave}. It may be entered again. */
    OdeSystem<?> enter();

    /** Undoes what {@link #enter} did to the model. */
    default void leave() {}
  }

  /** Returns the names of the parameters. */
  List<String> parameterNames();

  /** Returns the present value of a parameter. */
  double parameterValue(int parameter);

  /** Writes the partial derivative of {@code f} by a parameter. */
  void parameterDerivative(int parameter, double t, double[] y, double[] out);

  /** Returns false if the derivative by a parameter comes from differences, and has their noise. */
  default boolean isExact(int parameter) {
    return true;
  }

  /**
   * Returns the system with another value of a parameter, if there is a way to make it. Where there
   * is none, the system's events and mass matrix must not depend on that parameter.
   *
   * @throws IllegalArgumentException if the model refuses the value
   */
  default Optional<Variant> variant(int parameter, double value) {
    return Optional.empty();
  }

  /** Returns why a field of the model is not among the parameters, if it has one of that name. */
  default Optional<String> whyNoParameter(String name) {
    return Optional.empty();
  }

  /** Returns whether {@link #jacobianTimes} is there; if not, callers difference {@code f}. */
  default boolean hasJacobianProduct() {
    return false;
  }

  /**
   * Multiplies the Jacobian with several vectors. They lie one after another in {@code vectors}
   * from {@code offset} on, and each product goes to the same place in {@code out}. Only the first
   * {@code dimension} elements of {@code y} are read.
   */
  default void jacobianTimes(
      double t, double[] y, double[] vectors, int offset, int count, double[] out) {
    throw new UnsupportedOperationException("this system has no exact Jacobian product");
  }
}
