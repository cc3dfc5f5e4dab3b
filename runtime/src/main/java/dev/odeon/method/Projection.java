package dev.odeon.method;

/**
 * A method whose steps end on the nearest point at which the system's invariants have the values
 * that they started with. Options return a new method.
 */
public interface Projection extends Method {
  /** Keeps only the invariants with these names; the default is all of the system's. */
  Projection onto(String... invariantNames);

  /** Sets the number of Newton iterations after which an attempt fails; the default is 50. */
  Projection maxIterations(int limit);
}
