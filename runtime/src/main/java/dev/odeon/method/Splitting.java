package dev.odeon.method;

/**
 * A fixed-step method that solves the parts of a right-hand side in turn. A part follows its exact
 * flow unless it is given a method. A separable system that declares no parts has the two parts
 * {@code "kick"} and {@code "drift"}.
 *
 * <p>A part's method takes one step per stage, without error control and with the part's explicit
 * time frozen. Exact flows and symmetric methods keep the table's order; any other method limits it
 * to its own. Multistep methods are refused.
 */
public interface Splitting extends Method {
  /** Returns this splitting with a method for the named part. */
  Splitting part(String name, Method method);

  /**
   * Returns this splitting with several parts treated as one, in the place of the first of them.
   * The method sees a system with just these parts, so it can be another splitting.
   */
  Splitting group(Method method, String... names);

  /** Returns this splitting with a method for each part that has neither one nor an exact flow. */
  Splitting otherParts(Method method);

  /**
   * Returns this splitting with the named parts first, in this order, and then the rest in the
   * system's order. In Strang's splitting the first part begins and ends the step.
   */
  Splitting sequence(String... names);

  /**
   * Returns this splitting for parts that come from Hamiltonians; it refuses any others. It then
   * reports itself symplectic if the parts' methods are. Its steps are the same.
   */
  Splitting hamiltonianParts();
}
