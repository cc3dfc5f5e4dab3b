package dev.odeon.boundary;

import dev.odeon.internal.support.Vectors;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.ejml.dense.row.MatrixFeatures_DDRM;
import org.ejml.dense.row.NormOps_DDRM;
import org.ejml.dense.row.SingularOps_DDRM;
import org.ejml.dense.row.decomposition.TriangularSolver_DDRM;
import org.ejml.dense.row.factory.DecompositionFactory_DDRM;

/**
 * The linearized equations of multiple shooting, in unknowns that are scaled by their sizes:
 *
 * <pre>
 * G[k] δ[k] - δ[k + 1] + P[k] δp = -gap[k],    A δ[0] + B δ[last] + C δp = -conditions
 * </pre>
 *
 * <p>Orthogonal transformations eliminate the inner states one by one, in time linear in their
 * number. Multiplying the {@code G[k]} together would bring back the growth that the segments are
 * there to avoid. What remains, in both ends and the parameters, is solved by least squares.
 */
final class NewtonSystem {
  /** The part of the defects that one step may leave, if that spares it a weak direction. */
  private static final double POSTPONED = 0.3;

  /** A direction is weak if it asks for a move this long, or so many times the defects. */
  private static final double FAR = 0.05;

  private static final double DISPROPORTION = 1000;

  private final int n;
  private final double[] sizes;
  private final int last;

  // For each inner state: the rotation that isolates it, and the n rows that then determine it.
  private final List<DMatrixRMaj> rotations = new ArrayList<>();
  private final List<DMatrixRMaj> pivots = new ArrayList<>();
  private final List<DMatrixRMaj> couplings = new ArrayList<>();

  private final DMatrixRMaj orthonormalizing;
  private final double[] conditionSizes;
  private final DMatrixRMaj left;
  private final DMatrixRMaj right;
  private final double[] singularValues;

  /** The number of singular values, from the largest down, that corrections use. */
  private int rank;

  private final int fullRank;

  /**
   * Factors the equations.
   *
   * @param sizes those of the variables twice, then those of the other unknowns
   * @param negligible a singular value that the errors of integration could have made of zero
   */
  NewtonSystem(Sweep<?> sweep, DMatrixRMaj conditions, double[] sizes, double negligible) {
    this.sizes = sizes;
    last = sweep.runs.size();
    n = sweep.gaps.length / last;
    // Its columns are those of the first state, the latest one and the parameters.
    DMatrixRMaj carried = block(sweep, 0);
    for (int k = 1; k < last; k++) {
      carried = eliminate(carried, block(sweep, k));
    }
    // With orthonormal rows, the singular values show the problem's condition and not its growth.
    var qr = DecompositionFactory_DDRM.qr(sizes.length, n);
    qr.decompose(CommonOps_DDRM.transpose(carried, null));
    orthonormalizing = CommonOps_DDRM.transpose(qr.getR(null, true), null);
    TriangularSolver_DDRM.invertLower(orthonormalizing.data, n);
    var whole = new DMatrixRMaj(n + conditions.numRows, sizes.length);
    CommonOps_DDRM.insert(CommonOps_DDRM.transpose(qr.getQ(null, true), null), whole, 0, 0);
    conditionSizes = new double[conditions.numRows];
    for (int i = 0; i < conditionSizes.length; i++) {
      DMatrixRMaj row = CommonOps_DDRM.extractRow(conditions, i, null);
      double size = NormOps_DDRM.normF(row);
      conditionSizes[i] = size > 0 ? size : 1;
      CommonOps_DDRM.divide(row, conditionSizes[i]);
      CommonOps_DDRM.insert(row, whole, n + i, 0);
    }
    var svd = DecompositionFactory_DDRM.svd(true, true, true);
    boolean decomposed = !MatrixFeatures_DDRM.hasUncountable(whole) && svd.decompose(whole);
    int count = Math.min(whole.numRows, whole.numCols);
    left = decomposed ? svd.getU(null, true) : new DMatrixRMaj(count, whole.numRows);
    right = decomposed ? svd.getV(null, false) : new DMatrixRMaj(whole.numCols, count);
    singularValues = decomposed ? Arrays.copyOf(svd.getSingularValues(), count) : new double[count];
    SingularOps_DDRM.descendingOrder(left, true, singularValues, count, right, false);
    rank = (int) Arrays.stream(singularValues).filter(value -> value > negligible).count();
    fullRank = rank;
  }

  private DMatrixRMaj block(Sweep<?> sweep, int k) {
    double[][] byStart = sweep.runs.get(k).toInitialState();
    var block = new DMatrixRMaj(n, sizes.length);
    for (int i = 0; i < n; i++) {
      for (int j = 0; j < n; j++) {
        block.set(i, j, byStart[i][j] * sizes[j] / sizes[i]);
      }
      block.set(i, n + i, -1);
      for (int j = 2 * n; j < sizes.length; j++) {
        block.set(i, j, sweep.byExtra[k][j - 2 * n][i] * sizes[j] / sizes[i]);
      }
    }
    return block;
  }

