package dev.odeon.system;

import dev.odeon.internal.support.Require;
import java.util.Arrays;
import java.util.stream.IntStream;

/** A square matrix that keeps only its pattern's entries. Immutable. */
public final class ConstantMatrix {
  private final Sparsity pattern;
  private final double[] values;

  private ConstantMatrix(Sparsity pattern, double[] values) {
    Require.length("values", values, pattern.size());
    for (double value : values) {
      Require.finite("each entry of the matrix", value);
    }
    this.pattern = pattern;
    this.values = values;
  }

  /** Returns the matrix with the given entries, in the pattern's order. */
  public static ConstantMatrix of(Sparsity pattern, double[] values) {
    return new ConstantMatrix(pattern, values.clone());
  }

  /** Returns the matrix with the given rows. */
  public static ConstantMatrix of(double[][] rows) {
    int n = rows.length;
    for (double[] row : rows) {
      Require.length("each row of the matrix", row, n);
    }
    Sparsity pattern =
        Sparsity.of(n, i -> IntStream.range(0, n).filter(j -> rows[i][j] != 0).toArray());
    return new ConstantMatrix(
        pattern, Arrays.stream(rows).flatMapToDouble(Arrays::stream).filter(v -> v != 0).toArray());
  }

  /** Returns the matrix with the given diagonal. */
  public static ConstantMatrix diagonal(double... diagonal) {
    return of(Sparsity.banded(diagonal.length, 0, 0), diagonal);
  }

  /** Returns where the entries are. */
  public Sparsity sparsity() {
    return pattern;
  }

  /** Returns the value of an entry of the pattern. */
  public double value(int entry) {
    return values[entry];
  }

  /** Writes the product with {@code vector} into {@code out}, which must be another array. */
  public void multiply(double[] vector, double[] out) {
    for (int row = 0; row < pattern.dimension(); row++) {
      double sum = 0;
      for (int entry = pattern.rowStart(row); entry < pattern.rowStart(row + 1); entry++) {
        sum += values[entry] * vector[pattern.column(entry)];
      }
      out[row] = sum;
    }
  }
}
