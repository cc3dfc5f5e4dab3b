package dev.odeon.processor.derive;

import dev.odeon.processor.graph.Graph;
import dev.odeon.processor.graph.Node;
import dev.odeon.processor.graph.Op;
import dev.odeon.processor.graph.Paths;
import dev.odeon.processor.graph.ValueType;
import dev.odeon.processor.graph.Walks;
import dev.odeon.processor.trace.Trace;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.stream.Stream;

/** Differentiates a right-hand side by the values that it reads from its model. */
public final class ParameterDerivatives {
  private static final int MOST_ENTRIES = 20_000;

  private ParameterDerivatives() {}

  /**
   * Returns none if a method that can't be seen into might read them too, or if they are too many.
   */
  static List<Derivation.Parameter> of(Graph graph, List<Node> rhs) {
    Algebra with = new Algebra(graph);
    Map<String, Node> values = new TreeMap<>();
    List<Node> cone = Walks.cone(rhs);
    for (Node node : cone) {
      if (hidesParameters(node)) {
        return List.of();
      }
      if (node.type() == ValueType.DOUBLE) {
        Paths.ofIndependent(node)
            .ifPresent(
                name -> values.putIfAbsent(name, graph.rebuild(node, node.operands(), null)));
      }
    }
    if (values.isEmpty()
        || (long) values.size() * rhs.size() > MOST_ENTRIES
        || (long) values.size() * cone.size() > Jacobians.BUDGET) {
      return List.of();
    }
    Map<String, List<Node>> columns = new HashMap<>();
    values
        .keySet()
        .forEach(
            name ->
                columns.put(name, new ArrayList<>(Collections.nCopies(rhs.size(), with.real(0)))));
    int firstNode = graph.size();
    for (int i = 0; i < rhs.size(); i++) {
      int row = i;
      new Gradient(graph, rhs.get(row), Node.PARAMETER | Node.INPUT)
          .all()
          .forEach(
              (leaf, derivative) ->
                  Paths.ofIndependent(leaf)
                      .map(columns::get)
                      .ifPresent(column -> column.set(row, with.add(column.get(row), derivative))));
      if (graph.size() - firstNode > MOST_ENTRIES) {
        return List.of();
      }
    }
    return values.entrySet().stream()
        .map(
            entry ->
                new Derivation.Parameter(
                    entry.getKey(),
                    entry.getValue(),
                    List.copyOf(Objects.requireNonNull(columns.get(entry.getKey())))))
        .toList();
  }

  /** Returns whether a body reads a parameter, or does something that might. */
  public static boolean mayRead(Trace trace, String parameter) {
    return Walks.cone(
            Stream.concat(trace.values().stream(), trace.writes().values().stream()).toList())
        .stream()
        .anyMatch(
            node ->
                hidesParameters(node) || Paths.ofIndependent(node).equals(Optional.of(parameter)));
  }

  private static boolean hidesParameters(Node node) {
    Predicate<Node> isOfModel =
        object ->
            object.type() == ValueType.OBJECT
                && (object.op() == Op.MODEL || Paths.ofIndependent(object).isPresent());
    return (node.op() == Op.CALL && node.operands().stream().anyMatch(isOfModel))
        || (node.op() == Op.ELEMENT
            && !node.operand(1).isConstant()
            && isOfModel.test(node.operand(0)));
  }
}
