package dev.odeon.system;

import dev.odeon.spi.Kernel;
import java.util.List;
import java.util.Optional;

/**
 * A system {@code M y' = f(t, y)}, and whatever else is known about it. The processor generates
 * implementations; {@link #of} and {@link #builder} make them from lambdas.
 *
 * @param <S> the type in which users pass and receive a state
 */
public interface OdeSystem<S> {
  /** Returns the system {@code y' = rhs(t, y)}. */
  static OdeSystem<double[]> of(int dimension, VectorField rhs) {
    return builder(dimension, rhs).build();
  }

  /** Starts a system that offers more than a right-hand side. */
  static SystemBuilder builder(int dimension, VectorField rhs) {
    return new SystemBuilder(dimension, rhs);
  }

  /** Returns the number of variables. */
  int dimension();

  /** Writes {@code f(t, y)} into {@code dy}, which must be another array than {@code y}. */
  void rhs(double t, double[] y, double[] dy);

  /** Copies a state into an array of the system's dimension. */
  void pack(S state, double[] y);

  /** Returns a new state with the values of {@code y}. It doesn't depend on the model's fields. */
  S unpack(double[] y);

  /** Returns rates of change in the type of a state, for a type that must tell the two apart. */
  default S unpackDerivative(double[] dy) {
    return unpack(dy);
  }

  /** Returns the name of a variable, for messages, tables and plots. */
  default String variableName(int index) {
    return "y[" + index + "]";
  }

  /** Returns true only if {@code f} is known not to depend on {@code t}. */
  default boolean isAutonomous() {
    return false;
  }

  /**
   * Writes the dense Jacobian, {@code df_i/dy_j} at {@code i * dimension + j}: exact if the system
   * has one, else by differences that take each variable's size to be at least 1. This convenience
   * allocates; steppers use an evaluator of their own.
   */
  default void jacobian(double t, double[] y, double[] rowMajor) {
    DenseJacobians.evaluate(this, t, y, rowMajor);
  }

  /**
   * Returns the entries of the Jacobian that can be other than zero, at any time and state. The
   * arguments say where a run starts, for a system that finds its pattern by probing.
   */
  default Sparsity sparsity(double t, double[] y) {
    return Sparsity.dense(dimension());
  }

  /** Returns the function that writes the Jacobian's entries in the order of {@link #sparsity}. */
  default Optional<VectorField> exactJacobian() {
    return Optional.empty();
  }

  /** Returns the function that writes the partial derivative of {@code f} by {@code t}. */
  default Optional<VectorField> timeDerivative() {
    return Optional.empty();
  }

  /** Returns the constant matrix {@code M}, row by row; without one it is the identity. */
  default Optional<ConstantMatrix> massMatrix() {
    return Optional.empty();
  }

  /** Returns the division into positions and momenta that symplectic methods need. */
  default Optional<Partition> partition() {
    return Optional.empty();
  }

  /** Returns the terms whose sum is {@code f}, for splitting methods. */
  default List<SplitPart> parts() {
    return List.of();
  }

  /** Returns the quantities that the exact solution keeps constant. */
  default List<ConservedQuantity> invariants() {
    return List.of();
  }

  /** Returns the system's own events, in the order in which ties fire. */
  default List<Trigger> events() {
    return List.of();
  }

  /** Returns access to the values of the model that may change between advances. */
  default Optional<Inputs> inputs() {
    return Optional.empty();
  }

  /** Returns the derivatives that sensitivities need, and the parameters that they can refer to. */
  default Optional<Tangents> tangents() {
    return Optional.empty();
  }

  /** Returns generated code for a method's whole step. An unknown key gives nothing. */
  default Optional<Kernel> kernel(String key) {
    return Optional.empty();
  }
}
