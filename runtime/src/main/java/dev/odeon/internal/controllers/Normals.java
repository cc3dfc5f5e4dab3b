package dev.odeon.internal.controllers;

import dev.odeon.internal.support.RunContext;
import dev.odeon.internal.support.Vectors;
import dev.odeon.system.ConservedQuantity;
import dev.odeon.system.VectorField;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * The gradients of invariants at a point, as an orthonormal basis of the space that they span.
 * Gram-Schmidt with pivoting leaves out those that depend on the others, and unlike the normal
 * equations it doesn't square their condition.
 */
final class Normals {
  private static final double RELATIVE_STEP = Math.cbrt(Math.ulp(1.0));
  private static final double EXACT_DEPENDENCE = 1e-10;
  private static final double DIFFERENCED_DEPENDENCE = 1e-7;

  private final RunContext context;
  private final ConservedQuantity[] invariants;
  private final @Nullable VectorField[] gradients;
  private final double dependence;
  private final double[][] basis;
  private final double[][] overlaps;
  private final double[] lengths;
  private final double[] sensitivities;
  private final double[] distances;
  private final int[] pivots;
  private int rank;

  Normals(RunContext context, ConservedQuantity[] invariants) {
    this.context = context;
    this.invariants = invariants;
    int m = invariants.length;
    gradients = new VectorField[m];
    boolean exact = true;
    for (int k = 0; k < m; k++) {
      gradients[k] = invariants[k].gradient().orElse(null);
      exact &= gradients[k] != null;
    }
    dependence = exact ? EXACT_DEPENDENCE : DIFFERENCED_DEPENDENCE;
    basis = new double[m][context.dimension()];
    overlaps = new double[m][m];
    lengths = new double[m];
    sensitivities = new double[m];
    distances = new double[m];
    pivots = new int[m];
  }

  /** Takes the gradients at a point, and returns false if one isn't finite. */
  boolean update(double t, double[] point, double[] increment) {
    for (int k = 0; k < basis.length; k++) {
      double[] row = basis[k];
      VectorField gradient = gradients[k];
      if (gradient == null) {
        difference(invariants[k], t, point, increment, row);
      } else {
        Arrays.fill(row, 0);
        gradient.evaluate(t, point, row);
      }
      sensitivities[k] = 0;
      for (int i = 0; i < row.length; i++) {
        sensitivities[k] += Math.abs(row[i] * point[i]);
      }
      lengths[k] = Math.sqrt(dot(row, row));
      if (!Double.isFinite(lengths[k])) {
        return false;
      }
      Vectors.scale(lengths[k] > 0 ? 1 / lengths[k] : 0, row, row);
      pivots[k] = k;
    }
    orthonormalize();
    return true;
  }

  private void difference(
      ConservedQuantity invariant, double t, double[] point, double[] increment, double[] out) {
    for (int i = 0; i < point.length; i++) {
      double centre = point[i];
      // A variable that passes through zero shows its scale by how far it moved.
      double size = Math.max(Math.abs(centre), Math.abs(increment[i]));
      double step = RELATIVE_STEP * context.magnitude(i, size);
      double high = centre + step;
      double low = centre - step;
      point[i] = high;
      double above = invariant.value(t, point);
      point[i] = low;
      double below = invariant.value(t, point);
      point[i] = centre;
      // At the edge of the invariant's domain only one side exists.
      if (!Double.isFinite(below)) {
        low = centre;
        below = invariant.value(t, point);
      } else if (!Double.isFinite(above)) {
        high = centre;
        above = invariant.value(t, point);
      }
      out[i] = (above - below) / (high - low);
    }
  }

  private void orthonormalize() {
    for (rank = 0; rank < pivots.length; rank++) {
      int best = rank;
      double largest = 0;
      for (int k = rank; k < pivots.length; k++) {
        double length = Math.sqrt(dot(basis[pivots[k]], basis[pivots[k]]));
        if (length > largest) {
          largest = length;
          best = k;
        }
      }
      if (largest <= dependence) {
        return;
      }
      int pivot = pivots[best];
      pivots[best] = pivots[rank];
      pivots[rank] = pivot;
      overlaps[pivot][rank] = largest;
      Vectors.scale(1 / largest, basis[pivot], basis[pivot]);
      for (int k = rank + 1; k < pivots.length; k++) {
        double[] row = basis[pivots[k]];
        double overlap = dot(row, basis[pivot]);
        overlaps[pivots[k]][rank] = overlap;
        Vectors.addScaled(row, -overlap, basis[pivot], row);
      }
    }
  }

  /** Returns {@code Σ |y[i] dI/dy[i]|}, which scales the effect of the state's rounding. */
  double sensitivity(int invariant) {
    return sensitivities[invariant];
  }

  /** Returns the length of a gradient. */
  double length(int invariant) {
    return lengths[invariant];
  }

  /**
   * Adds to {@code increment} the shortest move that removes the residuals to first order. A
   * residual that is down to its {@code noise} causes no move, which a nearly dependent gradient
   * would magnify.
   */
  void correct(double[] residuals, double[] noise, double[] increment) {
    for (int k = 0; k < rank; k++) {
      int pivot = pivots[k];
      double left = residuals[pivot] / lengths[pivot];
      for (int before = 0; before < k; before++) {
        left -= overlaps[pivot][before] * distances[before];
      }
      boolean negligible =
          Math.abs(left) * lengths[pivot] <= noise[pivot] * (1 - overlaps[pivot][k]);
      distances[k] = negligible ? 0 : left / overlaps[pivot][k];
      Vectors.addScaled(increment, -distances[k], basis[pivot], increment);
    }
  }

  private static double dot(double[] u, double[] v) {
    double sum = 0;
    for (int i = 0; i < u.length; i++) {
      sum += u[i] * v[i];
    }
    return sum;
  }
}
