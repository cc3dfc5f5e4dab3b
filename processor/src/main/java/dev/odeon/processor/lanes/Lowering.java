package dev.odeon.processor.lanes;

import dev.odeon.internal.support.LaneRows;
import dev.odeon.processor.derive.Algebra;
import dev.odeon.processor.graph.Graph;
import dev.odeon.processor.graph.KnownFunction;
import dev.odeon.processor.graph.Member;
import dev.odeon.processor.graph.Node;
import dev.odeon.processor.graph.Op;
import dev.odeon.processor.graph.ValueType;
import dev.odeon.processor.graph.Walks;
import dev.odeon.spi.Arithmetic;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.DoubleFunction;

/**
 * Rewrites a step into what vectors of doubles and their masks can do. What depends on the model
 * alone becomes a row. Both sides of a branch are computed, which is safe since nothing that is
 * left can throw or has an effect.
 */
final class Lowering {
  private final Graph graph;
  private final Algebra with;
  private final LaneRows rows;
  private final String key;
  private final Map<Integer, Node> leaves = new HashMap<>();
  private final List<Node> parameters = new ArrayList<>();
  private final Map<Node, Node> images = new HashMap<>();

  Lowering(Graph graph, LaneRows rows, String key) {
    this.graph = graph;
    this.rows = rows;
    this.key = key;
    with = new Algebra(graph);
  }

  static boolean varies(Node node) {
    return node.dependsOn(Node.ARGUMENT);
  }

  /**
   * Returns the leaf that reads a row. The key keeps the nodes of two kernels apart, and in order.
   */
  Node input(int row, String name) {
    return leaves.computeIfAbsent(row, unused -> graph.argument(key + "@" + row, name));
  }

  /** Returns nothing if the step needs more than lanes have. */
  Optional<LaneStep> apply(List<LaneStep.Phase> phases) {
    List<Node> roots = phases.stream().flatMap(phase -> phase.roots().stream()).toList();
    if (!Walks.cone(roots).stream().allMatch(Lowering::isSupported)) {
      return Optional.empty();
    }
    List<Node> sequence = new ArrayList<>();
    for (Node node : Walks.cone(roots, Lowering::varies)) {
      Node image =
          isReadInBranch(node)
              ? readAhead(node)
              : lower(node, node.operands().stream().map(this::image).toList());
      graph.nameOf(node).ifPresent(name -> graph.name(image, name));
      images.put(node, image);
      sequence.add(image);
    }
    List<LaneStep.Phase> lowered = new ArrayList<>();
    for (LaneStep.Phase phase : phases) {
      SortedMap<Integer, Node> stores = new TreeMap<>(phase.stores());
      stores.replaceAll((row, value) -> image(value));
      lowered.add(
          new LaneStep.Phase(
              phase.name(), stores, phase.prepared().stream().map(this::image).toList()));
    }
    Map<Node, Integer> inputs = new HashMap<>();
    leaves.forEach((row, leaf) -> inputs.put(leaf, row));
    return Optional.of(new LaneStep(lowered, sequence, inputs, parameters));
  }

  /** An {@code int} may only be chosen, compared and widened, which a double does exactly. */
  private static boolean isSupported(Node node) {
    if (!varies(node)) {
      return node.op() != Op.CALL;
    }
    if (isReadInBranch(node)) {
      return true;
    }
    if (node.guard() != null || node.op() == Op.CALL) {
      return false;
    }
    // Bounds that cross make it throw; fixed ones have done so before a member gets a column.
    if (node.function().equals("clamp") && (varies(node.operand(1)) || varies(node.operand(2)))) {
      return false;
    }
    Set<ValueType> types = EnumSet.of(node.type());
    node.operands().forEach(operand -> types.add(operand.type()));
    if (node.op() == Op.SELECT
        || node.op().isComparison()
        || (node.op() == Op.CAST && node.type() == ValueType.DOUBLE)) {
      types.remove(ValueType.INT);
    }
    return EnumSet.of(ValueType.DOUBLE, ValueType.BOOLEAN).containsAll(types);
  }

  /** Returns whether only its guard varies, in a read from one of the model's arrays. */
  private static boolean isReadInBranch(Node node) {
    return node.op() == Op.ELEMENT
        && node.type() == ValueType.DOUBLE
        && node.operands().stream().noneMatch(Lowering::varies);
  }

