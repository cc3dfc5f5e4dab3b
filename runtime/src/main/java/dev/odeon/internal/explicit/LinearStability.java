package dev.odeon.internal.explicit;

import dev.odeon.internal.support.Vectors;
import java.util.Arrays;

/** The behaviour of an explicit Runge-Kutta method on {@code y' = lambda y}. */
final class LinearStability {
  private static final double SCAN_STEP = 1.0 / 64;

  private LinearStability() {}

  /** Returns the coefficients of {@code R(z) = 1 + Σ z^(p + 1) b A^p 1}, by rising power. */
  static double[] function(Tableau tableau) {
    int stages = tableau.stages();
    double[] coefficients = new double[stages + 1];
    coefficients[0] = 1;
    double[] power = new double[stages];
    Arrays.fill(power, 1);
    int degree = 0;
    for (int p = 1; p <= stages; p++) {
      coefficients[p] = Vectors.dot(tableau.b(), power);
      degree = coefficients[p] == 0 ? degree : p;
      for (int i = stages - 1; i >= 0; i--) {
        power[i] = Vectors.dot(tableau.a()[i], power);
      }
    }
    return Arrays.copyOf(coefficients, degree + 1);
  }

  /** Returns the least {@code x > 0} beyond which {@code |R(-x)|} exceeds 1. */
  static double boundary(Tableau tableau) {
    double[] function = function(tableau);
    double stable = 0;
    while (isStable(function, stable + SCAN_STEP)) {
      stable += SCAN_STEP;
    }
    for (double step = SCAN_STEP / 2; stable + step > stable; step /= 2) {
      if (isStable(function, stable + step)) {
        stable += step;
      }
    }
    return stable;
  }

  private static boolean isStable(double[] function, double x) {
    double value = 0;
    for (int p = function.length - 1; p >= 0; p--) {
      value = function[p] - x * value;
    }
    return Math.abs(value) <= 1;
  }
}
