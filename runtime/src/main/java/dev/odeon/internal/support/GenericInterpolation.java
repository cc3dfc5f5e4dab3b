package dev.odeon.internal.support;

import dev.odeon.method.Interpolant;
import dev.odeon.method.StepContext;
import java.util.Arrays;

/**
 * Dense output for a method that has none, from the right-hand side alone: the cubic Hermite
 * polynomial, raised to the wanted order by Picard iterations. Each iteration evaluates {@code f}
 * along the present polynomial at one more Chebyshev point and integrates, which gains one order.
 * It is no use for stiff steps beyond order 4, since {@code f} magnifies errors there.
 */
public final class GenericInterpolation {
  private static final int HERMITE_NODES = 3;

  private final StepContext context;
  private final int nodes;
  private final double[] startSlope;
  private final double[] endSlope;
  private final double[] point;
  private final double[][] slopes;
  private final double[][][] weightsByNodes;

  /** Prepares for an error of {@code O(h^order)} within a step, that of the method's results. */
  public GenericInterpolation(StepContext context, int order) {
    this.context = context;
    int n = context.dimension();
    nodes = Math.max(HERMITE_NODES, Math.min(order, 16) - 1);
    startSlope = new double[n];
    endSlope = new double[n];
    point = new double[n];
    slopes = new double[nodes > HERMITE_NODES ? nodes : 0][n];
    weightsByNodes = new double[nodes + 1][][];
    for (int count = HERMITE_NODES + 1; count <= nodes; count++) {
      weightsByNodes[count] = weights(count);
    }
  }

  /** Shapes {@code out}, whose ends are set, for the step from {@code (t, y)}. */
  public void interpolate(double t, double[] y, double h, double[] increment, Interpolant out) {
    context.rhs(t, y, startSlope);
    Vectors.addScaled(y, 1, increment, point);
    context.rhs(t + h, point, endSlope);
    out.hermite(startSlope, endSlope);
    for (int count = HERMITE_NODES + 1; count <= nodes; count++) {
      Vectors.copy(startSlope, slopes[0]);
      Vectors.copy(endSlope, slopes[count - 1]);
      for (int j = 1; j < count - 1; j++) {
        double theta = (1 + node(j, count)) / 2;
        out.evaluate(theta, point);
        context.rhs(t + theta * h, point, slopes[j]);
      }
      double[][] terms = out.terms(count - 1);
      for (int m = 0; m < count - 1; m++) {
        Arrays.fill(terms[m], 0);
        for (int j = 0; j < count; j++) {
          Vectors.addScaled(terms[m], h * weightsByNodes[count][j][m], slopes[j], terms[m]);
        }
      }
    }
  }

  /** Turns values at the nodes into coefficients, by the algorithm of Björck and Pereyra. */
  public static void toPowers(double[] nodes, double[][] c) {
    int count = nodes.length;
    for (int k = 1; k < count; k++) {
      for (int j = count - 1; j >= k; j--) {
        Vectors.addScaled(c[j], -1, c[j - 1], c[j]);
        Vectors.scale(1 / (nodes[j] - nodes[j - k]), c[j], c[j]);
      }
    }
    for (int k = count - 2; k >= 0; k--) {
      for (int j = k; j < count - 1; j++) {
        Vectors.addScaled(c[j], -nodes[k], c[j + 1], c[j]);
      }
    }
  }

  private static double node(int j, int count) {
    return -Math.cos(Math.PI * j / (count - 1));
  }

  /** Row j holds the terms of the integral of the j-th Lagrange polynomial. */
  private static double[][] weights(int count) {
    double[][] weights = new double[count][];
    for (int j = 0; j < count; j++) {
      double[] lagrange = new double[count];
      lagrange[0] = 1;
      for (int other = 0; other < count; other++) {
        if (other != j) {
          double root = node(other, count);
          for (int m = count - 1; m >= 0; m--) {
            double lower = m == 0 ? 0 : lagrange[m - 1];
            lagrange[m] = (lower - root * lagrange[m]) / (node(j, count) - root);
          }
        }
      }
      // With s = 2 theta - 1, s^p less its chord is -4 theta (1 - theta) (s^(p-2) + s^(p-4) + ...).
      weights[j] = new double[count - 1];
      for (int power = 2; power <= count; power++) {
        double integrated = lagrange[power - 1] / (2 * power);
        for (int m = power - 2; m >= 0; m -= 2) {
          weights[j][m] -= 4 * integrated;
        }
      }
    }
    return weights;
  }
}
