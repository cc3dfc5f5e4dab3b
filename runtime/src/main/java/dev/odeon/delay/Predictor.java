package dev.odeon.delay;

import dev.odeon.method.Interpolant;
import java.util.Arrays;

/** Guesses the solution within a step by continuing the step before. */
final class Predictor {
  private static final int HIGHEST_DEGREE = 8;

  private final double[] series = new double[Interpolant.MAX_TERMS + 2];
  private final double[][] coefficients;
  private final double[] increment;

  Predictor(int dimension) {
    coefficients = new double[HIGHEST_DEGREE + 1][dimension];
    increment = new double[dimension];
  }

  /** Makes {@code out} the guess for a step of size {@code h} from {@code y}. */
  void predict(Ring steps, double[] y, double h, Interpolant out) {
    Arrays.fill(increment, 0);
    for (int i = 0; !steps.isEmpty() && i < y.length; i++) {
      steps.last().expand(i, h, series);
      // Far from its own step a polynomial magnifies its noise, so the series ends where it grows.
      boolean fading = true;
      for (int p = 1; p <= HIGHEST_DEGREE; p++) {
        double before = p == 1 ? Double.MAX_VALUE : Math.abs(p == 2 ? y[i] : series[p - 2]);
        fading &= Math.abs(series[p]) <= Math.max(before, Math.abs(series[p - 1]));
        coefficients[p][i] = fading ? series[p] : 0;
        increment[i] += coefficients[p][i];
      }
    }
    out.begin(y, h, increment);
    out.polynomial(coefficients, steps.isEmpty() ? 1 : HIGHEST_DEGREE, 0);
  }
}
