package dev.odeon.method;

/**
 * A method whose steps end on the nearest orthonormal matrix, for a state that holds a matrix row
 * by row. Options return a new method.
 */
public interface OrthogonalProjection extends Method {
  /** Places the matrix at this index of a longer state; by default it is the whole state. */
  OrthogonalProjection startingAt(int index);

  /** Sets the number of Schulz iterations after which an attempt fails; the default is 20. */
  OrthogonalProjection maxIterations(int limit);
}
