package dev.odeon.processor.fuse;

import dev.odeon.internal.support.KernelTable;
import dev.odeon.processor.derive.Derivation;
import dev.odeon.processor.graph.Argument;
import dev.odeon.processor.graph.Graph;
import dev.odeon.processor.graph.Node;
import dev.odeon.processor.graph.Op;
import dev.odeon.processor.graph.Routine;
import dev.odeon.processor.graph.Routine.Store;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Connects the expressions of a step to the parameters of a kernel's methods. */
final class Fuser {
  /** Kicks and drifts of more operations than this are faster as a loop over their stages. */
  private static final int LONGEST_UNROLLED = 900;

  private final Derivation derivation;
  private final Graph graph;
  private final int n;
  private final List<Node> state;
  private final Steps steps;

  Fuser(Derivation derivation) {
    this.derivation = derivation;
    graph = derivation.graph();
    n = derivation.model().state().size();
    state = IntStream.range(0, n).mapToObj(graph::state).toList();
    steps = new Steps(derivation, graph.time(), state, graph.stepSize());
  }

  Fusion fuse(String name, KernelTable table) {
    List<Node> tolerances = elements("tolerances", 0, "tolerance", n + 1);
    if (table instanceof KernelTable.ExplicitPair pair) {
      return new Fusion(
          name,
          table,
          attempt(
              steps.pair(pair, elements("stages[0]", 0, "k1_", n), tolerances),
              1,
              pair.endsWithSlope()));
    }
    if (table instanceof KernelTable.Rosenbrock rosenbrock) {
      return new Fusion(name, table, attempt(steps.rosenbrock(rosenbrock, tolerances), 0, false));
    }
    if (table instanceof KernelTable.KickDrift kickDrift) {
      Fusion.Staged staged = staged(kickDrift);
      int forces = Sums.products(kickDrift.kick()) - (kickDrift.carriesForce() ? 1 : 0);
      if (forces > 1 && forces * staged.stage().size() > LONGEST_UNROLLED) {
        return new Fusion(name, table, staged);
      }
    }
    return new Fusion(name, table, unrolled(table));
  }

  private static Fusion.Attempt attempt(Steps.Attempt attempt, int firstStage, boolean keepsLast) {
    int optional = attempt.stages().size() - (keepsLast ? 1 : 0);
    List<Store> stores = new ArrayList<>(Routine.elements("increment", attempt.increment()));
    if (keepsLast) {
      stores.addAll(Routine.elements("stages[" + optional + "]", attempt.stages().get(optional)));
    }
    for (int stage = firstStage; stage < optional; stage++) {
      Routine.elements("stages[" + stage + "]", attempt.stages().get(stage))
          .forEach(store -> stores.add(store.onlyIf("keepStages")));
    }
    return new Fusion.Attempt(new Routine(stores, Optional.of(attempt.squaredError()), false));
  }

  private Fusion.Unrolled unrolled(KernelTable table) {
    Steps.Fixed step = steps.fixed(table, elements("carried", 0, "force", n)::get);
    List<Node> variables =
        Stream.of("y_", "c_", "f_")
            .flatMap(prefix -> IntStream.range(0, n).mapToObj(i -> local(prefix + i)))
            .toList();
    List<Node> array =
        Stream.of(
                state,
                elements("state", n, "compensation", n),
                elements("state", 2 * n, "force", n))
            .flatMap(List::stream)
            .toList();
    return new Fusion.Unrolled(
        stores(step, true, false),
        new Routine(
            summed(table, variables, place -> variables.get(place).detail(Argument.class).name()),
            Optional.empty(),
            true),
        new Routine(summed(table, array, place -> "out[" + place + "]"), Optional.empty(), false),
        List.copyOf(step.carried().keySet()));
  }

  /** Sums with compensation exactly as the driver does, so that single steps give the same bits. */
  private List<Store> summed(KernelTable table, List<Node> held, IntFunction<String> target) {
    Steps.Fixed step =
        new Steps(derivation, graph.time(), held.subList(0, n), graph.stepSize())
            .fixed(table, i -> held.get(2 * n + i));
    List<Store> stores = new ArrayList<>();
    for (int i = 0; i < n; i++) {
      Node sum = graph.binary(Op.ADD, step.increment().get(i), held.get(n + i));
      Node next = graph.binary(Op.ADD, held.get(i), sum);
      stores.add(Store.of(target.apply(i), next));
      stores.add(
          Store.of(
              target.apply(n + i),
              graph.binary(Op.SUBTRACT, sum, graph.binary(Op.SUBTRACT, next, held.get(i)))));
      if (step.carried().containsKey(i)) {
        stores.add(Store.of(target.apply(2 * n + i), step.carried().get(i)));
      }
    }
    return stores;
  }

  private Fusion.Staged staged(KernelTable.KickDrift table) {
    Node zero = graph.real(0);
    Node kick = local("kick");
    Node drift = local("drift");
    List<Node> before = elements("increment", 0, "change", n);
    Optional<IntFunction<Node>> carried = Optional.of(elements("carried", 0, "force", n)::get);
    boolean carries = table.carriesForce();
    return new Fusion.Staged(
        stores(
            steps.stage(Collections.nCopies(n, zero), carries ? kick : zero, drift, carried),
            false,
            false),
        stores(steps.stage(before, kick, drift, Optional.empty()), false, true),
        carries
            ? Optional.of(stores(steps.stage(before, kick, zero, Optional.empty()), true, true))
            : Optional.empty());
  }

  private Routine stores(Steps.Fixed step, boolean handsOn, boolean inPlace) {
    List<Node> before = elements("increment", 0, "change", n);
    List<Store> stores = new ArrayList<>(Routine.elements("increment", step.increment()));
    stores.removeIf(store -> before.contains(store.value()));
    if (handsOn) {
      step.carried().forEach((i, value) -> stores.add(Store.of("carriedNext[" + i + "]", value)));
    }
    return new Routine(stores, Optional.empty(), inPlace);
  }

  private Node local(String name) {
    return graph.argument(name, name);
  }

  private List<Node> elements(String array, int offset, String name, int length) {
    return IntStream.range(0, length)
        .mapToObj(i -> graph.argument(array + "[" + (offset + i) + "]", name + i))
        .toList();
  }
}
