package dev.odeon.processor.emit;

import dev.odeon.processor.graph.Graph;
import dev.odeon.processor.graph.Node;
import dev.odeon.processor.graph.Op;
import dev.odeon.processor.graph.Routine;
import dev.odeon.processor.graph.ValueType;
import dev.odeon.processor.graph.Walks;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * Decides where each node of a routine is computed: in the innermost branch that holds all its
 * uses, and as a statement of its own or within another's expression.
 */
final class Placement {
  private static final int LONGEST_EXPRESSION = 9;

  /** The body of the method, or one side of a fork. */
  static final class Block {
    final @Nullable Fork fork;
    final int depth;
    final List<Statement> statements = new ArrayList<>();

    Block(@Nullable Fork fork) {
      this.fork = fork;
      depth = fork == null ? 0 : fork.block.depth + 1;
    }
  }

  /** A statement of a block. */
  sealed interface Statement {}

  /** The declaration of a node's variable. */
  record Declaration(Node node) implements Statement {}

  /** A store, or the return of the result. */
  record Effect(Routine.Store store) implements Statement {}

  /** An {@code if} that computes selections on one condition. */
  static final class Fork implements Statement {
    final Block block;
    final Node condition;
    final Block ifTrue;
    final Block ifFalse;
    final List<Node> selections = new ArrayList<>();

    Fork(Block block, Node condition) {
      this.block = block;
      this.condition = condition;
      ifTrue = new Block(this);
      ifFalse = new Block(this);
    }
  }

  /** Selections with the same nesting can't need each other, so they may share a fork. */
  private record ForkKey(Block block, Node condition, int nesting) {}

  final Block body = new Block(null);
  private final Predicate<Node> isAtHand;
  private final Map<Node, Block> blocks = new HashMap<>();
  private final Map<Node, Integer> uses = new HashMap<>();
  private final Map<Node, Fork> forks = new HashMap<>();
  private final Set<Node> unguarded = new HashSet<>();
  private final Map<Node, Integer> inlinedSizes = new HashMap<>();
  private final Set<Node> declared = new HashSet<>();

  /**
   * Places a routine's nodes.
   *
   * @param isAtHand picks the nodes that need no computing
   * @param wantsName picks those that get a variable even if used once
   * @param branching false to compute both sides of each selection, which guards make harmless
   */
  Placement(
      Routine routine, Predicate<Node> isAtHand, Predicate<Node> wantsName, boolean branching) {
    this.isAtHand = isAtHand;
    List<Node> cone = Walks.cone(routine.roots(), isAtHand.negate());
    routine.roots().forEach(root -> use(root, body));
    place(cone, branching);
    cone.removeIf(node -> !blocks.containsKey(node));
    Set<Node> stored = routine.inPlace() ? new HashSet<>(routine.roots()) : Set.of();
    inline(cone, wantsName.or(stored::contains));
    cone.stream()
        .filter(node -> node.op() == Op.STATE && cone.size() < 100 && block(node).depth == 0)
        .sorted(Comparator.comparing(node -> node.detail(Integer.class)))
        .forEach(this::declare);
    // Where all stores wait anyway, divisions go first, so that the processor overlaps them.
    cone.stream()
        .filter(node -> routine.inPlace() && node.op() == Op.DIVIDE && block(node).depth == 0)
        .forEach(this::declare);
    order(routine);
  }

  boolean isInlined(Node node) {
    return inlinedSizes.containsKey(node);
  }

  /** Returns the guard that a node's expression has to test. */
  Optional<Node> guard(Node node) {
    return unguarded.contains(node) ? Optional.empty() : Optional.ofNullable(node.guard());
  }

  int variables() {
    return declared.size();
  }

  List<Node> inputs(Node node) {
    return unguarded.contains(node) ? node.operands() : node.inputs();
  }

  private void place(List<Node> cone, boolean branching) {
    Map<Node, Integer> nesting = new HashMap<>();
    for (Node node : cone) {
      nesting.put(
          node,
          (node.op() == Op.SELECT ? 1 : 0)
              + node.inputs().stream()
                  .mapToInt(input -> nesting.getOrDefault(input, 0))
                  .max()
                  .orElse(0));
    }
    Map<ForkKey, Fork> shared = new HashMap<>();
    for (int i = cone.size() - 1; i >= 0; i--) {
      Node node = cone.get(i);
      Block block = blocks.get(node);
      if (block == null) {
        continue;
      }
      if (node.op() == Op.SELECT && branching) {
        Fork fork =
            shared.computeIfAbsent(
                new ForkKey(block, node.operand(0), nesting.getOrDefault(node, 0)),
                key -> new Fork(block, key.condition));
        forks.put(node, fork);
        use(node.operand(0), block);
        use(node.operand(1), fork.ifTrue);
        use(node.operand(2), fork.ifFalse);
      } else {
        if (node.guard() != null && holds(node.guard(), block)) {
          unguarded.add(node);
        }
        inputs(node).forEach(input -> use(input, block));
      }
    }
  }

