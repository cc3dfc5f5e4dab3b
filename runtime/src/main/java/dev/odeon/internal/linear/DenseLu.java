package dev.odeon.internal.linear;

import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.decomposition.lu.LUDecompositionAlt_DDRM;

/** EJML's dense LU with row pivoting. */
final class DenseLu implements Factors {
  private final Coordinates coordinates;
  private final DMatrixRMaj matrix;
  private final LUDecompositionAlt_DDRM lu = new LUDecompositionAlt_DDRM();

  DenseLu(Coordinates coordinates) {
    this.coordinates = coordinates;
    int n = coordinates.dimension;
    matrix = new DMatrixRMaj(n, n);
    lu.setExpectedMaxSize(n, n);
  }

  @Override
  public boolean factor(double[] entries) {
    int n = coordinates.dimension;
    matrix.zero();
    for (int entry = 0; entry < entries.length; entry++) {
      matrix.data[coordinates.rows[entry] * n + coordinates.columns[entry]] += entries[entry];
    }
    // EJML reports success on a singular matrix, and its own test depends on the scaling.
    lu.decompose(matrix);
    for (int row = 0; row < n; row++) {
      if (!Factors.isUsable(1 / lu.getLU().data[row * n + row])) {
        return false;
      }
    }
    return true;
  }

  @Override
  public void solve(double[] b) {
    lu._solveVectorInternal(b);
  }

  @Override
  public boolean isNegative() {
    boolean negative = false;
    int n = coordinates.dimension;
    for (int k = 0; k < n; k++) {
      negative ^= (lu.getLU().data[k * n + k] < 0) != (lu.getIndx()[k] != k);
    }
    return negative;
  }
}
