package dev.odeon.internal.implicit;

import static java.math.BigDecimal.ONE;
import static java.math.BigDecimal.ZERO;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.Arrays;

/**
 * The Gauss, Radau or Lobatto rule of a family in 50 digits, and its Runge-Kutta matrix. The
 * Legendre polynomials {@code P[k](x)}, with {@code x = 2c - 1} and {@code k < s}, are orthogonal
 * under each rule, so every coefficient is a short sum and no linear system is solved.
 */
final class Quadrature {
  private static final MathContext DIGITS = new MathContext(50);
  private static final BigDecimal TWO = BigDecimal.valueOf(2);
  private static final BigDecimal HALF = new BigDecimal("0.5");
  private static final int NEWTON_ITERATIONS = 8;

  private final Family family;
  private final int stages;

  /** Row j holds {@code P[0]} to {@code P[s]} at node j. */
  private final BigDecimal[][] legendre;

  Quadrature(Family family, int stages) {
    this.family = family;
    this.stages = stages;
    legendre = new BigDecimal[stages][];
    Arrays.setAll(legendre, j -> legendreAt(root(j)));
  }

  double node(int j) {
    return round(preciseNode(j));
  }

  /** Returns {@code b[j]}, by Christoffel's formula. */
  double weight(int j) {
    BigDecimal sum = ZERO;
    for (int k = 0; k < stages; k++) {
      sum = sum.add(preciseMode(k, j).multiply(legendre[j][k], DIGITS));
    }
    return round(ONE.divide(sum, DIGITS));
  }

  /**
   * Returns the share of {@code b[j] v[j]} in the coefficient of {@code P[k]} in v's polynomial.
   */
  double mode(int k, int j) {
    return round(preciseMode(k, j));
  }

  /** Returns {@code a[i][j] / b[j]}. */
  double coupling(int i, int j) {
    return switch (family) {
      case GAUSS -> {
        // Symplectic means coupling(i, j) + coupling(j, i) = 1. The difference from 1 is exact, so
        // this holds in doubles too, and rounded coefficients cause no drift in invariants.
        yield i >= j ? round(collocation(i, j)) : 1 - round(collocation(j, i));
      }
      case RADAU_IIA, LOBATTO_IIIA -> round(collocation(i, j));
      case RADAU_IA, LOBATTO_IIIB -> round(ONE.subtract(collocation(j, i)));
      case LOBATTO_IIIC -> {
        // A multiple of P[s - 1] keeps lower degrees exact, and gives a[i][0] = b[0].
        BigDecimal top = legendre[j][stages - 1].multiply(legendre[0][stages - 1]);
        yield round(collocation(i, j).add(ONE.subtract(collocation(i, 0)).multiply(top)));
      }
    };
  }

  /** Integrates the j-th Lagrange polynomial up to node i, and divides by {@code b[j]}. */
  private BigDecimal collocation(int i, int j) {
    BigDecimal sum = preciseNode(i);
    for (int k = 1; k < stages; k++) {
      BigDecimal integral =
          legendre[i][k + 1]
              .subtract(legendre[i][k - 1])
              .divide(BigDecimal.valueOf(4L * k + 2), DIGITS);
      sum = sum.add(preciseMode(k, j).multiply(integral, DIGITS));
    }
    return sum;
  }

  private BigDecimal preciseNode(int j) {
    return legendre[j][1].add(ONE).multiply(HALF);
  }

  private BigDecimal preciseMode(int k, int j) {
    // Lobatto's rule is one degree short of integrating the square of the last polynomial.
    long inverseNorm = family.fixedNodes() == 2 && k == stages - 1 ? k : 2L * k + 1;
    return legendre[j][k].multiply(BigDecimal.valueOf(inverseNorm));
  }

  /** Returns the j-th zero of {@code P[s]}, {@code P[s] ± P[s - 1]} or {@code P[s] - P[s - 2]}. */
  private BigDecimal root(int j) {
    if (j == 0 && family.nodeAtStart) {
      return ONE.negate();
    }
    if (j == stages - 1 && family.nodeAtEnd) {
      return ONE;
    }
    int fixed = family.fixedNodes();
    BigDecimal share = fixed == 0 ? ZERO : BigDecimal.valueOf(family.nodeAtEnd ? -1 : 1);
    double angle = (j + (family.nodeAtStart ? 0.25 : 0.75)) / (stages + (1 - fixed) / 2.0);
    BigDecimal x = BigDecimal.valueOf(-Math.cos(Math.PI * angle));
    for (int iteration = 0; iteration < NEWTON_ITERATIONS; iteration++) {
      BigDecimal[] p = legendreAt(x);
      BigDecimal value = p[stages].add(share.multiply(p[stages - fixed]));
      BigDecimal slope = derivative(p, stages).add(share.multiply(derivative(p, stages - fixed)));
      x = x.subtract(value.divide(slope, DIGITS)).setScale(50, RoundingMode.HALF_EVEN);
    }
    return x;
  }

  private BigDecimal[] legendreAt(BigDecimal x) {
    BigDecimal[] p = new BigDecimal[stages + 1];
    p[0] = ONE;
    p[1] = x;
    for (int k = 1; k < stages; k++) {
      BigDecimal degree = BigDecimal.valueOf(k);
      BigDecimal raised = TWO.multiply(degree).add(ONE).multiply(x).multiply(p[k]);
      p[k + 1] = raised.subtract(degree.multiply(p[k - 1])).divide(degree.add(ONE), DIGITS);
    }
    return p;
  }

  private static BigDecimal derivative(BigDecimal[] p, int degree) {
    BigDecimal sum = ZERO;
    for (int k = degree - 1; k >= 0; k -= 2) {
      sum = sum.add(p[k].multiply(BigDecimal.valueOf(2L * k + 1)));
    }
    return sum;
  }

  /** Drops the last digits first, so that what is zero in exact arithmetic comes out as zero. */
  private static double round(BigDecimal value) {
    return value.setScale(40, RoundingMode.HALF_EVEN).doubleValue();
  }
}
