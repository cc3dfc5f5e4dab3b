package dev.odeon.processor.lanes;

import dev.odeon.internal.support.KernelTable;
import dev.odeon.internal.support.LaneRows;
import dev.odeon.processor.derive.Algebra;
import dev.odeon.processor.derive.Derivation;
import dev.odeon.processor.fuse.Fusion;
import dev.odeon.processor.fuse.Steps;
import dev.odeon.processor.graph.Graph;
import dev.odeon.processor.graph.Node;
import dev.odeon.processor.graph.Op;
import dev.odeon.processor.graph.Walks;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import javax.lang.model.element.ModuleElement;
import javax.lang.model.util.Elements;

/** Builds a table's step from the same expressions as the kernel for one model. */
public final class LanePlanner {
  /** Each operation is a call that javac must check and the JIT compiler must inline. */
  private static final int MOST_OPERATIONS = 2_500;

  private final Graph graph;
  private final Algebra with;
  private final LaneRows rows;
  private final Lowering lowering;
  private final Derivation derivation;
  private final Node t;
  private final Node h;
  private final List<Node> y;
  private final Steps steps;

  private LanePlanner(Derivation derivation, String key) {
    this.derivation = derivation;
    graph = derivation.graph();
    with = new Algebra(graph);
    rows = new LaneRows(derivation.model().state().size());
    lowering = new Lowering(graph, rows, key);
    t = lowering.input(LaneRows.TIME, "t");
    h = lowering.input(LaneRows.SIZE, "h");
    y = inputs(rows::state, "");
    steps = new Steps(derivation, t, y, h);
  }

  /**
   * Returns the twins in lanes of a model's kernels, by the keys of their tables. There are none
   * unless the compilation lets the model's module read {@code jdk.incubator.vector}.
   */
  public static Map<String, Schedule> plan(
      Derivation derivation, List<Fusion> kernels, Elements elements) {
    Map<String, Schedule> twins = new HashMap<>();
    ModuleElement home = elements.getModuleOf(derivation.model().type());
    if (home != null
        && elements.getTypeElement(home, "jdk.incubator.vector.DoubleVector") != null
        && derivation.model().events().isEmpty()) {
      for (Fusion kernel : kernels) {
        plan(derivation, kernel.table()).ifPresent(twin -> twins.put(kernel.table().key(), twin));
      }
    }
    return twins;
  }

  /** Returns nothing if lanes don't suit the table or the model. */
  private static Optional<Schedule> plan(Derivation derivation, KernelTable table) {
    LanePlanner planner = new LanePlanner(derivation, table.key());
    if (table instanceof KernelTable.ExplicitPair pair) {
      return planner.lowered(planner.pair(pair));
    }
    return table instanceof KernelTable.Explicit || table instanceof KernelTable.KickDrift
        ? planner.lowered(List.of(planner.fixed(table)))
        : Optional.empty();
  }

  private Optional<Schedule> lowered(List<LaneStep.Phase> phases) {
    List<Node> roots = phases.stream().flatMap(phase -> phase.roots().stream()).toList();
    return Walks.cone(roots, Lowering::varies).size() > MOST_OPERATIONS
        ? Optional.empty()
        : lowering
            .apply(phases)
            .map(step -> new Schedule(step, rows.parameter(step.parameters().size())));
  }

  private LaneStep.Phase fixed(KernelTable table) {
    Steps.Fixed step = steps.fixed(table, inputs(rows::carried, "force_")::get);
    SortedMap<Integer, Node> stores = sums(step.increment());
    step.carried().forEach((i, force) -> stores.put(rows.carried(i), force));
    return new LaneStep.Phase("step", stores, List.of());
  }

