package dev.odeon.processor.fuse;

import dev.odeon.processor.derive.Algebra;
import dev.odeon.processor.graph.Node;
import dev.odeon.processor.graph.Op;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;

/** Weighted sums of stage vectors, ordered so that the newest stage is needed last. */
final class Sums {
  /** The JIT compiler inlines only so many calls into a method, and each fused product is one. */
  private static final int MOST_FUSED = 160;

  private final Algebra with;
  private final boolean allFused;

  /** Prepares for a kernel with about so many products in its sums. */
  Sums(Algebra with, int products) {
    this.with = with;
    allFused = products <= MOST_FUSED;
  }

  /** Returns {@code base + factor Σ weights[j] stages[j]}. */
  List<Node> of(List<Node> base, Node factor, double[] weights, List<List<Node>> stages) {
    int newest = last(weights);
    List<Node> sum = new ArrayList<>(base);
    for (int j = 0; j <= newest; j++) {
      Node weight = with.multiply(weights[j], factor);
      for (int i = 0; i < sum.size(); i++) {
        sum.set(i, addProduct(sum.get(i), weight, stages.get(j).get(i), j == newest));
      }
    }
    return sum;
  }

  /** Returns {@code sum + a b}; one that is {@code urgent} delays all that follows. */
  Node addProduct(Node sum, Node a, Node b, boolean urgent) {
    if (a.is(1) || a.is(-1) || !(allFused || urgent)) {
      return with.add(sum, with.multiply(a, b));
    }
    return with.fma(a, b, sum);
  }

  /**
   * Returns {@code sum + size rate}. The rate's sign and fixed factor join the size, which is known
   * early.
   */
  Node addScaled(Node sum, Node size, Node rate) {
    if (rate.op() == Op.NEGATE) {
      return addScaled(sum, with.negate(size), rate.operand(0));
    }
    if (rate.op() == Op.MULTIPLY && rate.operand(0).isFixed()) {
      return addScaled(sum, with.multiply(size, rate.operand(0)), rate.operand(1));
    }
    return addProduct(sum, size, rate, false);
  }

  List<Node> zeros(int dimension) {
    return Collections.nCopies(dimension, with.real(0));
  }

  List<Node> plus(List<Node> a, List<Node> b) {
    return IntStream.range(0, a.size()).mapToObj(i -> with.add(a.get(i), b.get(i))).toList();
  }

  static int products(double[]... rows) {
    return (int)
        Arrays.stream(rows).flatMapToDouble(Arrays::stream).filter(weight -> weight != 0).count();
  }

  private static int last(double[] weights) {
    int j = weights.length - 1;
    while (j >= 0 && weights[j] == 0) {
      j--;
    }
    return j;
  }
}
