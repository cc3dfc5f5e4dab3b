package dev.odeon.internal.implicit;

import static org.ejml.dense.row.CommonOps_DDRM.diag;
import static org.ejml.dense.row.CommonOps_DDRM.extract;
import static org.ejml.dense.row.CommonOps_DDRM.identity;
import static org.ejml.dense.row.CommonOps_DDRM.insert;
import static org.ejml.dense.row.CommonOps_DDRM.transpose;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.ejml.data.Complex_F64;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.ejml.dense.row.SingularOps_DDRM;
import org.ejml.dense.row.factory.DecompositionFactory_DDRM;

/**
 * {@code A⁻¹ = T R T⁻¹} for the implicit stages, where {@code R} is upper triangular but for blocks
 * {@code [α -β; β α]} on its diagonal. Newton's system then falls apart into one real system per
 * real eigenvalue and one complex system per pair, each with the Jacobian's own structure.
 *
 * <p>A basis of eigenvectors would make {@code R} diagonal, but loses half a digit per stage. Here
 * each block's columns of {@code T} are orthogonal to all others, as in the real Schur form.
 */
final class BlockTriangularForm {
  final double[][] triangle;

  /** {@code T⁻¹ B⁻¹}, from the residuals of all stages to the right-hand sides of the blocks. */
  final double[][] toBlocks;

  /** {@code B A⁻¹ T}, from the solutions of the blocks to the corrections of all stages. */
  final double[][] fromBlocks;

  private final boolean[] startsPair;

  BlockTriangularForm(double[][] coupling, double[] b, int first, int end) {
    int m = end - first;
    DMatrixRMaj weights = diag(Arrays.copyOfRange(b, first, end));
    DMatrixRMaj implicit = extract(new DMatrixRMaj(coupling), first, end, first, end);
    DMatrixRMaj inverse = inverse(product(implicit, weights));
    DMatrixRMaj basis = identity(m);
    DMatrixRMaj reduced = inverse;
    startsPair = new boolean[m];
    for (int k = 0; k < m; k += startsPair[k] ? 2 : 1) {
      DMatrixRMaj vectors = eigenvectorParts(extract(reduced, k, m, k, m));
      startsPair[k] = vectors.numCols == 2;
      insert(product(extract(basis, 0, m, k, m), completed(vectors)), basis, 0, k);
      reduced = product(inverse(basis), product(inverse, basis));
    }
    triangle = reduced.get2DData();
    DMatrixRMaj to = new DMatrixRMaj(m, b.length);
    insert(inverse(product(weights, basis)), to, 0, first);
    toBlocks = to.get2DData();
    DMatrixRMaj from = new DMatrixRMaj(b.length, m);
    insert(product(weights, product(inverse, basis)), from, first, 0);
    fromBlocks = from.get2DData();
  }

  /** Returns a real eigenvector, or the real and imaginary parts of a complex one, as columns. */
  private static DMatrixRMaj eigenvectorParts(DMatrixRMaj matrix) {
    int m = matrix.numRows;
    var eigenvalues = DecompositionFactory_DDRM.eig(m, false);
    check(eigenvalues.decompose(matrix.copy()));
    Complex_F64 value = eigenvalues.getEigenvalue(0);
    // The matrix less the eigenvalue, in the real form that acts on both parts.
    int parts = value.isReal() ? 1 : 2;
    DMatrixRMaj shifted = new DMatrixRMaj(parts * m, parts * m);
    for (int part = 0; part < parts; part++) {
      insert(matrix, shifted, part * m, part * m);
      for (int i = 0; i < m; i++) {
        shifted.add(part * m + i, part * m + i, -value.real);
        shifted.add(part * m + i, (parts - 1 - part) * m + i, (1 - 2 * part) * value.imaginary);
      }
    }
    var singular = DecompositionFactory_DDRM.svd(parts * m, parts * m, false, true, false);
    check(singular.decompose(shifted));
    DMatrixRMaj vector = SingularOps_DDRM.nullVector(singular, true, null);
    vector.reshape(parts, m, true);
    return transpose(vector, null);
  }

  /** Returns the columns followed by an orthonormal basis of their complement. */
  private static DMatrixRMaj completed(DMatrixRMaj columns) {
    var qr = DecompositionFactory_DDRM.qr(columns.numRows, columns.numCols);
    check(qr.decompose(columns.copy()));
    DMatrixRMaj basis = qr.getQ(null, false);
    insert(columns, basis, 0, 0);
    return basis;
  }

  private static DMatrixRMaj product(DMatrixRMaj left, DMatrixRMaj right) {
    return CommonOps_DDRM.mult(left, right, null);
  }

  private static DMatrixRMaj inverse(DMatrixRMaj matrix) {
    DMatrixRMaj inverse = matrix.copy();
    check(CommonOps_DDRM.invert(inverse));
    return inverse;
  }

  private static void check(boolean succeeded) {
    if (!succeeded) {
      throw new IllegalStateException("a Runge-Kutta matrix could not be decomposed");
    }
  }

  int size() {
    return triangle.length;
  }

  /** Returns the first row of each block. */
  int[] blockStarts() {
    return IntStream.range(0, size()).filter(k -> k == 0 || !startsPair[k - 1]).toArray();
  }

  boolean isPair(int start) {
    return startsPair[start];
  }

  double real(int start) {
    return triangle[start][start];
  }

  double imaginary(int start) {
    return startsPair[start] ? triangle[start + 1][start] : 0;
  }

  double modulus(int start) {
    return Math.hypot(real(start), imaginary(start));
  }
}
