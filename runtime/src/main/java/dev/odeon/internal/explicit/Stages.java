package dev.odeon.internal.explicit;

import dev.odeon.internal.support.Combination;
import dev.odeon.internal.support.Vectors;
import dev.odeon.method.Interpolant;
import dev.odeon.method.StepContext;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** The stages of one run: the general loop that computes them, and their dense output. */
final class Stages {
  /** The step's stages, then the slope at its end unless that is among them, then dense stages. */
  final double[][] k;

  /** The index of the slope at the end of the step. */
  final int end;

  private final StepContext context;
  private final Scheme scheme;
  private final double[] c;
  private final double[] point;
  private final DenseFormula.@Nullable Sums dense;

  Stages(Scheme scheme, StepContext context) {
    this.context = context;
    this.scheme = scheme;
    c = scheme.tableau.c();
    end = scheme.endsWithSlope ? c.length - 1 : c.length;
    DenseFormula formula = scheme.tableau.dense();
    dense = formula != null && context.interpolates() ? formula.sums() : null;
    int count = Math.max(end + 1, c.length + (dense == null ? 0 : dense.extraNodes().length));
    point = new double[context.dimension()];
    k = new double[count][];
    for (int i = 0; i < count; i++) {
      k[i] = new double[point.length];
    }
  }

  /** Computes the stages after the first, and the increment. */
  void step(double t, double[] y, double h, double[] increment) {
    Combination[] rows = scheme.rows;
    for (int i = 1; i < end; i++) {
      rows[i].addTo(y, h, k, point);
      context.rhs(t + c[i] * h, point, k[i]);
    }
    scheme.result.apply(h, k, increment);
    if (scheme.endsWithSlope) {
      evaluateEnd(t + h, y, increment);
    }
  }

  void evaluateEnd(double endTime, double[] y, double[] increment) {
    Vectors.addScaled(y, 1, increment, point);
    context.rhs(endTime, point, k[end]);
  }

  /** Makes the slope at the end the first stage of the next step. */
  void carryEnd() {
    double[] first = k[0];
    k[0] = k[end];
    k[end] = first;
  }

  /** Returns whether {@link #interpolate} can be called. */
  boolean hasDenseOutput() {
    return dense != null;
  }

  /** Shapes dense output from the step's stages, and the slope at its end if the formula has it. */
  void interpolate(double t, double[] y, double h, Interpolant out) {
    DenseFormula.Sums sums = Objects.requireNonNull(dense);
    double[] nodes = sums.extraNodes();
    for (int i = end + 1 - c.length; i < nodes.length; i++) {
      sums.extraRows()[i].addTo(y, h, k, point);
      context.rhs(t + nodes[i] * h, point, k[c.length + i]);
    }
    Combination[] weights = sums.terms();
    double[][] terms = out.terms(weights.length);
    for (int m = 0; m < weights.length; m++) {
      weights[m].apply(h, k, terms[m]);
    }
    // No error estimate has seen the extra stages, and one of them may have left the domain of f.
    if (nodes.length > 0 && Vectors.firstNotFinite(terms[weights.length - 1]) >= 0) {
      if (Vectors.firstNotFinite(k[end]) < 0) {
        out.hermite(k[0], k[end]);
      } else {
        out.terms(0);
      }
    }
  }
}
