package dev.odeon.processor.trace;

import dev.odeon.processor.graph.Graph;
import dev.odeon.processor.graph.Node;
import dev.odeon.processor.graph.Op;
import dev.odeon.processor.graph.ValueType;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Supplier;
import javax.lang.model.element.Element;
import javax.lang.model.type.DeclaredType;
import javax.lang.model.type.TypeKind;
import org.jspecify.annotations.Nullable;

/**
 * The state of the interpreter: what was assigned, and the conditions under which the present
 * statement is reached. At a branch it splits, and where branches meet their values become
 * selections.
 */
final class Machine {
  private static final int LONGEST_PATH = 512;

  /** A suspended branch, with the value that it returns or yields. */
  record Branch(Map<Cell, Value> store, List<Node> path, Value value) {}

  private final Graph graph;
  private Map<Cell, Value> store = new LinkedHashMap<>();
  private List<Node> path = List.of();
  private boolean live = true;

  Machine(Graph graph) {
    this.graph = graph;
  }

  boolean isLive() {
    return live;
  }

  boolean isUnconditional() {
    return path.isEmpty();
  }

  /** Returns the condition under which the present expression is evaluated. */
  Node guard() {
    return conjunction(path);
  }

  Value read(Cell cell) {
    Value value = peek(store, cell);
    if (value instanceof Value.Unusable unusable) {
      throw Untraceable.because(unusable.reason());
    }
    if (value == null) {
      throw Untraceable.because(
          "it reads a variable or an element that has no value. Give it one.");
    }
    return value;
  }

  boolean wasWritten(Cell cell) {
    return store.containsKey(cell);
  }

  void write(Cell cell, Value value) {
    if (cell.protection != null) {
      boolean certain = cell.protection.isMisuse() && isUnconditional();
      throw new Untraceable(
          certain ? Untraceable.Kind.WRONG : Untraceable.Kind.IMPURE,
          cell.protection.explanation());
    }
    store.put(cell, named(cell, value));
  }

  Value named(Cell cell, Value value) {
    if (cell.name != null && value instanceof Value.Scalar scalar) {
      graph.name(scalar.node(), cell.name);
    }
    return value;
  }

  /** Runs each side where its condition can hold, and joins those that complete. */
  Value branch(Node condition, Supplier<Value> ifTrue, Supplier<Value> ifFalse) {
    if (condition.isConstant()) {
      return (condition.is(true) ? ifTrue : ifFalse).get();
    }
    List<Branch> otherwise = new ArrayList<>();
    List<Branch> ends = new ArrayList<>();
    leaveUnless(condition, otherwise);
    leave(ifTrue.get(), ends);
    resume(otherwise);
    leave(ifFalse.get(), ends);
    return resume(ends);
  }

  /** Suspends the present branch, if there is one. */
  void leave(Value value, List<Branch> waiting) {
    if (live) {
      waiting.add(new Branch(store, path, value));
    }
    live = false;
  }

  /** Goes on where a condition holds, and suspends the rest. */
  void leaveUnless(Node condition, List<Branch> waiting) {
    if (condition.is(false)) {
      leave(Value.NOTHING, waiting);
    } else if (live && !condition.is(true)) {
      if (path.size() >= LONGEST_PATH) {
        throw Untraceable.because(
            "more than "
                + LONGEST_PATH
                + " conditions lead there, as in a loop without a constant bound. Give it one.");
      }
      waiting.add(new Branch(copyOfStore(), extended(path, graph.not(condition)), Value.NOTHING));
      path = extended(path, condition);
    }
  }

  /** Joins the waiting branches and the present one, and returns their value. */
  Value resume(List<Branch> waiting) {
    leave(Value.NOTHING, waiting);
    if (waiting.isEmpty()) {
      return Value.NOTHING;
    }
    Branch joined = waiting.get(waiting.size() - 1);
    for (int i = waiting.size() - 2; i >= 0; i--) {
      joined = join(waiting.get(i), joined);
    }
    waiting.clear();
    restore(joined);
    return joined.value;
  }

