package dev.odeon.internal.explicit;

import dev.odeon.internal.support.Require;
import dev.odeon.internal.support.Vectors;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;

/**
 * Checks weights against Butcher's order conditions: {@code b · Φ(τ) = 1 / γ(τ)} for each rooted
 * tree τ with no more nodes than the order.
 */
final class OrderConditions {
  /** That of the longest published tables; it takes 53,272 trees. */
  static final int HIGHEST_ORDER = 14;

  /** Relative to the terms of a sum. It admits a table that is printed to 13 digits. */
  static final double TOLERANCE = 1e-11;

  private final double[][] a;
  private final List<Tree> trees = new ArrayList<>();

  /** Entry p is the index of the first tree with more than p nodes. */
  private final int[] ends = new int[HIGHEST_ORDER + 1];

  /**
   * A tree by its elementary weights.
   *
   * @param grafted {@code A Φ}, the factor that it brings to a root that it hangs from
   * @param lastBranch the highest index among the subtrees of its root
   */
  @SuppressWarnings("ArrayRecordComponent")
  private record Tree(double[] phi, double[] grafted, double gamma, int lastBranch) {}

  private OrderConditions(double[][] a) {
    this.a = a;
  }

  /** Throws unless the weights, whose argument has the given name, reach the order. */
  static void require(String name, double[][] a, double[] weights, int order) {
    Require.within("order", order, 1, HIGHEST_ORDER);
    var conditions = new OrderConditions(a);
    for (int nodes = 1; nodes <= order; nodes++) {
      for (Tree tree : conditions.grow(nodes)) {
        double sum = 0;
        double size = 0;
        for (int i = 0; i < weights.length; i++) {
          sum += weights[i] * tree.phi[i];
          size += Math.abs(weights[i] * tree.phi[i]);
        }
        if (!(Math.abs(sum - 1 / tree.gamma) <= TOLERANCE * size)) {
          throw new IllegalArgumentException(
              String.format(
                  Locale.ROOT,
                  "%s has order %d, not %d: a condition of order %d gives %s instead of 1/%.0f."
                      + " Check the coefficients, and give them to full precision",
                  name,
                  nodes - 1,
                  order,
                  nodes,
                  sum,
                  tree.gamma));
        }
      }
    }
  }

  /** Makes each tree once, by hanging branches from a root in the order of their indices. */
  private List<Tree> grow(int nodes) {
    if (nodes == 1) {
      double[] ones = new double[a.length];
      Arrays.fill(ones, 1);
      add(ones, 1, 0);
    }
    for (int trunkNodes = 1; trunkNodes < nodes; trunkNodes++) {
      int branchNodes = nodes - trunkNodes;
      for (int u = ends[trunkNodes - 1]; u < ends[trunkNodes]; u++) {
        Tree trunk = trees.get(u);
        for (int v = Math.max(ends[branchNodes - 1], trunk.lastBranch);
            v < ends[branchNodes];
            v++) {
          Tree branch = trees.get(v);
          double[] phi = new double[a.length];
          Arrays.setAll(phi, i -> trunk.phi[i] * branch.grafted[i]);
          add(phi, trunk.gamma / trunkNodes * branch.gamma * nodes, v);
        }
      }
    }
    ends[nodes] = trees.size();
    return trees.subList(ends[nodes - 1], ends[nodes]);
  }

  private void add(double[] phi, double gamma, int lastBranch) {
    double[] grafted = new double[a.length];
    Arrays.setAll(grafted, i -> Vectors.dot(a[i], phi));
    trees.add(new Tree(phi, grafted, gamma, lastBranch));
  }
}
