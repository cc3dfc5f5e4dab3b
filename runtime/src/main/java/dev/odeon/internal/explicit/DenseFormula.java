package dev.odeon.internal.explicit;

import dev.odeon.internal.support.Coefficients;
import dev.odeon.internal.support.Combination;
import dev.odeon.method.Interpolant;
import java.math.BigDecimal;
import org.jspecify.annotations.Nullable;

/**
 * A continuous extension, {@code y(t + θ h) = y + h Σ k[i] Σ w[i][m] θ^(m + 1)}, with the stages
 * that it needs beyond those of the step. The first of these is always the slope at the end. The
 * text is parsed when dense output is first wanted.
 */
final class DenseFormula {
  /** What is left of an exact zero after the rounding of the published digits. */
  private static final double NEGLIGIBLE = 1e-20;

  private final String extraNodes;
  private final String extraRows;
  private final String powerWeights;
  private volatile @Nullable Sums sums;

  /** The extra stages, and the weights of each of an {@link Interpolant}'s terms. */
  @SuppressWarnings("ArrayRecordComponent")
  record Sums(double[] extraNodes, Combination[] extraRows, Combination[] terms) {}

  DenseFormula(String powerWeights) {
    this("", "", powerWeights);
  }

  DenseFormula(String extraNodes, String extraRows, String powerWeights) {
    this.extraNodes = extraNodes;
    this.extraRows = extraRows;
    this.powerWeights = powerWeights;
  }

  Sums sums() {
    Sums known = sums;
    if (known == null) {
      known =
          new Sums(
              Coefficients.vector(extraNodes),
              Combination.ofRows(Coefficients.matrix(extraRows)),
              Combination.ofRows(termWeights()));
      sums = known;
    }
    return known;
  }

  /** Weights of powers reach 1e6 and cancel, so the basis is changed in exact arithmetic. */
  private double[][] termWeights() {
    BigDecimal[][] w = Coefficients.exactMatrix(powerWeights);
    int count = w[0].length - 1;
    double[][] weights = new double[count][w.length];
    for (int stage = 0; stage < w.length; stage++) {
      BigDecimal[] q = quotient(w[stage]);
      // Substitutes theta = (1 + s) / 2: a scaling, then a Taylor shift by 1.
      for (int m = 0; m < count; m++) {
        q[m] = q[m].multiply(new BigDecimal(Math.scalb(1.0, -m)));
      }
      for (int m = 0; m < count; m++) {
        for (int p = count - 2; p >= m; p--) {
          q[p] = q[p].add(q[p + 1]);
        }
        double weight = q[m].doubleValue();
        weights[m][stage] = Math.abs(weight) < NEGLIGIBLE ? 0 : weight;
      }
    }
    return weights;
  }

  /** Returns {@code (w(θ) - θ w(1)) / (θ (1 - θ))} by rising powers of θ. */
  private static BigDecimal[] quotient(BigDecimal[] w) {
    BigDecimal[] q = new BigDecimal[w.length - 1];
    BigDecimal tail = BigDecimal.ZERO;
    for (int m = q.length - 1; m >= 0; m--) {
      tail = tail.subtract(w[m + 1]);
      q[m] = tail;
    }
    return q;
  }
}