  /** Returns the present state; only a copy is safe from later writes. */
  Branch mark(boolean copy) {
    return new Branch(copy ? copyOfStore() : store, path, Value.NOTHING);
  }

  private Map<Cell, Value> copyOfStore() {
    store.keySet().removeIf(cell -> cell.outOfScope);
    return new LinkedHashMap<>(store);
  }

  void restore(Branch mark) {
    store = mark.store;
    restorePath(mark);
  }

  /** Says that every branch since a mark has been joined again. */
  void restorePath(Branch mark) {
    path = mark.path;
    live = true;
  }

  Value select(Node condition, Value a, Value b) {
    if (a instanceof Value.Scalar x && b instanceof Value.Scalar y) {
      ValueType type = x.node().type().widest(y.node().type());
      return new Value.Scalar(
          graph.select(condition, graph.cast(x.node(), type), graph.cast(y.node(), type)));
    }
    if (a.equals(b)) {
      return a;
    }
    if (a instanceof Value.Aggregate x
        && b instanceof Value.Aggregate y
        && x.type().equals(y.type())) {
      Map<String, Value> fields = new LinkedHashMap<>(x.fields());
      y.fields()
          .forEach(
              (name, other) ->
                  fields.merge(name, other, (first, second) -> select(condition, first, second)));
      return new Value.Aggregate(x.type(), fields);
    }
    if ((Value.isArray(a) && Value.isArray(b))
        || (classOf(a) != null && Objects.equals(classOf(a), classOf(b)))) {
      return new Value.Choice(condition, a, b);
    }
    return new Value.Unusable(
        "a branch chooses between objects of different types. Choose between their numbers instead.");
  }

  private static @Nullable Element classOf(Value value) {
    if (value instanceof Value.Choice choice) {
      return classOf(choice.ifTrue());
    }
    if (value instanceof Value.Reference reference
        && reference.type().getKind() == TypeKind.DECLARED) {
      return ((DeclaredType) reference.type()).asElement();
    }
    return value instanceof Value.Aggregate record ? record.type() : null;
  }

  private Branch join(Branch a, Branch b) {
    int shared = 0;
    while (shared < a.path.size()
        && shared < b.path.size()
        && a.path.get(shared).equals(b.path.get(shared))) {
      shared++;
    }
    List<Node> onlyA = a.path.subList(shared, a.path.size());
    List<Node> onlyB = b.path.subList(shared, b.path.size());
    boolean forked =
        !onlyA.isEmpty() && !onlyB.isEmpty() && Graph.opposes(onlyA.get(0), onlyB.get(0));
    Node isA = forked ? onlyA.get(0) : conjunction(onlyA);
    Set<Cell> cells = new LinkedHashSet<>(a.store.keySet());
    cells.addAll(b.store.keySet());
    Map<Cell, Value> joined = new LinkedHashMap<>();
    for (Cell cell : cells) {
      Value x = peek(a.store, cell);
      Value y = peek(b.store, cell);
      // Java lets nobody read a variable on a path that didn't assign it.
      Value value = x == null ? y : y == null || x.equals(y) ? x : named(cell, select(isA, x, y));
      if (value != null && !cell.outOfScope) {
        joined.put(cell, value);
      }
    }
    Node either = graph.binary(Op.OR, conjunction(onlyA), conjunction(onlyB));
    return new Branch(
        joined, extended(a.path.subList(0, shared), either), select(isA, a.value, b.value));
  }

  private static @Nullable Value peek(Map<Cell, Value> values, Cell cell) {
    Value value = values.get(cell);
    return value == null ? cell.initial : value;
  }

  private Node conjunction(List<Node> conditions) {
    Node all = graph.constant(true);
    for (Node condition : conditions) {
      all = graph.binary(Op.AND, all, condition);
    }
    return all;
  }

  private static List<Node> extended(List<Node> conditions, Node condition) {
    List<Node> longer = new ArrayList<>(conditions);
    if (!condition.is(true)) {
      longer.add(condition);
    }
    return longer;
  }
}