  /** Joins two relations that share a state into one without it. */
  private DMatrixRMaj eliminate(DMatrixRMaj earlier, DMatrixRMaj later) {
    var shared = new DMatrixRMaj(2 * n, n);
    var rest = new DMatrixRMaj(2 * n, sizes.length);
    CommonOps_DDRM.insert(earlier, rest, 0, 0);
    CommonOps_DDRM.insert(later, rest, n, 0);
    for (int i = 0; i < 2 * n; i++) {
      for (int j = 0; j < n; j++) {
        int column = i < n ? n + j : j;
        shared.set(i, j, rest.get(i, column));
        rest.set(i, column, 0);
      }
    }
    var qr = DecompositionFactory_DDRM.qr(2 * n, n);
    qr.decompose(shared);
    DMatrixRMaj rotation = CommonOps_DDRM.transpose(qr.getQ(null, false), null);
    DMatrixRMaj rotated = CommonOps_DDRM.mult(rotation, rest, null);
    rotations.add(rotation);
    pivots.add(qr.getR(null, true));
    couplings.add(CommonOps_DDRM.extract(rotated, 0, n, 0, sizes.length));
    return CommonOps_DDRM.extract(rotated, n, 2 * n, 0, sizes.length);
  }

  /**
   * Leaves out the weakest directions while they hold little of the defects. Along a family of
   * orbits the singular value vanishes only at the solution; before that it would send the
   * iteration far off for no gain. A direction that is needed comes back once its defect is what
   * remains.
   */
  void postponeWeakDirections(double[] gaps, double[] conditions) {
    double[] parts = times(left, reduce(gaps, conditions, new double[gaps.length]));
    double defect = Math.sqrt(Vectors.dot(parts, parts));
    double allowance = POSTPONED * POSTPONED * defect * defect;
    double far = Math.min(FAR, DISPROPORTION * defect);
    while (rank > 1 && Math.abs(parts[rank - 1]) > far * singularValues[rank - 1]) {
      allowance -= parts[rank - 1] * parts[rank - 1];
      if (allowance < 0) {
        return;
      }
      rank--;
    }
  }

  /** Takes the postponed directions in again, and returns whether there were any. */
  boolean resumeWeakDirections() {
    boolean postponed = rank < fullRank;
    rank = fullRank;
    return postponed;
  }

  boolean isSingular() {
    return fullRank < singularValues.length;
  }

  /** Returns the largest of the scaled defects. */
  double residual(double[] gaps, double[] conditions) {
    double largest = 0;
    for (int k = 0; k < gaps.length; k++) {
      largest = Math.max(largest, Math.abs(gaps[k]) / sizes[k % n]);
    }
    for (int i = 0; i < conditions.length; i++) {
      largest = Math.max(largest, Math.abs(conditions[i]) / conditionSizes[i]);
    }
    return largest;
  }

  /** Returns the size of an unknown in the layout of {@link Segments}. */
  double size(int unknown) {
    int extra = unknown - (last + 1) * n;
    return sizes[extra < 0 ? unknown % n : 2 * n + extra];
  }

  /** Returns the right-hand side of the reduced equations, and writes those of the inner states. */
  private double[] reduce(double[] gaps, double[] conditions, double[] delta) {
    double[] pair = new double[2 * n];
    double[] carried = new double[n + conditions.length];
    for (int k = 0; k < last; k++) {
      for (int i = 0; i < n; i++) {
        pair[i] = carried[i];
        pair[n + i] = -gaps[k * n + i] / sizes[i];
      }
      double[] rotated = k == 0 ? pair : times(rotations.get(k - 1), pair);
      System.arraycopy(rotated, 0, delta, k * n, n);
      System.arraycopy(rotated, n, carried, 0, n);
    }
    System.arraycopy(times(orthonormalizing, Arrays.copyOf(carried, n)), 0, carried, 0, n);
    for (int i = 0; i < conditions.length; i++) {
      carried[n + i] = -conditions[i] / conditionSizes[i];
    }
    return carried;
  }

  /** Returns the scaled correction of all unknowns for the given defects. */
  double[] correction(double[] gaps, double[] conditions) {
    double[] delta = new double[(last - 1) * n + sizes.length];
    double[] parts = times(left, reduce(gaps, conditions, delta));
    Arrays.setAll(parts, i -> i < rank ? parts[i] / singularValues[i] : 0);
    double[] ends = times(right, parts);
    System.arraycopy(ends, 0, delta, 0, n);
    System.arraycopy(ends, n, delta, last * n, ends.length - n);
    for (int k = last - 1; k > 0; k--) {
      double[] inner = times(couplings.get(k - 1), ends);
      for (int i = 0; i < n; i++) {
        inner[i] = delta[k * n + i] - inner[i];
      }
      TriangularSolver_DDRM.solveU(pivots.get(k - 1).data, inner, n);
      System.arraycopy(inner, 0, delta, k * n, n);
      System.arraycopy(inner, 0, ends, n, n);
    }
    return delta;
  }

  private static double[] times(DMatrixRMaj matrix, double[] vector) {
    return CommonOps_DDRM.mult(matrix, new DMatrixRMaj(vector), null).data;
  }
}
