package dev.odeon.internal.controllers;

import dev.odeon.internal.support.Vectors;
import dev.odeon.method.Interpolant;
import dev.odeon.method.Stepper;
import java.util.Arrays;

/**
 * One polynomial through the dense output of two half steps, sampled at Chebyshev points. It never
 * evaluates {@code f}, so it is as good on stiff steps as the wrapped method's own.
 */
final class JoinedHalves {
  private static final int MAX_DEGREE = 20;

  private final Interpolant half;
  private final double[] nodes;
  private final double[][] samples;
  private final boolean quadratic;
  private boolean shaped;

  JoinedHalves(int dimension, int order) {
    int degree = Math.min(MAX_DEGREE, order + order % 2);
    half = new Interpolant(dimension);
    nodes = new double[degree - 1];
    Arrays.setAll(nodes, j -> Math.sin(Math.PI * (j + 1 - degree / 2.0) / degree));
    samples = new double[nodes.length][dimension];
    quadratic = degree == 2;
  }

  void sampleFirst(Stepper inner, double t, double[] y, double h, double[] increment) {
    shaped = true;
    shape(inner, t, y, h, increment);
    for (int j = 0; j <= nodes.length / 2; j++) {
      half.evaluate(1 + nodes[j], samples[j]);
    }
  }

  void sampleSecond(Stepper inner, double t, double[] y, double h, double[] increment) {
    shape(inner, t, y, h, increment);
    for (int j = nodes.length / 2 + 1; j < nodes.length; j++) {
      half.evaluate(nodes[j], samples[j]);
    }
  }

  private void shape(Stepper inner, double t, double[] y, double h, double[] increment) {
    half.begin(y, h, increment);
    // A parabola takes only the point between the halves.
    shaped &= quadratic || inner.interpolate(t, y, h, increment, half);
  }

  /** Writes the terms, or returns false if the wrapped method has no dense output. */
  boolean join(double[] y, double[] first, double[] second, Interpolant out) {
    if (!shaped) {
      return false;
    }
    int count = nodes.length;
    double[][] c = out.terms(count);
    for (int j = 0; j < count; j++) {
      double theta = (1 + nodes[j]) / 2;
      for (int i = 0; i < y.length; i++) {
        c[j][i] = (samples[j][i] - y[i] - theta * (first[i] + second[i])) / (theta * (1 - theta));
      }
    }
    // Divided differences, then from Newton's form to powers: the Björck-Pereyra algorithm.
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
    return true;
  }
}