  private void use(Node node, Block block) {
    uses.merge(node, 1, Integer::sum);
    blocks.merge(node, block, Placement::common);
  }

  private static Block common(Block first, Block second) {
    Block a = first;
    Block b = second;
    while (!a.equals(b)) {
      if (a.depth >= b.depth) {
        a = Objects.requireNonNull(a.fork).block;
      } else {
        b = Objects.requireNonNull(b.fork).block;
      }
    }
    return a;
  }

  private static boolean holds(Node condition, Block block) {
    for (Block side = block; side.fork != null; side = side.fork.block) {
      if (side.equals(side.fork.ifTrue)
          ? side.fork.condition.equals(condition)
          : Graph.opposes(side.fork.condition, condition)) {
        return true;
      }
    }
    return condition.op() == Op.AND
        && holds(condition.operand(1), block)
        && holds(condition.operand(0), block);
  }

  private void inline(List<Node> cone, Predicate<Node> wantsName) {
    // The depth of the deepest block whose variables a node's expression names.
    Map<Node, Integer> reaches = new HashMap<>();
    for (Node node : cone) {
      int depth = block(node).depth;
      int reach =
          inputs(node).stream().mapToInt(input -> reaches.getOrDefault(input, 0)).max().orElse(0);
      Fork fork = forks.get(node);
      boolean needsFork = fork != null && reach > depth;
      if (fork != null && needsFork) {
        fork.selections.add(node);
      } else {
        forks.remove(node);
      }
      int size =
          1 + inputs(node).stream().mapToInt(input -> inlinedSizes.getOrDefault(input, 0)).sum();
      boolean single =
          uses.getOrDefault(node, 0) == 1
              && !needsFork
              && size <= LONGEST_EXPRESSION
              && !wantsName.test(node);
      if (single || node.type() == ValueType.OBJECT) {
        inlinedSizes.put(node, size);
      }
      reaches.put(node, isInlined(node) ? reach : depth);
    }
  }

  private void order(Routine routine) {
    if (routine.inPlace()) {
      routine.roots().forEach(this::declare);
    }
    routine.stores().stream().filter(store -> store.condition().isEmpty()).forEach(this::perform);
    // What is stored on a condition waits until the end, where one test serves all of it.
    routine.roots().forEach(this::declare);
    routine.stores().stream().filter(store -> !store.condition().isEmpty()).forEach(this::perform);
    routine.result().ifPresent(result -> perform(new Routine.Store("return ", result, "", "")));
  }

  private void perform(Routine.Store store) {
    declare(store.value());
    body.statements.add(new Effect(store));
  }

  /** Appends the statements that a node needs to their blocks, depth first. */
  private void declare(Node root) {
    Deque<Node> pending = new ArrayDeque<>(variablesOf(root));
    while (!pending.isEmpty()) {
      Node node = pending.getFirst();
      if (declared.contains(node)) {
        pending.removeFirst();
        continue;
      }
      Fork fork = forks.get(node);
      List<Node> together = fork == null ? List.of(node) : fork.selections;
      List<Node> missing =
          together.stream()
              .flatMap(member -> inputs(member).stream())
              .flatMap(input -> variablesOf(input).stream())
              .filter(input -> !declared.contains(input))
              .toList();
      if (missing.isEmpty()) {
        declared.addAll(together);
        block(node).statements.add(fork == null ? new Declaration(node) : fork);
      }
      for (int i = missing.size() - 1; i >= 0; i--) {
        pending.addFirst(missing.get(i));
      }
    }
  }

  /** Returns the nodes whose variables stand in the expression for a node. */
  List<Node> variablesOf(Node node) {
    if (isAtHand.test(node)) {
      return List.of();
    }
    return isInlined(node)
        ? inputs(node).stream().flatMap(input -> variablesOf(input).stream()).toList()
        : List.of(node);
  }

  private Block block(Node node) {
    return Objects.requireNonNull(blocks.get(node));
  }
}
