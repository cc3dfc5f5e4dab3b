package dev.odeon.processor.derive;

import dev.odeon.processor.graph.Graph;
import dev.odeon.processor.graph.Node;
import dev.odeon.processor.graph.Op;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.IntStream;

/**
 * Solves a part {@code g} that is affine in the variables it changes. With {@code A} its constant
 * derivative by those, the change over a time {@code h} is {@code h φ(hA) g(y)}, where {@code φ(z)
 * = (exp(z) - 1) / z}.
 */
final class ExactFlows {
  private static final int LARGEST_BLOCK = 64;

  private final Graph graph;
  private final Algebra with;
  private final List<Node> field;
  private final Map<Integer, Gradient> rows = new TreeMap<>();

  private ExactFlows(Graph graph, List<Node> field) {
    this.graph = graph;
    this.with = new Algebra(graph);
    this.field = field;
  }

  static Optional<Derivation.Flow> of(Graph graph, List<Node> field) {
    BitSet changed = new BitSet();
    IntStream.range(0, field.size()).filter(i -> !field.get(i).is(0)).forEach(changed::set);
    return Linearity.isAffine(field, changed)
        ? new ExactFlows(graph, field).solve(changed)
        : Optional.empty();
  }

  private Optional<Derivation.Flow> solve(BitSet changed) {
    changed.stream().forEach(i -> rows.put(i, new Gradient(graph, field.get(i), Node.STATE)));
    List<List<Integer>> blocks = blocks();
    if (blocks.stream().allMatch(this::hasClosedForm)) {
      List<Node> increment = new ArrayList<>(Collections.nCopies(field.size(), with.real(0)));
      blocks.forEach(block -> closedForm(block, increment));
      return Optional.of(new Derivation.ClosedFlow(List.copyOf(increment)));
    }
    if (blocks.stream().anyMatch(block -> block.size() > LARGEST_BLOCK)) {
      return Optional.empty();
    }
    List<Node> entries = new ArrayList<>();
    blocks.forEach(block -> block.forEach(i -> block.forEach(j -> entries.add(entry(i, j)))));
    return Optional.of(new Derivation.MatrixFlow(blocks, List.copyOf(entries)));
  }

  /** Returns the groups of changed variables that drive each other. */
  private List<List<Integer>> blocks() {
    Map<Integer, Set<Integer>> groups = new TreeMap<>();
    rows.keySet().forEach(i -> groups.put(i, new TreeSet<>(Set.of(i))));
    rows.forEach(
        (i, row) ->
            row.all().keySet().stream()
                .filter(leaf -> leaf.op() == Op.STATE)
                .forEach(
                    leaf -> {
                      Set<Integer> own = Objects.requireNonNull(groups.get(i));
                      Set<Integer> other = groups.get(leaf.detail(Integer.class));
                      if (other != null && !other.contains(i)) {
                        other.addAll(own);
                        own.forEach(member -> groups.put(member, other));
                      }
                    }));
    return groups.entrySet().stream()
        .filter(group -> group.getValue().iterator().next().equals(group.getKey()))
        .map(group -> List.copyOf(group.getValue()))
        .toList();
  }

  private boolean hasClosedForm(List<Integer> block) {
    return block.size() == 1
        || (block.size() == 2 && block.stream().allMatch(i -> entry(i, i).is(0)));
  }

  private void closedForm(List<Integer> block, List<Node> increment) {
    Node h = graph.stepSize();
    int i = block.get(0);
    if (block.size() == 1) {
      Node z = with.multiply(h, entry(i, i));
      increment.set(
          i,
          with.multiply(
              z.is(0) ? h : with.multiply(h, with.support("relativeExp", z)), field.get(i)));
      return;
    }
    // A zero diagonal makes (hA)² a multiple z of the identity, so φ splits into an even and an odd
    // series.
    int j = block.get(1);
    Node upper = with.multiply(h, entry(i, j));
    Node lower = with.multiply(h, entry(j, i));
    Node z = with.multiply(upper, lower);
    Node even = z.is(0) ? h : with.multiply(h, with.support("relativeSinh", z));
    Node odd = with.multiply(h, z.is(0) ? with.real(0.5) : with.support("relativeCosh", z));
    increment.set(
        i,
        with.add(
            with.multiply(even, field.get(i)),
            with.multiply(with.multiply(odd, upper), field.get(j))));
    increment.set(
        j,
        with.add(
            with.multiply(even, field.get(j)),
            with.multiply(with.multiply(odd, lower), field.get(i))));
  }

  private Node entry(int row, int column) {
    return Objects.requireNonNull(rows.get(row)).by(graph.state(column));
  }
}
