package dev.odeon.internal.linear;

import dev.odeon.system.Sparsity;
import java.util.Arrays;
import org.ejml.data.DMatrixSparseCSC;
import org.ejml.sparse.csc.decomposition.lu.LuUpLooking_DSCC;
import org.ejml.sparse.csc.misc.TriangularSolver_DSCC;

/**
 * EJML's sparse LU of the matrix with its unknowns reordered. EJML always takes a column's largest
 * entry as the pivot, and each pivot off the diagonal spoils the order. So rows are scaled to one
 * size first: neither an equation's unit nor a long row then attracts the pivots.
 */
final class SparseLu implements Factors {
  private final int[] order;
  private final int[] slots;
  private final DMatrixSparseCSC matrix;
  private final LuUpLooking_DSCC lu = new LuUpLooking_DSCC(null);
  private final double[] rowScales;
  private final double[] work;

  /** Makes factors that eliminate unknown {@code order[k]} at step {@code k}. */
  SparseLu(Coordinates coordinates, int[] order) {
    this.order = order;
    int n = order.length;
    int[] position = FillReducingOrder.inverse(order);
    // The rows of the transpose are the columns that EJML stores.
    int[][] entriesOfColumn = Groups.of(coordinates.size(), n, e -> coordinates.columns[e]);
    Sparsity transpose =
        Sparsity.of(
            n,
            k ->
                Arrays.stream(entriesOfColumn[order[k]])
                    .map(entry -> position[coordinates.rows[entry]])
                    .toArray());
    slots = new int[coordinates.size()];
    Arrays.setAll(
        slots,
        e -> transpose.indexOf(position[coordinates.columns[e]], position[coordinates.rows[e]]));
    matrix = new DMatrixSparseCSC(n, n, transpose.size());
    matrix.nz_length = transpose.size();
    Arrays.setAll(matrix.col_idx, transpose::rowStart);
    Arrays.setAll(matrix.nz_rows, transpose::column);
    rowScales = new double[n];
    work = new double[n];
  }

  @Override
  public boolean factor(double[] entries) {
    double[] values = matrix.nz_values;
    Arrays.fill(values, 0);
    for (int entry = 0; entry < slots.length; entry++) {
      values[slots[entry]] += entries[entry];
    }
    Arrays.fill(rowScales, 0);
    for (int slot = 0; slot < values.length; slot++) {
      rowScales[matrix.nz_rows[slot]] += Math.abs(values[slot]);
    }
    for (int row = 0; row < rowScales.length; row++) {
      // A power of two, so that scaling rounds nothing.
      rowScales[row] = Math.scalb(1.0, -Math.getExponent(rowScales[row]));
    }
    for (int slot = 0; slot < values.length; slot++) {
      values[slot] *= rowScales[matrix.nz_rows[slot]];
    }
    return lu.decompose(matrix);
  }

  @Override
  public void solve(double[] b) {
    int[] stepOfRow = lu.getPinv();
    for (int row = 0; row < work.length; row++) {
      work[stepOfRow[row]] = b[order[row]] * rowScales[row];
    }
    TriangularSolver_DSCC.solveL(lu.getL(), work);
    TriangularSolver_DSCC.solveU(lu.getU(), work);
    for (int k = 0; k < work.length; k++) {
      b[order[k]] = work[k];
    }
  }

  /** Returns the number of entries in the last factors, with the diagonal counted once. */
  int size() {
    return lu.getL().nz_length + lu.getU().nz_length - work.length;
  }

  @Override
  public boolean isNegative() {
    boolean negative = false;
    DMatrixSparseCSC upper = lu.getU();
    int[] stepOfRow = lu.getPinv();
    Arrays.fill(work, 0);
    for (int k = 0; k < work.length; k++) {
      // A column ends with its pivot.
      negative ^= upper.nz_values[upper.col_idx[k + 1] - 1] < 0;
      // Each further member of a cycle of rows is one exchange.
      for (int row = stepOfRow[k]; work[k] == 0 && row != k; row = stepOfRow[row]) {
        work[row] = 1;
        negative = !negative;
      }
    }
    return negative;
  }
}