  private List<LaneStep.Phase> pair(KernelTable.ExplicitPair table) {
    int n = y.size();
    List<Node> tolerances = new ArrayList<>(inputs(rows::tolerance, "tolerance_"));
    tolerances.add(lowering.input(rows.tolerance(n), "relativeTolerance"));
    List<Node> first = inputs(rows::carried, "k1_");
    Steps.Attempt attempt = steps.pair(table, first, tolerances);
    List<Node> increment = attempt.increment();
    List<Node> end =
        IntStream.range(0, n).mapToObj(i -> with.add(y.get(i), increment.get(i))).toList();
    List<Node> slope =
        table.endsWithSlope()
            ? attempt.stages().get(table.c().length - 1)
            : Walks.at(graph, derivation.rhs().orElseThrow(), with.add(t, h), end);

    SortedMap<Integer, Node> results =
        new TreeMap<>(Map.of(LaneRows.ERROR, attempt.squaredError()));
    SortedMap<Integer, Node> advanced = sums(increment);
    for (int i = 0; i < n; i++) {
      results.put(rows.increment(i), increment.get(i));
      advanced.put(rows.carried(i), slope.get(i));
    }
    Node accepted =
        graph.name(
            graph.binary(
                Op.AT_MOST, attempt.squaredError(), with.real(LaneRows.LARGEST_ACCEPTED_ERROR)),
            "accepted");
    advanced.replaceAll((row, value) -> graph.select(accepted, value, lowering.input(row, "")));
    Node eigenvalue = squaredEigenvalue(table, attempt, slope, tolerances);
    return List.of(
        new LaneStep.Phase("step", results, slope),
        new LaneStep.Phase(
            "probe", new TreeMap<>(Map.of(LaneRows.EIGENVALUE, eigenvalue)), List.of()),
        new LaneStep.Phase("commit", advanced, List.of()));
  }

  /**
   * The quotient of the differences of slopes and of points, between the end of the step and the
   * last stage at the same time (Sofroniou and Knapp, "Stiffness Detection"); NaN without one.
   */
  private Node squaredEigenvalue(
      KernelTable.ExplicitPair table,
      Steps.Attempt attempt,
      List<Node> slope,
      List<Node> tolerances) {
    int twin = table.c().length - (table.endsWithSlope() ? 2 : 1);
    if (table.c()[twin] != 1) {
      return with.real(Double.NaN);
    }
    Node slopes = with.real(0);
    Node points = with.real(0);
    for (int i = 0; i < y.size(); i++) {
      Node separation = with.real(0);
      for (int j = 0; j <= twin; j++) {
        double weight = table.b()[j] - (j < twin ? table.a()[twin][j] : 0);
        separation = with.fma(attempt.stages().get(j).get(i), with.real(weight), separation);
      }
      Node weight = steps.weight(i, attempt.increment(), tolerances);
      // The error's norm has this factor already, and it cancels.
      Node scale = with.divide(with.real(1 / Math.sqrt(y.size())), weight);
      Node change = with.subtract(slope.get(i), attempt.stages().get(twin).get(i));
      slopes = with.add(slopes, with.square(with.multiply(change, scale)));
      points = with.add(points, with.square(with.multiply(separation, scale)));
    }
    return with.unlessZero(points, with.divide(slopes, with.multiply(with.square(h), points)));
  }

  /** Adds with compensation, exactly as the driver does. */
  private SortedMap<Integer, Node> sums(List<Node> increment) {
    List<Node> compensation = inputs(rows::compensation, "compensation_");
    SortedMap<Integer, Node> stores = new TreeMap<>();
    for (int i = 0; i < y.size(); i++) {
      Node sum = graph.binary(Op.ADD, increment.get(i), compensation.get(i));
      Node next = graph.binary(Op.ADD, y.get(i), sum);
      stores.put(rows.state(i), next);
      stores.put(
          rows.compensation(i),
          graph.binary(Op.SUBTRACT, sum, graph.binary(Op.SUBTRACT, next, y.get(i))));
    }
    return stores;
  }

  private List<Node> inputs(IntUnaryOperator row, String prefix) {
    return IntStream.range(0, rows.dimension())
        .mapToObj(
            i -> lowering.input(row.applyAsInt(i), prefix + derivation.model().state().name(i)))
        .toList();
  }
}
