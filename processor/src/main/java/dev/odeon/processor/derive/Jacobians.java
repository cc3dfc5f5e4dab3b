package dev.odeon.processor.derive;

import dev.odeon.annotations.Jacobian;
import dev.odeon.processor.graph.Graph;
import dev.odeon.processor.graph.Node;
import dev.odeon.processor.graph.Op;
import dev.odeon.processor.graph.Walks;
import dev.odeon.processor.read.Model;
import dev.odeon.processor.report.Message;
import dev.odeon.processor.report.Reporter;
import dev.odeon.system.Sparsity;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;

/** Finds the pattern of a model's Jacobian, and its entries. */
final class Jacobians {
  /** The most nodes that differentiation may visit or make, and the most entries. */
  static final int BUDGET = 400_000;

  /** Keeps the search for zero factors linear in the length of a product. */
  private static final int MOST_FACTORS = 8;

  private final Model model;
  private final Graph graph;
  private final Optional<List<Node>> rhs;
  private final Optional<List<Node>> byHand;
  private final Reporter reporter;
  private final Optional<Sparsity> sparsity;

  Jacobians(
      Model model,
      Graph graph,
      Optional<List<Node>> rhs,
      Optional<List<Node>> byHand,
      Reporter reporter) {
    this.model = model;
    this.graph = graph;
    this.rhs = rhs;
    this.byHand = byHand;
    this.reporter = reporter;
    boolean seen = model.jacobian().byHand().isPresent() ? byHand.isPresent() : rhs.isPresent();
    sparsity = seen ? pattern() : Optional.empty();
    sparsity.filter(pattern -> model.jacobian().isBanded()).ifPresent(this::checkBandwidths);
  }

  Optional<Sparsity> sparsity() {
    return sparsity;
  }

  Optional<List<Node>> entries() {
    if (model.jacobian().mode() == Jacobian.Mode.FINITE_DIFFERENCE || sparsity.isEmpty()) {
      return Optional.empty();
    }
    Sparsity pattern = sparsity.get();
    int n = pattern.dimension();
    int firstNode = graph.size();
    List<Node> entries = new ArrayList<>();
    for (int row = 0; row < n; row++) {
      IntFunction<Node> entryAt = row(row, n);
      for (int entry = pattern.rowStart(row); entry < pattern.rowStart(row + 1); entry++) {
        entries.add(entryAt.apply(pattern.column(entry)));
      }
      if (graph.size() - firstNode + entries.size() > BUDGET / 2) {
        return tooLarge();
      }
    }
    return Optional.of(List.copyOf(entries));
  }

  private IntFunction<Node> row(int row, int n) {
    if (byHand.isPresent()) {
      return column -> byHand.get().get(row * n + column);
    }
    Gradient gradient = new Gradient(graph, rhs.orElseThrow().get(row), Node.STATE);
    return column -> gradient.by(graph.state(column));
  }

  private Optional<Sparsity> pattern() {
    int n = model.state().size();
    List<int[]> rows = new ArrayList<>();
    long work = 0;
    for (int row = 0; row < n; row++) {
      BitSet columns = new BitSet();
      if (rhs.isPresent()) {
        List<Node> cone = Walks.cone(List.of(rhs.get().get(row)), Jacobians::mayVary);
        cone.stream()
            .filter(node -> node.op() == Op.STATE)
            .forEach(node -> columns.set(node.detail(Integer.class)));
        work += cone.size();
      }
      for (int column = 0; byHand.isPresent() && column < n; column++) {
        if (!byHand.get().get(row * n + column).is(0)) {
          columns.set(column);
        }
      }
      if (work > 2L * BUDGET) {
        return tooLarge();
      }
      rows.add(columns.stream().toArray());
    }
    return Optional.of(Sparsity.of(n, rows::get));
  }

  /** The zeros of a constant matrix leave no entries, though they are multiplied with. */
  private static boolean mayVary(Node node) {
    return node.dependsOn(Node.STATE) && !hasZeroFactor(node);
  }

  /** Java groups a product from the left, so its factors hang on that side. */
  private static boolean hasZeroFactor(Node product) {
    Node rest = product;
    for (int factor = 0; factor < MOST_FACTORS && rest.op() == Op.MULTIPLY; factor++) {
      if (rest.operand(0).is(0) || rest.operand(1).is(0)) {
        return true;
      }
      rest = rest.operand(0);
    }
    return false;
  }

  private <T> Optional<T> tooLarge() {
    if (model.jacobian().mode() == Jacobian.Mode.SYMBOLIC) {
      reporter.report(
          model.type(),
          Message.OPTION,
          "The Jacobian is too large to derive. Remove mode = SYMBOLIC, to have it differenced");
    } else {
      reporter.report(
          model.type(), Message.TOO_LARGE, "The Jacobian's code", BUDGET / 2, "it isn't generated");
    }
    return Optional.empty();
  }

  private void checkBandwidths(Sparsity pattern) {
    for (int row = 0; row < pattern.dimension(); row++) {
      for (int entry = pattern.rowStart(row); entry < pattern.rowStart(row + 1); entry++) {
        int column = pattern.column(entry);
        if (row - column > model.jacobian().lowerBandwidth()
            || column - row > model.jacobian().upperBandwidth()) {
          reporter.report(
              model.type(),
              Message.BANDWIDTH,
              model.state().name(row),
              model.state().name(column),
              pattern.lowerBandwidth(),
              pattern.upperBandwidth());
          return;
        }
      }
    }
  }
}
