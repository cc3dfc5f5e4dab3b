package dev.odeon.method;

/**
 * An extrapolation method, assembled from parts. A step is crossed several times by a base scheme,
 * with more substeps in each row of a table, and the results are extrapolated to substeps of size
 * zero. The number of rows, and so the order, varies from step to step.
 *
 * <p>A run that may need dense output also holds the error between the steps to the tolerance, so
 * its steps differ from those of a run that doesn't. A step of a given size, as under {@code
 * fixedStep}, has the highest order. Immutable: each option returns a new method.
 */
public interface Extrapolation extends Method {
  /** The rule for the substeps. */
  enum Scheme {
    /** Euler's method. Each row gains one order. */
    EULER,
    /** The explicit midpoint rule, started by Euler's method. Each row gains two orders. */
    MIDPOINT,
    /** The explicit midpoint rule with Gragg's smoothing step. */
    MODIFIED_MIDPOINT,
    /** Stoermer's rule, for a system with separable positions and momenta. */
    STOERMER,
    /** The linearly implicit Euler method, for stiff systems and any constant mass matrix. */
    LINEARLY_IMPLICIT_EULER,
    /**
     * The linearly implicit midpoint rule. It doesn't damp stiff components, and refuses a singular
     * mass matrix.
     */
    LINEARLY_IMPLICIT_MIDPOINT,
    /**
     * The linearly implicit midpoint rule with Bader's smoothing step, for stiff systems and any
     * constant mass matrix. Without dense output, a stiff variable may end with an unnoticed error
     * of about {@code y'' / lambda^2}, which doesn't add up over steps.
     */
    LINEARLY_IMPLICIT_MODIFIED_MIDPOINT
  }

  /** The numbers of substeps in the rows. */
  enum Sequence {
    /** 1, 2, 3, 4, 5, ... */
    HARMONIC,
    /** 2, 3, 4, 5, 6, ... */
    SUBHARMONIC,
    /** 2, 4, 6, 8, 10, ... */
    DOUBLE_HARMONIC,
    /** 1, 2, 4, 8, 16, ... */
    ROMBERG,
    /** 1, 2, 3, 4, 6, 8, 12, ... */
    BULIRSCH,
    /** 2, 6, 10, 14, 22, 34, 50, ... */
    BADER_DEUFLHARD,
    /** The slowest that damps rounding errors: 1, 2, 3, 5, 8, 12, ... for a symmetric scheme. */
    OPTIMAL_ROUNDING
  }

  /** The way to choose orders and step sizes. */
  enum Control {
    /** Deuflhard's: a convergence monitor from information theory, within a window of orders. */
    DEUFLHARD,
    /** Shampine's, from SIMP: eager to raise the order, and slow to grow after a failure. */
    SHAMPINE,
    /** Hairer and Wanner's: it compares the work per unit step of neighbouring orders. */
    WORK_PER_STEP
  }

  /**
   * A test that gives up early on a step that is far too long. With a singular mass matrix, those
   * on Newton's iteration and the logarithmic norm are left out.
   */
  enum Check {
    /**
     * The error estimates must fall from row to row, and the Newton iteration that a linearly
     * implicit scheme begins must not diverge.
     */
    STABILITY,
    /** The results before and after smoothing must agree roughly. For a smoothed scheme. */
    CONSISTENCY,
    /**
     * A substep must be shorter than the time in which errors grow. For a linearly implicit one.
     */
    LOGARITHMIC_NORM,
    /** That Newton iteration must contract by a quarter. For a linearly implicit scheme. */
    MONOTONICITY
  }

  /**
   * Returns this method with a named sequence. The midpoint rules need even numbers, so they double
   * a sequence that has an odd one.
   */
  Extrapolation sequence(Sequence sequence);

  /** Returns this method with your own sequence: two or more rising numbers, doubled likewise. */
  Extrapolation sequence(int... substeps);

  /**
   * Returns this method with rational instead of polynomial extrapolation. A base method must have
   * order 1, or be symmetric and have order 2.
   */
  Extrapolation rational();

  /** Returns this method with another control. */
  Extrapolation control(Control control);

  /** Returns this method with just these checks. One that doesn't suit the scheme is refused. */
  Extrapolation checks(Check... checks);

  /**
   * Returns this method with only the orders from {@code lowest} to {@code highest}. At least one
   * of them must be that of a row of the table, other than the first.
   */
  Extrapolation orders(int lowest, int highest);

  /** Returns this method with the order to aim for in the first step, or the nearest allowed. */
  Extrapolation startingOrder(int order);

  /**
   * Returns this method with the factors by which a lower and a higher order must promise to cut
   * the work per unit step. The defaults are 0.8 (0.7 if stiff) and 0.9. They belong to {@link
   * Control#WORK_PER_STEP}; a run with another control is refused.
   */
  Extrapolation orderSafety(double lower, double higher);

  /** Returns this method with the safety factors of {@code hNext = h s1 (s2 / e)^(1 / p)}. */
  Extrapolation safety(double stepSafety, double errorSafety);

  /** Returns this method with other bounds on the ratio of successive steps. */
  Extrapolation ratioBounds(double minRatio, double maxRatio);
}
