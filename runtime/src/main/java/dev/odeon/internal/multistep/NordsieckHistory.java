package dev.odeon.internal.multistep;

import dev.odeon.internal.support.Vectors;
import dev.odeon.method.Interpolant;
import dev.odeon.method.Memory;
import dev.odeon.method.StepContext;
import java.util.Arrays;

/**
 * The polynomial through a method's past, as its terms {@code z[j] = scale^j y^(j) / j!} at the
 * newest point. The state itself is the caller's, so all results are increments. The column after
 * the last holds the correction of the step in progress.
 */
final class NordsieckHistory {
  private static final double[][] BINOMIALS = binomials();

  private final double[][] z;
  private final double[] powers = new double[StepPolynomial.SIZE];
  private final double[] weights = new double[StepPolynomial.SIZE];
  private final double[][] termWeights = new double[StepPolynomial.SIZE][StepPolynomial.SIZE];
  private final StepPolynomial polynomial = new StepPolynomial();
  private int order = 1;
  private double scale;

  NordsieckHistory(int maxOrder, int dimension) {
    z = new double[maxOrder + 2][];
    Arrays.setAll(z, j -> new double[j == 0 ? 0 : dimension]);
  }

  int order() {
    return order;
  }

  double[] correction() {
    return z[order + 1];
  }

  double[] lastTerm() {
    return z[order];
  }

  /** Becomes the tangent at {@code (t, y)}. */
  void start(StepContext context, double t, double[] y, double h) {
    order = 1;
    // A scale of 1 would overflow the ratio to a huge step, and a subnormal one would lose digits.
    scale = Math.max(Math.abs(h), 1e-100);
    context.rhs(t, y, z[1]);
    Vectors.scale(scale, z[1], z[1]);
  }

  /** Writes the change over {@code span} from the newest point, and the slope there times span. */
  void predict(double span, double[] change, double[] scaledSlope) {
    raiseToPowers(span / scale);
    for (int j = 1; j <= order; j++) {
      weights[j] = j * powers[j];
    }
    Columns.combine(powers, z, 1, order, change);
    Columns.combine(weights, z, 1, order, scaledSlope);
  }

  /** Writes the change over a step of size {@code h} that starts {@code lead} after that point. */
  void change(double lead, double h, double[] out) {
    raiseToPowers(lead / scale);
    double size = h / scale;
    double end = (lead + h) / scale;
    // Differences of powers, in a form that keeps its digits however short the step.
    weights[0] = 0;
    for (int j = 1; j <= order; j++) {
      weights[j] = end * weights[j - 1] + size * powers[j - 1];
    }
    Columns.combine(weights, z, 1, order, out);
  }

  /**
   * Moves the newest point on by {@code span} and adds {@code l[j]} times the correction to term j:
   * eqs. (2.47), (2.7) and (2.19) of Byrne and Hindmarsh in one pass over each column.
   */
  void advance(double span, double[] l) {
    raiseToPowers(span / scale);
    scale = span;
    for (int j = 1; j <= order; j++) {
      double[] binomials = BINOMIALS[j];
      for (int k = j; k <= order; k++) {
        weights[k] = binomials[k] * powers[k];
      }
      weights[order + 1] = l[j];
      Columns.combine(weights, z, j, order + 1, z[j]);
    }
  }

  /** Takes {@code term} as a further term, by way of the neutral polynomial of that degree. */
  void raise(double[] term, double[] neutral) {
    order++;
    Vectors.copy(term, z[order]);
    addLastTerm(1, neutral);
  }

  /** Drops the last term, by way of the neutral polynomial of its degree. */
  void lower(double[] neutral) {
    addLastTerm(-1, neutral);
    order--;
  }

  /** Shapes the dense output of a step from {@code lead} to {@code lead + h}. */
  void interpolate(double lead, double h, double[] l, Interpolant out) {
    double span = lead + h;
    polynomial.set(1);
    for (int j = 1; j <= order; j++) {
      polynomial.multiply(lead / scale, span / scale);
      polynomial.writeTerms(termWeights, j);
    }
    polynomial.set(l[order]);
    for (int j = order - 1; j >= 0; j--) {
      polynomial.multiply(-h / span, 0);
      polynomial.add(l[j]);
    }
    polynomial.writeTerms(termWeights, order + 1);
    double[][] terms = out.terms(order - 1);
    for (int m = 0; m < order - 1; m++) {
      Columns.combine(termWeights[m], z, m + 2, order + 1, terms[m]);
    }
  }

  void keep(Memory memory) {
    memory.keep(z);
    order = memory.keep(order);
    scale = memory.keep(scale);
  }

  private void addLastTerm(double sign, double[] neutral) {
    for (int j = 1; j < order; j++) {
      Vectors.addScaled(z[j], sign * neutral[j], z[order], z[j]);
    }
  }

  private void raiseToPowers(double ratio) {
    powers[0] = 1;
    for (int j = 1; j <= order; j++) {
      powers[j] = powers[j - 1] * ratio;
    }
  }

  /** Entry [j][k] is k choose j. */
  private static double[][] binomials() {
    double[][] table = new double[StepPolynomial.SIZE][StepPolynomial.SIZE];
    Arrays.fill(table[0], 1);
    for (int j = 1; j < table.length; j++) {
      for (int k = j; k < table.length; k++) {
        table[j][k] = table[j][k - 1] + table[j - 1][k - 1];
      }
    }
    return table;
  }
}
