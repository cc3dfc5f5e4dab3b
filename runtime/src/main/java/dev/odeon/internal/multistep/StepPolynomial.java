package dev.odeon.internal.multistep;

import java.util.stream.IntStream;

/**
 * A scalar polynomial over one step, in powers of {@code s}, which runs from -1 to 1. It finds the
 * weights with which the columns of a history enter a step's result and its dense output.
 */
final class StepPolynomial {
  /** Room for the coefficients of any polynomial, and for the columns of any history. */
  static final int SIZE = AdamsCoefficients.MAX_ORDER + 4;

  private static final double[] INVERSES =
      IntStream.rangeClosed(0, SIZE).mapToDouble(k -> 1.0 / k).toArray();

  private final double[] coefficients = new double[SIZE];
  private int degree;

  /** Returns {@code 1.0 / k} without a division. */
  static double inverse(int k) {
    return INVERSES[k];
  }

  void set(double constant) {
    degree = 0;
    coefficients[0] = constant;
  }

  void add(double constant) {
    coefficients[0] += constant;
  }

  /** Multiplies by the straight line that has these values at the step's ends. */
  void multiply(double atStart, double atEnd) {
    double middle = 0.5 * (atStart + atEnd);
    double slope = 0.5 * (atEnd - atStart);
    double lower = 0;
    for (int p = 0; p <= degree; p++) {
      double coefficient = coefficients[p];
      coefficients[p] = middle * coefficient + slope * lower;
      lower = coefficient;
    }
    coefficients[++degree] = slope * lower;
  }

  /** Returns the mean value over the step. */
  double mean() {
    double sum = 0;
    for (int p = 0; p <= degree; p += 2) {
      sum += coefficients[p] * INVERSES[p + 1];
    }
    return sum;
  }

  /** Writes term m of the polynomial, as an interpolant holds it, to {@code out[m][column]}. */
  void writeTerms(double[][] out, int column) {
    // s^p less its chord is -4 theta (1 - theta) (s^(p-2) + s^(p-4) + ...).
    for (int p = degree; p >= 2; p--) {
      out[p - 2][column] = (p + 2 <= degree ? out[p][column] : 0) - 4 * coefficients[p];
    }
  }

  /** Does the same for the polynomial's integral over time, in a step of size {@code h}. */
  void writeIntegralTerms(double h, double[][] out, int column) {
    for (int p = degree; p >= 1; p--) {
      double higher = p + 2 <= degree ? out[p + 1][column] : 0;
      out[p - 1][column] = higher - 2 * h * coefficients[p] * INVERSES[p + 1];
    }
  }
}
