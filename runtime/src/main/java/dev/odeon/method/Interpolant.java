package dev.odeon.method;

import dev.odeon.internal.support.Require;
import dev.odeon.internal.support.Vectors;
import java.util.Arrays;

/**
 * The dense output of one step, as a polynomial in {@code θ} from 0 to 1:
 *
 * <pre>y(t + θ h) = y + θ Δ + θ (1 - θ) Σ c[m] (2θ - 1)^m</pre>
 *
 * <p>Every polynomial through both ends has this form. It is continuous from step to step whatever
 * the terms {@code c}, and well conditioned at high degree. Whoever asks for dense output calls
 * {@link #begin}; the stepper then gives the terms in one of three ways.
 */
public final class Interpolant {
  /** The most terms that an interpolant holds; its degree is one more. */
  public static final int MAX_TERMS = 48;

  private final double[] start;
  private final double[] increment;
  private double[][] terms;
  private int count;
  private double h;

  /** Makes an interpolant with room for terms up to {@link #MAX_TERMS}, or 4 in a large system. */
  public Interpolant(int dimension) {
    start = new double[dimension];
    increment = new double[dimension];
    terms = new double[dimension <= 64 ? MAX_TERMS : 4][dimension];
  }

  /** Sets the ends of a step, with a straight line between them. */
  public void begin(double[] y, double stepSize, double[] stepIncrement) {
    Vectors.copy(y, start);
    Vectors.copy(stepIncrement, increment);
    h = stepSize;
    count = 0;
  }

  /**
   * Sets the number of terms, and returns arrays of which the first so many are to be filled with
   * {@code c[m]}. In a large system the room grows when a degree first occurs.
   */
  public double[][] terms(int termCount) {
    Require.within("termCount", termCount, 0, MAX_TERMS);
    int room = terms.length;
    if (termCount > room) {
      terms = Arrays.copyOf(terms, termCount);
      for (int m = room; m < termCount; m++) {
        terms[m] = new double[start.length];
      }
    }
    count = termCount;
    return terms;
  }

  /** Makes it the cubic with the given slopes at the ends. */
  public void hermite(double[] startSlope, double[] endSlope) {
    double[][] c = terms(2);
    for (int i = 0; i < start.length; i++) {
      c[0][i] = h * (startSlope[i] - endSlope[i]) / 2;
      c[1][i] = increment[i] - h * (startSlope[i] + endSlope[i]) / 2;
    }
  }

  /**
   * Makes it {@code Σ coefficients[p] (θ - centre)^p} for {@code p} up to {@code degree}, plus the
   * straight line that takes it through the ends. So the first two coefficients aren't read.
   */
  public void polynomial(double[][] coefficients, int degree, double centre) {
    double[][] c = terms(Math.max(0, degree - 1));
    // Horner's scheme in s = 2 theta - 1, on the quotient q and the remainder r0 + r1 s of the
    // division by theta (1 - theta) = (1 - s^2) / 4. There theta - centre = s / 2 + shift.
    double shift = 0.5 - centre;
    for (int i = 0; degree >= 2 && i < start.length; i++) {
      double r0 = coefficients[degree][i];
      double r1 = 0;
      for (int m = 0; m < count; m++) {
        c[m][i] = 0;
      }
      for (int p = degree - 1; p >= 0; p--) {
        for (int m = Math.min(count - 1, degree - 2 - p); m > 0; m--) {
          c[m][i] = shift * c[m][i] + c[m - 1][i] / 2;
        }
        c[0][i] = shift * c[0][i] - 2 * r1;
        double constant = shift * r0 + r1 / 2 + (p >= 2 ? coefficients[p][i] : 0);
        r1 = shift * r1 + r0 / 2;
        r0 = constant;
      }
    }
  }

  /** Returns the number of terms. */
  public int termCount() {
    return count;
  }

  /** Writes the state at {@code t + theta * h}. */
  public void evaluate(double theta, double[] out) {
    double s = 2 * theta - 1;
    for (int i = 0; i < start.length; i++) {
      double sum = 0;
      for (int m = count - 1; m >= 0; m--) {
        sum = sum * s + terms[m][i];
      }
      out[i] = start[i] + theta * (increment[i] + (1 - theta) * sum);
    }
  }

  /** Writes the derivative by time at {@code t + theta * h}. */
  public void derivative(double theta, double[] out) {
    double s = 2 * theta - 1;
    for (int i = 0; i < start.length; i++) {
      double sum = 0;
      double slope = 0;
      for (int m = count - 1; m >= 0; m--) {
        slope = slope * s + sum;
        sum = sum * s + terms[m][i];
      }
      out[i] = (increment[i] - s * sum + 2 * theta * (1 - theta) * slope) / h;
    }
  }
}
