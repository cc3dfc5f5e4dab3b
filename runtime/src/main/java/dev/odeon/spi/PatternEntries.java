package dev.odeon.spi;

import dev.odeon.system.MatrixEntries;
import dev.odeon.system.Sparsity;
import java.util.Arrays;

/** Puts entries where a pattern keeps them. */
final class PatternEntries implements MatrixEntries {
  private final Sparsity pattern;
  private double[] values = {};

  PatternEntries(Sparsity pattern) {
    this.pattern = pattern;
  }

  void begin(double[] out) {
    values = out;
    Arrays.fill(out, 0);
  }

  @Override
  public void set(int row, int column, double value) {
    int n = pattern.dimension();
    int entry =
        row < 0 || row >= n || column < 0 || column >= n ? -1 : pattern.indexOf(row, column);
    if (entry >= 0) {
      values[entry] = value;
    } else if (value != 0) {
      throw new IllegalArgumentException(
          "the Jacobian sets entry ["
              + row
              + "]["
              + column
              + "], which lies outside its size, bandwidths or pattern");
    }
  }
}
