package dev.odeon.method;

/**
 * An immutable description of an integration method, and the maker of its steppers. A method of
 * your own needs a name, an order and a stepper; every controller can then wrap it.
 */
public interface Method {
  /** Returns the name that messages and tables use. */
  String name();

  /** Returns the order of convergence; for a method that varies its order, the highest. */
  int order();

  /**
   * Makes the workspace of one run.
   *
   * @throws IllegalArgumentException if the method doesn't suit the system, with the reason
   */
  Stepper newStepper(StepContext context);

  /** Returns whether steppers estimate their error and choose their step sizes. */
  default boolean isAdaptive() {
    return false;
  }

  /** Returns whether a step of {@code -h} undoes one of {@code h}. */
  default boolean isSymmetric() {
    return false;
  }

  /** Returns whether steps keep the symplectic form of a Hamiltonian system. */
  default boolean isSymplectic() {
    return false;
  }

  /** Returns whether the method is meant for stiff systems. */
  default boolean isStiff() {
    return false;
  }

  /** Returns whether a step builds on earlier ones, so that a restart is costly. */
  default boolean isMultistep() {
    return false;
  }

  /** Returns whether the method solves {@code M y' = f}. Others refuse a system with a mass. */
  default boolean supportsMassMatrix() {
    return false;
  }

  /** Returns false if a step evaluates the system at times outside of it. */
  default boolean staysWithinStep() {
    return true;
  }

  /**
   * Returns the length of the stretch of the negative real axis on which {@code h * lambda} gives
   * stable steps: infinite if it has no end, and NaN if it isn't known.
   */
  default double stabilityBoundary() {
    return isStiff() ? Double.POSITIVE_INFINITY : Double.NaN;
  }
}
