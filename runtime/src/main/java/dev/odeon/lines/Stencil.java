package dev.odeon.lines;

/** A weighted sum of some elements of an array. */
final class Stencil {
  final int[] indices;
  final double[] weights;

  Stencil(int[] indices, double[] weights) {
    this.indices = indices;
    this.weights = weights;
  }

  /** Returns the sum, where index {@code i} stands for element {@code offset + i * stride}. */
  double apply(double[] values, int offset, int stride) {
    double sum = 0;
    for (int k = 0; k < indices.length; k++) {
      sum += weights[k] * values[offset + indices[k] * stride];
    }
    return sum;
  }
}
