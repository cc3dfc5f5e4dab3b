package dev.odeon.internal.implicit;

import dev.odeon.internal.support.Combination;
import dev.odeon.internal.support.Vectors;
import dev.odeon.method.StepContext;
import java.util.Arrays;
import java.util.stream.DoubleStream;
import org.jspecify.annotations.Nullable;

/**
 * Judges a step by the defect {@code h (f(t, u) - M u')} of its polynomial: in the widest gap
 * between the nodes, and at each end that is no stage, so that a jump in {@code f} can't hide
 * there. The filter turns a stiff component of the defect into the error that causes it, as Hairer
 * and Wanner's estimate for RADAU5 does. So the dense output is within tolerance too.
 */
final class Defects {
  private final StepContext context;
  private final @Nullable NewtonMatrix matrix;
  private final double[] probes;
  private final Combination[] offsets;
  private final Combination[] slopes;
  private final int stages;
  private final double share;
  private final double[] point;
  private final double[] defect;
  private final double[] endSlope;

  Defects(ImplicitTable table, StepContext context, @Nullable NewtonMatrix matrix) {
    this.context = context;
    this.matrix = matrix;
    probes = probes(table);
    stages = table.stages;
    int s = stages;
    offsets = new Combination[probes.length];
    slopes = new Combination[probes.length];
    for (int probe = 0; probe < probes.length; probe++) {
      double[] p = new double[s + 1];
      StagePolynomial.legendre(2 * probes[probe] - 1, p);
      double[] integrals = new double[s];
      integrals[0] = probes[probe];
      for (int k = 1; k < s; k++) {
        integrals[k] = (p[k + 1] - p[k - 1]) / (4 * k + 2);
      }
      offsets[probe] = new Combination(integrals);
      slopes[probe] = new Combination(Arrays.copyOf(p, s));
    }
    share = 1 / (matrix == null ? table.form.modulus(0) : matrix.filterModulus());
    point = new double[context.dimension()];
    defect = new double[context.dimension()];
    endSlope = new double[context.dimension()];
  }

  private static double[] probes(ImplicitTable table) {
    DoubleStream.Builder probes = DoubleStream.builder();
    if (table.stages > 1) {
      int after = table.stages / 2;
      probes.add((table.c[after - 1] + table.c[after]) / 2);
    }
    // Only in Lobatto IIIA is the first stage the start itself. Without this probe, the others are
    // the very zeros of the defect that Radau IA(3) and Lobatto IIIC(4) have on a linear system.
    if (table.first == 0) {
      probes.add(0);
    }
    // The end of Lobatto IIIB is a node, but its stage there is not the result.
    if (!table.family.nodeAtEnd || table.end < table.stages) {
      probes.add(1);
    }
    return probes.build().toArray();
  }

  /** Returns the scaled error of the step whose polynomial has these modes. */
  double estimate(double t, double[] y, double h, double[][] modes) {
    double error = 0;
    for (int probe = 0; probe < probes.length; probe++) {
      offsets[probe].addTo(y, 1, modes, point);
      context.rhs(t + probes[probe] * h, point, defect);
      Vectors.scale(h, defect, defect);
      slopes[probe].apply(1, modes, point);
      if (matrix == null) {
        Vectors.addScaled(defect, -1, point, defect);
      } else {
        matrix.subtractMassTimes(point, defect);
        matrix.filter(defect);
      }
      error = Math.max(error, share * context.errorNorm(defect, y, modes[0]));
    }
    return matrix == null || !(error <= 1)
        ? error
        : Math.max(error, hiddenError(matrix, t, y, h, modes));
  }

  /** Neither the iteration nor the filter sees an error where the Jacobian is far too stiff. */
  private double hiddenError(
      NewtonMatrix newton, double t, double[] y, double h, double[][] modes) {
    Vectors.addScaled(y, 1, modes[0], point);
    context.rhs(t + h, point, endSlope);
    Vectors.scale(h, endSlope, defect);
    // Every Legendre polynomial ends at 1.
    for (int k = 0; k < stages; k++) {
      newton.subtractMassTimes(modes[k], defect);
    }
    newton.filter(defect);
    Vectors.scale(share, defect, defect);
    return newton.hiddenError(t + h, point, endSlope, defect, y, modes[0]);
  }
}
