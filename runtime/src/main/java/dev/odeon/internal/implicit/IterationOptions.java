package dev.odeon.internal.implicit;

/**
 * How the stage equations are solved.
 *
 * @param fraction of the tolerance, that may be left; 0 for rounding level, and NaN for the default
 * @param limit of iterations; 0 for the default
 */
record IterationOptions(boolean newton, double fraction, int limit) {
  static final IterationOptions DEFAULT = new IterationOptions(true, Double.NaN, 0);
  static final double USUAL_FRACTION = 0.01;

  /** Fills in the defaults. Without error control nothing else would notice a rough solution. */
  IterationOptions resolve(Family family, boolean adaptive) {
    double share = fraction;
    if (Double.isNaN(share)) {
      // The explicit stage of Lobatto IIIB multiplies what is left by the step's stiffness.
      share = adaptive && family != Family.LOBATTO_IIIB ? USUAL_FRACTION : 0;
    }
    int usualLimit = newton ? 15 : 40;
    int defaultLimit = adaptive && share > 0 ? usualLimit : 100;
    return new IterationOptions(newton, share, limit == 0 ? defaultLimit : limit);
  }
}
