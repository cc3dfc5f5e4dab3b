package dev.odeon.system;

import java.util.List;

/** The derivatives of a right-hand side along a direction and by its parameters. */
public interface Tangents {
  /** Returns the names of the parameters. */
  List<String> parameterNames();

  /** Returns the present value of a parameter. */
  double parameterValue(int parameter);

  /** Writes the partial derivative of {@code f} by a parameter. */
  void parameterDerivative(int parameter, double t, double[] y, double[] out);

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
