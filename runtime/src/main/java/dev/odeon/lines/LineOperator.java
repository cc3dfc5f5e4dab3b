package dev.odeon.lines;

/** A derivative along one line of a grid. Immutable, and safe to use from several threads. */
interface LineOperator {
  /** Differentiates the values that lie {@code stride} apart, into the like places of out. */
  void apply(double[] values, int offset, double[] out, int outOffset, int stride);

  /** Returns the nodes of the line on which the derivative at a node depends. */
  int[] reach(int node);
}
