package dev.odeon.processor.graph;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collection;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/** Traversals of a graph. None recurses, since a long sum is a deep expression. */
public final class Walks {
  private Walks() {}

  /** Returns all that the roots need, operands before their users. */
  public static List<Node> cone(Collection<Node> roots) {
    return cone(roots, node -> true);
  }

  /** Returns the same, without the nodes that fail a test and what only they lead to. */
  public static List<Node> cone(Collection<Node> roots, Predicate<Node> included) {
    Set<Node> seen = new HashSet<>();
    List<Node> found = new ArrayList<>();
    Deque<Node> pending = new ArrayDeque<>(roots);
    while (!pending.isEmpty()) {
      Node node = pending.pop();
      if (included.test(node) && seen.add(node)) {
        found.add(node);
        pending.addAll(node.inputs());
      }
    }
    found.sort(Comparator.comparingInt(Node::id));
    return found;
  }

  /** Returns the variables on which the roots' values depend, through conditions too. */
  public static BitSet variables(Collection<Node> roots) {
    BitSet variables = new BitSet();
    for (Node node : cone(roots, candidate -> candidate.dependsOn(Node.STATE))) {
      if (node.op() == Op.STATE) {
        variables.set(node.detail(Integer.class));
      }
    }
    return variables;
  }

  /** Returns a root with one of its parts replaced, wherever nodes that pass a test lead to it. */
  public static Node substitute(
      Graph graph, Node root, Node part, Node replacement, Predicate<Node> through) {
    Map<Node, Node> images = new HashMap<>(Map.of(part, replacement));
    UnaryOperator<Node> image = node -> images.getOrDefault(node, node);
    for (Node node :
        cone(List.of(root), candidate -> candidate.id() > part.id() && through.test(candidate))) {
      images.put(node, rebuilt(graph, node, image));
    }
    return image.apply(root);
  }

  private static Node rebuilt(Graph graph, Node node, UnaryOperator<Node> image) {
    Node guard = node.guard();
    return graph.rebuild(
        node,
        node.operands().stream().map(image).toList(),
        guard == null ? null : image.apply(guard));
  }

  /** Returns the roots at another time and state. */
  public static List<Node> at(Graph graph, List<Node> roots, Node t, List<Node> y) {
    return rewrite(
        graph,
        roots,
        Node.TIME | Node.STATE,
        node ->
            switch (node.op()) {
              case TIME -> t;
              case STATE -> y.get(node.detail(Integer.class));
              default -> null;
            });
  }

  /**
   * Rebuilds the nodes that depend on some sources. Where {@code replacement} gives a node for an
   * old one, that stands in its place.
   */
  public static List<Node> rewrite(
      Graph graph, List<Node> roots, int sources, Function<Node, @Nullable Node> replacement) {
    Map<Node, Node> images = new HashMap<>();
    UnaryOperator<Node> image = node -> images.getOrDefault(node, node);
    for (Node node : cone(roots, candidate -> candidate.dependsOn(sources))) {
      Node replaced = replacement.apply(node);
      Node rebuilt =
          replaced != null && node.operands().isEmpty()
              ? replaced
              : rebuilt(graph, replaced == null ? node : replaced, image);
      graph.nameOf(node).ifPresent(name -> graph.name(rebuilt, name));
      images.put(node, rebuilt);
    }
    return roots.stream().map(image).toList();
  }
}
