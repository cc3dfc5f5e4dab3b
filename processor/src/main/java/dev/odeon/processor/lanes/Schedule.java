package dev.odeon.processor.lanes;

import dev.odeon.internal.support.LaneRows;
import dev.odeon.processor.graph.Node;
import dev.odeon.processor.graph.ValueType;
import dev.odeon.processor.graph.Walks;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;

/**
 * Cuts a step into pieces, each a method of its own. HotSpot stops inlining in a method with too
 * many vector operations, and boxes every vector from there on, so values pass from piece to piece
 * in rows.
 */
public final class Schedule {
  /** The operations, loads and stores in one piece. JDK 17 and 25 box at 260, and not at 150. */
  private static final int MOST_IN_PIECE = 110;

  /** The same for a step that is written out for two vectors, in one method. */
  private static final int MOST_IN_MARCH = 100;

  /** One statement. */
  public sealed interface Action {}

  public record Load(Node node, int row) implements Action {}

  public record Compute(Node node) implements Action {}

  public record Store(Node node, int row) implements Action {}

  /** A method of a phase; one that is {@code scalar} computes one value, column by column. */
  public record Piece(String phase, boolean scalar, List<Action> actions) {}

  private final List<Piece> drafts = new ArrayList<>();
  private final Set<Node> computed = new HashSet<>();
  private final Map<Node, Integer> homes;
  private final Map<Integer, Node> leaves = new HashMap<>();

  /** The last piece that needs each value from a row. */
  private final Map<Node, Integer> lastImport = new HashMap<>();

  private final Set<Node> present = new HashSet<>();
  private final int firstScratchRow;
  private final List<Piece> pieces = new ArrayList<>();
  private final List<Node> parameters;
  private int rowCount;
  private int load;

  Schedule(LaneStep step, int firstScratchRow) {
    this.firstScratchRow = firstScratchRow;
    rowCount = firstScratchRow;
    parameters = step.parameters();
    homes = new HashMap<>(step.inputs());
    step.inputs().forEach((leaf, row) -> leaves.put(row, leaf));
    step.phases().forEach(phase -> cut(phase.name(), order(phase, step.sequence())));
    connect();
  }

  public List<Piece> pieces() {
    return pieces;
  }

  /**
   * Returns the whole step, if it can be repeated in registers: it is small, doesn't read the time,
   * calls nothing, and only replaces rows that it has read with values that it has computed.
   */
  public Optional<Piece> repeatable() {
    if (pieces.size() > 1 || load > MOST_IN_MARCH || needsLibrary() || pieces.get(0).scalar()) {
      return Optional.empty();
    }
    Set<Integer> read = new HashSet<>();
    for (Action action : pieces.get(0).actions()) {
      if (action instanceof Load input) {
        read.add(input.row());
      } else if (action instanceof Store store
          && !(read.contains(store.row()) && computed.contains(store.node()))) {
        return Optional.empty();
      }
    }
    return read.contains(LaneRows.TIME) ? Optional.empty() : Optional.of(pieces.get(0));
  }

  /** Returns the values of the model that fill the parameters' rows. */
  public List<Node> parameters() {
    return parameters;
  }

  /** Returns whether any operation is from the JVM's library of vector functions. */
  public boolean needsLibrary() {
    return computed.stream().anyMatch(VectorOperations::isFromLibrary);
  }

  /** Returns the fewest lanes on which it pays. HotSpot boxes masks of two doubles on x86. */
  public int fewestLanes() {
    return computed.stream().anyMatch(node -> node.type() == ValueType.BOOLEAN) ? 4 : 2;
  }

  public int rowCount() {
    return rowCount;
  }

