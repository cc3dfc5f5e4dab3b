package dev.odeon.internal.implicit;

import dev.odeon.internal.support.Combination;
import dev.odeon.internal.support.Vectors;
import dev.odeon.method.Interpolant;
import org.jspecify.annotations.Nullable;

/**
 * The polynomial {@code u} of degree {@code s} whose slope passes through those of the stages: for
 * Gauss, Radau IIA and Lobatto IIIA the collocation polynomial. It is held as the coefficients of
 * {@code h u'} in Legendre polynomials, which are well conditioned at any order. They come from the
 * iteration's unknowns, not from new values of {@code f}, so they stay bounded on a stiff step.
 */
final class StagePolynomial {
  final double[][] modes;

  private final ImplicitTable table;
  private final @Nullable NewtonMatrix matrix;
  private final Combination[] modeSums;
  private final Combination[] termSums;

  StagePolynomial(ImplicitTable table, @Nullable NewtonMatrix matrix, int dimension) {
    this.table = table;
    this.matrix = matrix;
    int s = table.stages;
    modes = new double[s][dimension];
    modeSums = Combination.ofRows(table.modes);
    // The integral of P[k] up to theta is -theta (1 - theta) 2 P[k]'(2 theta - 1) / (k (k + 1)).
    double[][] powers = legendrePowers(s);
    double[][] terms = new double[s - 1][s];
    for (int k = 1; k < s; k++) {
      for (int power = 1; power <= k; power++) {
        terms[power - 1][k] = -2 * power * powers[k][power] / (k * (k + 1.0));
      }
    }
    termSums = Combination.ofRows(terms);
  }

  /** Writes as many Legendre polynomials at {@code x} as {@code out} has room for. */
  static void legendre(double x, double[] out) {
    out[0] = 1;
    for (int k = 0; k + 1 < out.length; k++) {
      out[k + 1] = ((2 * k + 1) * x * out[k] - (k == 0 ? 0 : k * out[k - 1])) / (k + 1);
    }
  }

  private static double[][] legendrePowers(int count) {
    double[][] powers = new double[count][count];
    powers[0][0] = 1;
    for (int k = 0; k + 1 < count; k++) {
      for (int power = 0; power <= k + 1; power++) {
        double raised = power == 0 ? 0 : (2 * k + 1) * powers[k][power - 1];
        powers[k + 1][power] = (raised - (k == 0 ? 0 : k * powers[k - 1][power])) / (k + 1);
      }
    }
    return powers;
  }

  /** Fits the solved stages; the first mode is then the increment. */
  void fit(StageSolver solved, double h) {
    int top = table.stages - 1;
    for (int k = 0; k <= top - table.first; k++) {
      modeSums[k].apply(1, solved.unknowns, modes[k]);
    }
    if (table.first > 0) {
      // The explicit stage shows in the top mode alone, which makes the slope at the start right.
      Vectors.scale(top % 2 == 0 ? h : -h, solved.startSlope, modes[top]);
      for (int k = 0; k < top; k++) {
        Vectors.addScaled(modes[top], (top - k) % 2 == 0 ? -1 : 1, modes[k], modes[top]);
      }
      if (matrix != null) {
        matrix.filter(modes[top]);
      }
    }
  }

  /** Gives its terms to an interpolant whose ends are set. */
  void shape(Interpolant out) {
    double[][] terms = out.terms(termSums.length);
    for (int m = 0; m < termSums.length; m++) {
      termSums[m].apply(1, modes, terms[m]);
    }
  }
}
