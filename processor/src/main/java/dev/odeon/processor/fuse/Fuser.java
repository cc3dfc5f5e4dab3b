package dev.odeon.processor.fuse;

import dev.odeon.internal.support.KernelTable;
import dev.odeon.processor.derive.Algebra;
import dev.odeon.processor.derive.Derivation;
import dev.odeon.processor.graph.Argument;
import dev.odeon.processor.graph.Graph;
import dev.odeon.processor.graph.Node;
import dev.odeon.processor.graph.Op;
import dev.odeon.processor.graph.Routine;
import dev.odeon.processor.graph.Routine.Store;
import dev.odeon.processor.graph.ValueType;
import dev.odeon.processor.graph.Walks;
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

  /** Beyond so many variables or operations, a call for each step costs little beside the step. */
  private static final int MOST_GLIDING = 6;

  private static final int LONGEST_GLIDING = 400;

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
      Routine attempt =
          attempt(
              steps.pair(pair, elements("stages[0]", 0, "k1_", n), tolerances),
              1,
              pair.endsWithSlope());
      Optional<Routine> glide =
          pair.endsWithSlope() && n <= MOST_GLIDING && suitsGliding(attempt)
              ? Optional.of(glide(pair, tolerances))
              : Optional.empty();
      return new Fusion(name, table, new Fusion.Attempt(attempt, glide));
    }
    if (table instanceof KernelTable.Rosenbrock rosenbrock) {
      Routine attempt = attempt(steps.rosenbrock(rosenbrock, tolerances), 0, false);
      return new Fusion(name, table, new Fusion.Attempt(attempt, Optional.empty()));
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

  private static Routine attempt(Steps.Attempt attempt, int firstStage, boolean keepsLast) {
    int optional = attempt.stages().size() - (keepsLast ? 1 : 0);
    List<Store> stores = new ArrayList<>(Routine.elements("increment", attempt.increment()));
    if (keepsLast) {
      stores.addAll(Routine.elements("stages[" + optional + "]", attempt.stages().get(optional)));
    }
    for (int stage = firstStage; stage < optional; stage++) {
      Routine.elements("stages[" + stage + "]", attempt.stages().get(stage))
          .forEach(store -> stores.add(store.onlyIf("keepStages")));
    }
    return new Routine(stores, Optional.of(attempt.squaredError()), false);
  }

  /** The steps must be short, and must not throw, which would lose the state in the variables. */
  private static boolean suitsGliding(Routine attempt) {
    return attempt.size() <= LONGEST_GLIDING
        && Walks.cone(attempt.roots(), node -> !node.isFixed()).stream()
            .allMatch(
                node ->
                    node.op() != Op.CALL
                        && node.op() != Op.ELEMENT
                        && !node.function().equals("clamp")
                        && (node.type().isReal() || node.type() == ValueType.BOOLEAN));
  }

  private Routine glide(KernelTable.ExplicitPair table, List<Node> tolerances) {
    List<Node> y = locals("y_");
    Steps.Attempt attempt =
        new Steps(derivation, graph.time(), y, graph.stepSize())
            .pair(table, locals("f_"), tolerances);
    Algebra with = new Algebra(graph);
    Node total =
        IntStream.range(0, n)
            .mapToObj(i -> with.add(y.get(i), attempt.increment().get(i)))
            .reduce(with::add)
            .orElseThrow();
    // The difference is 0, or NaN if the step's end isn't finite.
    Node verdict =
        graph.binary(Op.ADD, attempt.squaredError(), graph.binary(Op.SUBTRACT, total, total));
    List<Store> stores = new ArrayList<>();
    stores.add(new Store("if (!pace.accepts(", verdict, ")) break", ""));
    stores.add(new Store("proposal = pace.next(stepEnd, h, ", attempt.squaredError(), ")", ""));
    List<Node> slope = attempt.stages().get(table.c().length - 1);
    IntStream.range(0, n).forEach(i -> stores.add(Store.of("f_" + i, slope.get(i))));
    List<Node> compensation = locals("c_");
    for (int i = 0; i < n; i++) {
      stores.addAll(
          sum(y.get(i), attempt.increment().get(i), compensation.get(i), "y_" + i, "c_" + i));
    }
    return new Routine(stores, Optional.empty(), true);
  }

  private Fusion.Unrolled unrolled(KernelTable table) {
    Steps.Fixed step = steps.fixed(table, elements("carried", 0, "force", n)::get);
    List<Node> variables =
        Stream.of("y_", "c_", "f_").flatMap(prefix -> locals(prefix).stream()).toList();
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

  private List<Store> summed(KernelTable table, List<Node> held, IntFunction<String> target) {
    Steps.Fixed step =
        new Steps(derivation, graph.time(), held.subList(0, n), graph.stepSize())
            .fixed(table, i -> held.get(2 * n + i));
    List<Store> stores = new ArrayList<>();
    for (int i = 0; i < n; i++) {
      stores.addAll(
          sum(
              held.get(i),
              step.increment().get(i),
              held.get(n + i),
              target.apply(i),
              target.apply(n + i)));
      if (step.carried().containsKey(i)) {
        stores.add(Store.of(target.apply(2 * n + i), step.carried().get(i)));
      }
    }
    return stores;
  }

  /** Sums with compensation exactly as the driver does, so that single steps give the same bits. */
  private List<Store> sum(
      Node y, Node increment, Node compensation, String target, String compensationTarget) {
    Node sum = graph.binary(Op.ADD, increment, compensation);
    Node next = graph.binary(Op.ADD, y, sum);
    return List.of(
        Store.of(target, next),
        Store.of(
            compensationTarget,
            graph.binary(Op.SUBTRACT, sum, graph.binary(Op.SUBTRACT, next, y))));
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

  private List<Node> locals(String prefix) {
    return IntStream.range(0, n).mapToObj(i -> local(prefix + i)).toList();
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