  /** Puts each store as early as it can be: after its value, and after all that read its row. */
  private List<Action> order(LaneStep.Phase phase, List<Node> sequence) {
    List<Node> nodes = claim(phase, sequence);
    Map<Node, Integer> ready = new HashMap<>();
    Map<Node, Integer> lastRead = new HashMap<>();
    for (int i = 0; i < nodes.size(); i++) {
      ready.put(nodes.get(i), i + 1);
      for (Node operand : nodes.get(i).operands()) {
        lastRead.put(operand, i + 1);
      }
    }
    Map<Integer, List<Action>> due = new HashMap<>();
    phase
        .stores()
        .forEach(
            (row, value) -> {
              int at =
                  Math.max(ready.getOrDefault(value, 0), lastRead.getOrDefault(leaves.get(row), 0));
              due.computeIfAbsent(at, unused -> new ArrayList<>()).add(new Store(value, row));
            });
    List<Action> actions = new ArrayList<>(due.getOrDefault(0, List.of()));
    for (int i = 0; i < nodes.size(); i++) {
      actions.add(new Compute(nodes.get(i)));
      actions.addAll(due.getOrDefault(i + 1, List.of()));
    }
    return actions;
  }

  /** Returns the values that a phase is the first to need, in the order of the sequence. */
  private List<Node> claim(LaneStep.Phase phase, List<Node> sequence) {
    Predicate<Node> due = node -> !node.operands().isEmpty() && !computed.contains(node);
    Set<Node> needed = new HashSet<>(Walks.cone(phase.roots(), due));
    List<Node> nodes = new ArrayList<>();
    for (Node value : sequence) {
      if (needed.contains(value)) {
        List<Node> parts = Walks.cone(List.of(value), due);
        computed.addAll(parts);
        nodes.addAll(parts);
      }
    }
    return nodes;
  }

  private void cut(String phase, List<Action> actions) {
    boolean open = false;
    for (Action action : actions) {
      boolean scalar =
          action instanceof Compute compute && !VectorOperations.canExpress(compute.node());
      if (!open || scalar || (action instanceof Compute && load >= MOST_IN_PIECE)) {
        drafts.add(new Piece(phase, scalar, new ArrayList<>()));
        present.clear();
        load = 0;
      }
      open = !scalar;
      for (Node needed : needs(action)) {
        if (present.add(needed)) {
          lastImport.put(needed, drafts.size() - 1);
          load++;
        }
      }
      if (action instanceof Compute compute) {
        present.add(compute.node());
        load += (int) compute.node().operands().stream().filter(Node::isConstant).count();
      }
      load++;
      drafts.get(drafts.size() - 1).actions().add(action);
    }
  }

  private static List<Node> needs(Action action) {
    List<Node> all =
        action instanceof Compute compute
            ? compute.node().operands()
            : List.of(((Store) action).node());
    return all.stream().filter(node -> !node.isConstant()).toList();
  }

  /** Adds the loads and stores between pieces. A scratch row is reused after its last reader. */
  private void connect() {
    Deque<Integer> free = new ArrayDeque<>();
    for (int index = 0; index < drafts.size(); index++) {
      Piece draft = drafts.get(index);
      List<Action> actions = new ArrayList<>();
      List<Integer> released = new ArrayList<>();
      present.clear();
      for (Action action : draft.actions()) {
        for (Node needed : needs(action)) {
          if (present.add(needed)) {
            int row = Objects.requireNonNull(homes.get(needed));
            actions.add(new Load(needed, row));
            if (row >= firstScratchRow && lastImport.getOrDefault(needed, -1) == index) {
              released.add(row);
            }
          }
        }
        actions.add(action);
        if (action instanceof Compute compute) {
          present.add(compute.node());
          if (lastImport.containsKey(compute.node())) {
            int row = output(draft, compute.node());
            if (row < 0) {
              row = free.isEmpty() ? rowCount++ : free.pop();
              actions.add(new Store(compute.node(), row));
            }
            homes.put(compute.node(), row);
          }
        }
      }
      released.forEach(free::push);
      pieces.add(new Piece(draft.phase(), draft.scalar(), actions));
    }
  }

  /** Returns a row that the piece writes the value to anyway, or -1. */
  private static int output(Piece draft, Node node) {
    for (Action action : draft.actions()) {
      if (action instanceof Store store && store.node().equals(node)) {
        return store.row();
      }
    }
    return -1;
  }
}
