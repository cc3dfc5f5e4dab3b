package dev.odeon.lines;

/**
 * The place and time at which an equation is evaluated, with the fields and their derivatives
 * there. It is valid only during that call. Odeon implements it, and may add to it.
 */
public interface Point {
  /** Returns the time. */
  double t();

  /** Returns the first coordinate. */
  double x();

  /** Returns the second coordinate, on a rectangle. */
  double y();

  /** Returns the value of a field. */
  double value(Field field);

  /**
   * Returns a field differentiated so many times by x and so many by y. Derivatives above the
   * second need a periodic axis. Read those, and mixed ones, outside of any branch: a trial call
   * finds them for the Jacobian's pattern.
   */
  double derivative(Field field, int timesByX, int timesByY);

  /** Returns a field differentiated so many times by x. */
  default double derivative(Field field, int timesByX) {
    return derivative(field, timesByX, 0);
  }

  /** Returns the first derivative by x. */
  default double dx(Field field) {
    return derivative(field, 1, 0);
  }

  /** Returns the second derivative by x. */
  default double dxx(Field field) {
    return derivative(field, 2, 0);
  }

  /** Returns the first derivative by y. */
  default double dy(Field field) {
    return derivative(field, 0, 1);
  }

  /** Returns the second derivative by y. */
  default double dyy(Field field) {
    return derivative(field, 0, 2);
  }

  /** Returns the sum of the second derivatives along the grid's axes. */
  double laplacian(Field field);
}
