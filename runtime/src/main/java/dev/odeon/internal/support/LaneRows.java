package dev.odeon.internal.support;

import dev.odeon.spi.LaneKernel;

/**
 * The rows of a {@link LaneKernel}, for the processor that writes one and the loops that run it.
 */
public record LaneRows(int dimension) {
  public static final int TIME = 0;
  public static final int SIZE = 1;
  public static final int ERROR = 2;
  public static final int EIGENVALUE = 3;

  /** The largest number whose square root, which the driver tests, rounds to 1. */
  public static final double LARGEST_ACCEPTED_ERROR = Math.nextUp(1.0);

  public int state(int variable) {
    return EIGENVALUE + 1 + variable;
  }

  public int compensation(int variable) {
    return state(dimension) + variable;
  }

  /** A pair's first stage, or the force that ends one step and begins the next. */
  public int carried(int variable) {
    return compensation(dimension) + variable;
  }

  public int increment(int variable) {
    return carried(dimension) + variable;
  }

  /** The absolute tolerances, and at {@code dimension} the relative one. */
  public int tolerance(int index) {
    return increment(dimension) + index;
  }

  public int parameter(int index) {
    return tolerance(dimension + 1) + index;
  }
}
