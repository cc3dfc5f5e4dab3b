package dev.odeon.internal.driver;

import java.util.function.DoubleUnaryOperator;

/**
 * Brent's method (<i>Algorithms for Minimization without Derivatives</i>, 1973, chapter 4), run
 * until the bracket's ends are neighbouring doubles or a tiny fraction of the first bracket apart.
 * It doesn't stop at an exact zero, so that it finds the first time of a flat stretch.
 */
final class RootFinder {
  private static final double TOLERANCE = Math.ulp(1.0) / 8;

  /** The change of the function across the last bracket: about its resolution, if continuous. */
  double lastChange;

  private double side;
  private double zero;

  /**
   * Returns the first time found at which the function has left the side that it has at {@code
   * from}, or NaN if the function is NaN on the way. To reach zero is to have left, unless it
   * starts there.
   */
  double find(DoubleUnaryOperator function, double from, double atFrom, double to, double atTo) {
    side = atFrom == 0 ? -Math.signum(atTo) : Math.signum(atFrom);
    zero = atFrom == 0 ? Double.MIN_VALUE : -Double.MIN_VALUE;
    double tolerance = TOLERANCE * Math.abs(to - from);
    // The best point is b, the one before it a, and c lies on the other side of the root.
    double a = from;
    double fa = oriented(atFrom);
    double b = to;
    double fb = oriented(atTo);
    double c = a;
    double fc = fa;
    double step = b - a;
    double stepBefore = step;
    while (!Double.isNaN(fb)) {
      if (Math.abs(fc) < Math.abs(fb)) {
        a = b;
        fa = fb;
        b = c;
        fb = fc;
        c = a;
        fc = fa;
      }
      double half = (c - b) / 2;
      if (Math.abs(c - b) <= tolerance || b + half == b || b + half == c) {
        lastChange = Math.abs(fc - fb);
        return fb < 0 ? b : c;
      }
      double least = Math.max(tolerance / 2, Math.abs(Math.nextAfter(b, c) - b));
      double proposal = interpolate(a, fa, b, fb, c, fc);
      boolean trusted =
          Math.abs(stepBefore) >= least
              && Math.abs(fa) > Math.abs(fb)
              && proposal / half >= 0
              && proposal / half < 1.5
              && Math.abs(proposal) < Math.abs(stepBefore) / 2;
      stepBefore = trusted ? step : half;
      step = trusted ? proposal : half;
      a = b;
      fa = fb;
      b += Math.abs(step) > least ? step : Math.copySign(least, half);
      fb = oriented(function.applyAsDouble(b));
      if ((fb > 0) == (fc > 0)) {
        c = a;
        fc = fa;
        step = b - a;
        stepBefore = step;
      }
    }
    return Double.NaN;
  }

  /** Returns a value that is positive before the crossing and negative after it. */
  private double oriented(double value) {
    return value == 0 ? zero : side * value;
  }

  /** Returns the step from b by inverse quadratic interpolation, or by the secant if a is c. */
  private static double interpolate(double a, double fa, double b, double fb, double c, double fc) {
    if (a == c) {
      return (a - b) * (fb / (fb - fa));
    }
    return (a - b) * (fb / (fa - fb)) * (fc / (fa - fc))
        + (c - b) * (fb / (fc - fb)) * (fa / (fc - fa));
  }
}
