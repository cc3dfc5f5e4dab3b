package dev.odeon.lines;

/** A derivative by finite differences: one stencil for each node. */
final class DifferenceOperator implements LineOperator {
  private final Stencil[] rows;

  DifferenceOperator(Stencil[] rows) {
    this.rows = rows;
  }

  @Override
  public void apply(double[] values, int offset, double[] out, int outOffset, int stride) {
    for (int node = 0; node < rows.length; node++) {
      out[outOffset + node * stride] = rows[node].apply(values, offset, stride);
    }
  }

  @Override
  public int[] reach(int node) {
    return rows[node].indices;
  }
}
