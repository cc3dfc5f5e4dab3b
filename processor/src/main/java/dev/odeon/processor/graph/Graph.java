package dev.odeon.processor.graph;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * Makes the nodes of one model, each distinct expression once. It folds constants, and simplifies
 * only where every bit of the result stays the same.
 */
public final class Graph {
  record Key(
      Op op, ValueType type, List<Node> operands, @Nullable Object detail, @Nullable Node guard) {}

  private final Map<Key, Node> nodes = new HashMap<>();
  private final Map<Node, String> names = new HashMap<>();

  public int size() {
    return nodes.size();
  }

  /** Suggests a name for a node in generated code. The first suggestion stands. */
  public Node name(Node node, String name) {
    names.putIfAbsent(node, name);
    return node;
  }

  public Optional<String> nameOf(Node node) {
    return Optional.ofNullable(names.get(node));
  }

  public Node constant(Object value) {
    return intern(new Key(Op.CONSTANT, ValueType.of(value), List.of(), value, null));
  }

  public Node real(double value) {
    return constant(value);
  }

  public Node zero(ValueType type) {
    return type == ValueType.BOOLEAN ? constant(false) : cast(constant(0), type);
  }

  public Node time() {
    return make(Op.TIME, ValueType.DOUBLE, List.of(), null, null);
  }

  public Node state(int index) {
    return make(Op.STATE, ValueType.DOUBLE, List.of(), index, null);
  }

  public Node model() {
    return make(Op.MODEL, ValueType.OBJECT, List.of(), null, null);
  }

  public Node argument(String source, String name) {
    return make(Op.ARGUMENT, ValueType.DOUBLE, List.of(), new Argument(source, name), null);
  }

  /** Returns the parameter {@code h} of a flow or a kernel. */
  public Node stepSize() {
    return argument("h", "h");
  }

  public Node cast(Node value, ValueType type) {
    return value.type() == type ? value : make(Op.CAST, type, List.of(value), null, null);
  }

  public Node negate(Node value) {
    return make(Op.NEGATE, value.type(), List.of(value), null, null);
  }

  public Node not(Node condition) {
    return make(Op.NOT, ValueType.BOOLEAN, List.of(condition), null, null);
  }

  /** Applies an operator that can't throw to operands that are promoted already. */
  public Node binary(Op op, Node left, Node right) {
    ValueType type = op.isComparison() ? ValueType.BOOLEAN : left.type();
    return make(op, type, List.of(left, right), null, null);
  }

  public Node select(Node condition, Node ifTrue, Node ifFalse) {
    return make(Op.SELECT, ifTrue.type(), List.of(condition, ifTrue, ifFalse), null, null);
  }

  /** Applies a function of doubles that can't throw. */
  public Node apply(KnownFunction function, Node... operands) {
    return make(Op.FUNCTION, ValueType.DOUBLE, List.of(operands), function, null);
  }

  /** Returns the node that does the same to other operands. */
  public Node rebuild(Node node, List<Node> operands, @Nullable Node guard) {
    return make(node.with(List.copyOf(operands), guard));
  }

  public Node make(
      Op op, ValueType type, List<Node> operands, @Nullable Object detail, @Nullable Node guard) {
    return make(new Key(op, type, List.copyOf(operands), detail, guard));
  }

  private Node make(Key key) {
    if (key.guard() != null && key.guard().is(true)) {
      return make(new Key(key.op(), key.type(), key.operands(), key.detail(), null));
    }
    Node simpler = folded(key);
    if (simpler == null) {
      simpler = simplified(key);
    }
    return simpler == null ? intern(key) : simpler;
  }

  private Node intern(Key key) {
    Node known = nodes.get(key);
    if (known == null && (key.op() == Op.ADD || key.op() == Op.MULTIPLY)) {
      List<Node> swapped = List.of(key.operands().get(1), key.operands().get(0));
      known = nodes.get(new Key(key.op(), key.type(), swapped, null, null));
    }
    if (known == null) {
      known = new Node(nodes.size(), key);
      nodes.put(key, known);
    }
    return known;
  }

  private @Nullable Node folded(Key key) {
    List<Object> values = new ArrayList<>();
    for (Node operand : key.operands()) {
      if (!operand.isConstant()) {
        return null;
      }
      values.add(operand.detail(Object.class));
    }
    if (key.detail() instanceof KnownFunction function
        && !function.isReproducible(key.operands())) {
      return null;
    }
    Object value = Folding.apply(key, values);
    return value == null ? null : constant(value);
  }

  private @Nullable Node simplified(Key key) {
    List<Node> x = key.operands();
    return switch (key.op()) {
      case NEGATE, NOT -> x.get(0).op() == key.op() ? x.get(0).operand(0) : null;
      case MULTIPLY -> x.get(0).is(1) ? x.get(1) : x.get(1).is(1) ? x.get(0) : null;
      case DIVIDE -> x.get(1).is(1) ? x.get(0) : null;
      case AND -> connective(x.get(0), x.get(1), false);
      case OR -> connective(x.get(0), x.get(1), true);
      case SELECT -> selection(x.get(0), x.get(1), x.get(2));
      default -> null;
    };
  }

  private @Nullable Node connective(Node a, Node b, boolean decisive) {
    if (a.is(decisive) || b.is(decisive) || opposes(a, b)) {
      return constant(decisive);
    }
    return a.isConstant() || a.equals(b) ? b : b.isConstant() ? a : null;
  }

  /** Returns whether one condition is the negation of the other. */
  public static boolean opposes(Node a, Node b) {
    return (a.op() == Op.NOT && a.operand(0).equals(b))
        || (b.op() == Op.NOT && b.operand(0).equals(a));
  }

  private @Nullable Node selection(Node condition, Node ifTrue, Node ifFalse) {
    if (condition.isConstant() || ifTrue.equals(ifFalse)) {
      return condition.is(true) ? ifTrue : ifFalse;
    }
    if (condition.op() == Op.NOT) {
      return select(condition.operand(0), /* ifTrue= */ ifFalse, /* ifFalse= */ ifTrue);
    }
    if (ifFalse.is(false)) {
      return binary(Op.AND, condition, ifTrue);
    }
    return ifTrue.is(true) ? binary(Op.OR, condition, ifFalse) : null;
  }
}
