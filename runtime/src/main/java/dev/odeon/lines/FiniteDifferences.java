package dev.odeon.lines;

import dev.odeon.internal.support.Require;
import java.util.Arrays;

/** Finite-difference weights of any order on any nodes. */
public final class FiniteDifferences {
  private FiniteDifferences() {}

  /**
   * Returns the weights {@code w} for which the sum of {@code w[j] * f(nodes[j])} is a derivative
   * of {@code f} at {@code x}, exactly so for polynomials of degree below the number of nodes. They
   * come from Fornberg's recurrence, which adds one node at a time to the Lagrange basis.
   *
   * @param derivative how often to differentiate; 0 gives the weights of interpolation
   * @param nodes more than {@code derivative} distinct points, in any order
   */
  public static double[] weights(int derivative, double x, double... nodes) {
    Require.atLeast("derivative", derivative, 0);
    Require.finite("x", x);
    Require.atLeast("the number of nodes", Require.present("nodes", nodes).length, derivative + 1L);
    // basis[j][k] is the k-th derivative at x of the Lagrange polynomial of node j.
    double[][] basis = new double[nodes.length][derivative + 1];
    basis[0][0] = 1;
    Require.finite("each of the nodes", nodes[0]);
    for (int i = 1; i < nodes.length; i++) {
      Require.finite("each of the nodes", nodes[i]);
      // A product of ratios, since the two products themselves overflow on wide stencils.
      double scale = 1 / (nodes[i] - nodes[i - 1]);
      for (int j = 0; j < i - 1; j++) {
        scale *= (nodes[i - 1] - nodes[j]) / (nodes[i] - nodes[j]);
      }
      timesLinear(basis[i - 1], x - nodes[i - 1], scale, basis[i]);
      for (int j = 0; j < i; j++) {
        if (nodes[i] == nodes[j]) {
          throw new IllegalArgumentException("nodes must differ, but hold " + nodes[i] + " twice");
        }
        timesLinear(basis[j], x - nodes[i], 1 / (nodes[j] - nodes[i]), basis[j]);
      }
    }
    return Arrays.stream(basis).mapToDouble(derivatives -> derivatives[derivative]).toArray();
  }

  /** Leibniz's rule for the product with a factor of slope {@code scale}; may work in place. */
  private static void timesLinear(double[] derivatives, double offset, double scale, double[] out) {
    for (int k = derivatives.length - 1; k > 0; k--) {
      out[k] = scale * (offset * derivatives[k] + k * derivatives[k - 1]);
    }
    out[0] = scale * offset * derivatives[0];
  }
}