  /** Reads it with the parameters. If that throws, the member is left to the driver. */
  private Node readAhead(Node node) {
    return graph.select(
        image(Objects.requireNonNull(node.guard())),
        image(graph.rebuild(node, node.operands(), null)),
        with.real(0));
  }

  private Node image(Node node) {
    if (node.isConstant()) {
      return node.type() == ValueType.BOOLEAN ? node : with.real(node.number());
    }
    return images.computeIfAbsent(node, this::parameter);
  }

  private Node parameter(Node value) {
    String name =
        graph
            .nameOf(value)
            .orElse(value.op() == Op.MEMBER ? value.detail(Member.class).name() : "parameter");
    Node leaf = input(rows.parameter(parameters.size()), name);
    if (value.type() == ValueType.BOOLEAN) {
      parameters.add(graph.select(value, with.real(1), with.real(0)));
      return graph.binary(Op.UNEQUAL, leaf, with.real(0));
    }
    parameters.add(graph.cast(value, ValueType.DOUBLE));
    return leaf;
  }

  private Node lower(Node node, List<Node> x) {
    boolean logical = !x.isEmpty() && x.get(x.size() - 1).type() == ValueType.BOOLEAN;
    return switch (node.op()) {
      case ARGUMENT -> node;
      case CAST -> x.get(0);
      case FUNCTION -> function(node, x);
      case SELECT ->
          logical
              ? either(x.get(0), x.get(1), x.get(2))
              : graph.select(x.get(0), x.get(1), x.get(2));
      case BIT_AND -> graph.binary(Op.AND, x.get(0), x.get(1));
      case BIT_OR -> graph.binary(Op.OR, x.get(0), x.get(1));
      case EQUAL ->
          logical ? either(x.get(0), x.get(1), graph.not(x.get(1))) : graph.rebuild(node, x, null);
      case XOR, UNEQUAL ->
          logical ? either(x.get(0), graph.not(x.get(1)), x.get(1)) : graph.rebuild(node, x, null);
      default -> graph.rebuild(node, x, null);
    };
  }

  private Node either(Node condition, Node ifTrue, Node ifFalse) {
    return graph.binary(
        Op.OR,
        graph.binary(Op.AND, condition, ifTrue),
        graph.binary(Op.AND, graph.not(condition), ifFalse));
  }

  private Node function(Node node, List<Node> x) {
    boolean ours = node.detail(KnownFunction.class).owner() == Arithmetic.class;
    Node a = x.get(0);
    Node zero = with.real(0);
    Node infinity = with.real(Double.POSITIVE_INFINITY);
    return switch ((ours ? "Arithmetic." : "") + node.function()) {
      case "Arithmetic.weight" -> weight(a, x.get(1), x.get(2), x.get(3));
      case "Arithmetic.hypot" -> hypot(a, x.get(1));
      case "clamp" -> with.math("min", x.get(2), with.math("max", a, x.get(1)));
      case "isNaN" -> graph.binary(Op.UNEQUAL, a, a);
      case "isFinite" -> graph.binary(Op.LESS, with.math("abs", a), infinity);
      case "isInfinite" -> graph.binary(Op.EQUAL, with.math("abs", a), infinity);
      case "signum" ->
          graph.select(
              graph.binary(Op.GREATER, a, zero),
              with.real(1),
              graph.select(graph.binary(Op.LESS, a, zero), with.real(-1), a));
      default -> graph.rebuild(node, x, null);
    };
  }

  /** As {@link Arithmetic#weight}, to the bit. */
  private Node weight(Node absolute, Node relative, Node y, Node increment) {
    Node half = with.multiply(0.5, increment);
    Node size = with.add(with.math("abs", with.add(y, half)), with.math("abs", half));
    return graph.name(with.fma(relative, size, absolute), "weight");
  }

  /** As {@link Arithmetic#hypot}, which an exact scaling keeps from overflow and underflow. */
  private Node hypot(Node x, Node y) {
    Node square = with.add(with.square(x), with.square(y));
    Node large = graph.binary(Op.AT_LEAST, square, with.real(1e290));
    Node small = graph.binary(Op.AT_MOST, square, with.real(1e-290));
    DoubleFunction<Node> scale =
        up ->
            graph.select(
                large, with.real(1 / up), graph.select(small, with.real(up), with.real(1)));
    Node scaled =
        with.add(
            with.square(with.multiply(x, scale.apply(0x1p600))),
            with.square(with.multiply(y, scale.apply(0x1p600))));
    return with.multiply(with.math("sqrt", scaled), scale.apply(0x1p-600));
  }
}
