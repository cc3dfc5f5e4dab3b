package dev.odeon.processor.fuse;

import dev.odeon.processor.derive.Algebra;
import dev.odeon.processor.graph.Graph;
import dev.odeon.processor.graph.Node;
import dev.odeon.processor.graph.Op;
import dev.odeon.system.Sparsity;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;

/**
 * The factors {@code L D U} of {@code shift I - J} as expressions. The pivots are the diagonal's,
 * in the order that fills least (Markowitz, 1957), so they have to be checked at run time.
 */
final class SparseFactors {
  /** A pivot far below the shift has cancelled; one far above its own entry has swamped others. */
  private static final double SMALLEST_PIVOT = 1e-4;

  private static final double LARGEST_PIVOT = 1e7;

  private final Graph graph;
  private final Algebra with;
  private final Sums sums;
  private final Node[][] entries;
  private final Node[] inverses;
  private final List<Integer> order = new ArrayList<>();
  private Node sound;

  SparseFactors(Graph graph, Sums sums, Sparsity pattern, List<Node> jacobian, Node shift) {
    this.graph = graph;
    this.with = new Algebra(graph);
    this.sums = sums;
    int n = pattern.dimension();
    entries = new Node[n][n];
    inverses = new Node[n];
    for (int i = 0; i < n; i++) {
      for (int j = 0; j < n; j++) {
        entries[i][j] =
            pattern.indexOf(i, j) < 0 ? with.real(0) : jacobian.get(pattern.indexOf(i, j));
      }
    }
    Node[] diagonal = IntStream.range(0, n).mapToObj(i -> entries[i][i]).toArray(Node[]::new);
    sound = graph.constant(true);
    // The entries hold J - shift I, so that both elimination and substitution only add.
    IntStream.range(0, n).forEach(i -> entries[i][i] = with.subtract(entries[i][i], shift));
    Node[] shifted = IntStream.range(0, n).mapToObj(i -> entries[i][i]).toArray(Node[]::new);
    List<Integer> remaining = new ArrayList<>(IntStream.range(0, n).boxed().toList());
    while (!remaining.isEmpty()) {
      int k =
          remaining.stream()
              .min(Comparator.comparingLong(candidate -> fill(candidate, remaining)))
              .orElseThrow();
      remaining.remove(Integer.valueOf(k));
      Node size = with.math("abs", entries[k][k]);
      require(
          graph.binary(Op.AT_LEAST, size, with.multiply(SMALLEST_PIVOT, with.math("abs", shift))));
      if (!entries[k][k].equals(shifted[k])) {
        require(
            graph.binary(
                Op.AT_MOST,
                size,
                with.multiply(
                    LARGEST_PIVOT,
                    with.add(with.math("abs", shift), with.math("abs", diagonal[k])))));
      }
      eliminate(k, remaining);
    }
  }

  /** Returns the condition that the factors can be trusted. */
  Node isSound() {
    return sound;
  }

  /** Returns the solution of {@code (shift I - J) x = b}. */
  List<Node> solve(List<Node> b) {
    Node[] x = b.toArray(Node[]::new);
    int n = x.length;
    for (int p = 0; p < n; p++) {
      int i = order.get(p);
      for (int k : order.subList(0, p)) {
        x[i] = sums.addProduct(x[i], entries[i][k], x[k], false);
      }
    }
    for (int p = n - 1; p >= 0; p--) {
      int i = order.get(p);
      x[i] = with.multiply(x[i], inverses[i]);
      for (int later = n - 1; later > p; later--) {
        x[i] = sums.addProduct(x[i], entries[i][order.get(later)], x[order.get(later)], false);
      }
    }
    return List.of(x);
  }

  private long fill(int k, List<Integer> remaining) {
    return remaining.stream().filter(i -> i != k && !entries[i][k].is(0)).count()
        * remaining.stream().filter(j -> j != k && !entries[k][j].is(0)).count();
  }

  private void eliminate(int k, List<Integer> remaining) {
    order.add(k);
    inverses[k] = graph.name(with.divide(with.real(-1), entries[k][k]), "inversePivot");
    for (int i : remaining) {
      entries[i][k] = with.multiply(entries[i][k], inverses[k]);
      for (int j : remaining) {
        entries[i][j] = sums.addProduct(entries[i][j], entries[i][k], entries[k][j], false);
      }
    }
    for (int j : remaining) {
      entries[k][j] = with.multiply(entries[k][j], inverses[k]);
    }
  }

  private void require(Node condition) {
    sound = graph.binary(Op.AND, sound, condition);
  }
}
