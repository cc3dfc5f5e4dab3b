package dev.odeon.processor.fuse;

import dev.odeon.internal.support.KernelTable;
import dev.odeon.processor.derive.Derivation;
import dev.odeon.processor.graph.Graph;
import dev.odeon.processor.graph.Node;
import dev.odeon.processor.graph.Op;
import dev.odeon.processor.graph.Routine;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * A kernel, ready to be emitted.
 *
 * @param name that of the method that asked for it
 * @param step the body of {@code attempt} or {@code step}
 * @param march for a fixed step: one pass of the loop over steps
 */
public record Fusion(String name, KernelTable table, Routine step, Optional<March> march) {
  /**
   * A step that reads and writes local variables: {@code y_i}, {@code c_i} for the compensation and
   * {@code f_i} for what is carried.
   */
  public record March(Routine pass, List<Integer> carried) {}

  static Fusion of(String name, KernelTable table, Derivation derivation) {
    Graph graph = derivation.graph();
    int n = derivation.model().state().size();
    Steps steps =
        new Steps(
            derivation,
            graph.time(),
            IntStream.range(0, n).mapToObj(graph::state).toList(),
            graph.stepSize());
    List<Node> tolerances = elements(graph, "tolerances", "tolerance", n + 1);
    if (table instanceof KernelTable.ExplicitPair pair) {
      Steps.Attempt attempt = steps.pair(pair, elements(graph, "stages[0]", "k1_", n), tolerances);
      return new Fusion(name, table, routine(attempt, 1, pair.endsWithSlope()), Optional.empty());
    }
    if (table instanceof KernelTable.Rosenbrock rosenbrock) {
      return new Fusion(
          name,
          table,
          routine(steps.rosenbrock(rosenbrock, tolerances), 0, false),
          Optional.empty());
    }
    Steps.Fixed step = steps.fixed(table, elements(graph, "carried", "force", n)::get);
    List<Routine.Store> stores = new ArrayList<>(Routine.elements("increment", step.increment()));
    step.carried()
        .forEach((i, value) -> stores.add(Routine.Store.of("carriedNext[" + i + "]", value)));
    return new Fusion(
        name,
        table,
        new Routine(stores, Optional.empty(), false),
        Optional.of(march(table, derivation)));
  }

  private static Routine routine(Steps.Attempt attempt, int firstStage, boolean keepsLast) {
    int optional = attempt.stages().size() - (keepsLast ? 1 : 0);
    List<Routine.Store> stores =
        new ArrayList<>(Routine.elements("increment", attempt.increment()));
    if (keepsLast) {
      stores.addAll(Routine.elements("stages[" + optional + "]", attempt.stages().get(optional)));
    }
    for (int stage = firstStage; stage < optional; stage++) {
      Routine.elements("stages[" + stage + "]", attempt.stages().get(stage))
          .forEach(store -> stores.add(store.onlyIf("keepStages")));
    }
    return new Routine(stores, Optional.of(attempt.squaredError()), false);
  }

  /** Sums with compensation exactly as the driver does, so that single steps give the same bits. */
  private static March march(KernelTable table, Derivation derivation) {
    Graph graph = derivation.graph();
    List<Node> y =
        IntStream.range(0, derivation.model().state().size())
            .mapToObj(i -> local(graph, "y_" + i))
            .toList();
    Steps.Fixed step =
        new Steps(derivation, graph.time(), y, graph.stepSize())
            .fixed(table, i -> local(graph, "f_" + i));
    List<Routine.Store> stores = new ArrayList<>();
    for (int i = 0; i < y.size(); i++) {
      Node sum = graph.binary(Op.ADD, step.increment().get(i), local(graph, "c_" + i));
      Node next = graph.binary(Op.ADD, y.get(i), sum);
      stores.add(
          Routine.Store.of(
              "c_" + i, graph.binary(Op.SUBTRACT, sum, graph.binary(Op.SUBTRACT, next, y.get(i)))));
      stores.add(Routine.Store.of("y_" + i, next));
    }
    step.carried().forEach((i, value) -> stores.add(Routine.Store.of("f_" + i, value)));
    return new March(
        new Routine(stores, Optional.empty(), true), List.copyOf(step.carried().keySet()));
  }

  private static Node local(Graph graph, String name) {
    return graph.argument(name, name);
  }

  private static List<Node> elements(Graph graph, String array, String name, int length) {
    return IntStream.range(0, length)
        .mapToObj(i -> graph.argument(array + "[" + i + "]", name + i))
        .toList();
  }
}
