package dev.odeon.internal.linear;

import java.util.Arrays;

/**
 * A complex sparse system as a real one of twice the size, in which {@code x + iy} is the block
 * {@code [x -y; y x]}. The two parts of an unknown stay neighbours, so the order keeps its merit.
 */
final class ComplexSparseLu implements ComplexFactors {
  private final SparseLu lu;
  private final double[] entries;
  private final double[] work;

  ComplexSparseLu(Coordinates coordinates, int[] order) {
    int[] rows = new int[4 * coordinates.size()];
    int[] columns = new int[rows.length];
    Arrays.setAll(rows, e -> 2 * coordinates.rows[e / 4] + e / 2 % 2);
    Arrays.setAll(columns, e -> 2 * coordinates.columns[e / 4] + e % 2);
    int[] pairedOrder = new int[2 * order.length];
    Arrays.setAll(pairedOrder, k -> 2 * order[k / 2] + k % 2);
    lu = new SparseLu(new Coordinates(pairedOrder.length, rows, columns), pairedOrder);
    entries = new double[rows.length];
    work = new double[pairedOrder.length];
  }

  @Override
  public boolean factor(double[] real, double[] imaginary) {
    for (int e = 0; e < real.length; e++) {
      entries[4 * e] = real[e];
      entries[4 * e + 1] = -imaginary[e];
      entries[4 * e + 2] = imaginary[e];
      entries[4 * e + 3] = real[e];
    }
    return lu.factor(entries);
  }

  @Override
  public void solve(double[] real, double[] imaginary) {
    for (int i = 0; i < real.length; i++) {
      work[2 * i] = real[i];
      work[2 * i + 1] = imaginary[i];
    }
    lu.solve(work);
    for (int i = 0; i < real.length; i++) {
      real[i] = work[2 * i];
      imaginary[i] = work[2 * i + 1];
    }
  }
}
