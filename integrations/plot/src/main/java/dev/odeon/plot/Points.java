package dev.odeon.plot;

import java.util.Arrays;
import java.util.BitSet;
import java.util.function.DoubleUnaryOperator;

/** The points of a curve, in order. A NaN breaks the line. */
final class Points {
  final double[] x;
  final double[] y;

  Points(double[] x, double[] y) {
    this.x = x;
    this.y = y;
  }

  int size() {
    return x.length;
  }

  boolean isGap(int index) {
    return Double.isNaN(x[index]) || Double.isNaN(y[index]);
  }

  Points map(DoubleUnaryOperator ofX, DoubleUnaryOperator ofY) {
    return new Points(Arrays.stream(x).map(ofX).toArray(), Arrays.stream(y).map(ofY).toArray());
  }

  Points select(BitSet kept) {
    return new Points(
        kept.stream().mapToDouble(i -> x[i]).toArray(),
        kept.stream().mapToDouble(i -> y[i]).toArray());
  }
}
