package dev.odeon.internal.radau;

import dev.odeon.internal.support.Combination;
import dev.odeon.method.Interpolant;
import java.util.Arrays;

/**
 * The cubic {@code p} with {@code p(0) = 0} that takes the stage values {@code z[i]} at the Radau
 * nodes {@code θ = c[i]}, in the form of an {@link Interpolant}.
 */
final class Collocation {
  static final double[] NODES = {(4 - Math.sqrt(6)) / 10, (4 + Math.sqrt(6)) / 10, 1};

  /** Row m holds the weights of the stages in the term {@code c[m]}. */
  private static final double[][] TERM_WEIGHTS = termWeights();

  private static final Combination[] TERMS = Combination.ofRows(TERM_WEIGHTS);

  private Collocation() {}

  /** At the two inner nodes, {@code c[0] + c[1] s = (z - θ z[2]) / (θ (1 - θ))}, s = 2θ - 1. */
  private static double[][] termWeights() {
    double[][] weights = new double[2][3];
    for (int node = 0; node < 2; node++) {
      double theta = NODES[node];
      double other = 2 * NODES[1 - node] - 1;
      weights[1][node] = 1 / (theta * (1 - theta) * (2 * theta - 1 - other));
      weights[0][node] = -other * weights[1][node];
      weights[0][2] -= theta * weights[0][node];
      weights[1][2] -= theta * weights[1][node];
    }
    return weights;
  }

  /** Returns the weights of the stages in {@code -p'(0)}. */
  static Combination negatedStartSlope() {
    double[] weights = new double[3];
    Arrays.setAll(weights, j -> TERM_WEIGHTS[1][j] - TERM_WEIGHTS[0][j] - (j == 2 ? 1 : 0));
    return new Combination(weights);
  }

  static void interpolate(double[][] z, Interpolant out) {
    double[][] terms = out.terms(2);
    TERMS[0].apply(1, z, terms[0]);
    TERMS[1].apply(1, z, terms[1]);
  }

  /** Continues a step's polynomial to the nodes of a next step, {@code ratio} times as long. */
  static void extrapolate(double[][] z, double ratio, double[][] next) {
    for (int node = 0; node < 3; node++) {
      double theta = 1 + NODES[node] * ratio;
      mix(weight(0, theta), weight(1, theta), weight(2, theta) + theta - 1, z, next[node]);
    }
  }

  private static double weight(int stage, double theta) {
    double term = TERM_WEIGHTS[0][stage] + TERM_WEIGHTS[1][stage] * (2 * theta - 1);
    return theta * (1 - theta) * term;
  }

  /** {@code out = a v[0] + b v[1] + c v[2]}. */
  static void mix(double a, double b, double c, double[][] v, double[] out) {
    double[] first = v[0];
    double[] second = v[1];
    double[] third = v[2];
    for (int i = 0; i < out.length; i++) {
      out[i] = a * first[i] + b * second[i] + c * third[i];
    }
  }
}
