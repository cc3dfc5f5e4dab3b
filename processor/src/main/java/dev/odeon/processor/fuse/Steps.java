package dev.odeon.processor.fuse;

import dev.odeon.internal.support.KernelTable;
import dev.odeon.processor.derive.Algebra;
import dev.odeon.processor.derive.Derivation;
import dev.odeon.processor.graph.Graph;
import dev.odeon.processor.graph.Node;
import dev.odeon.processor.graph.Op;
import dev.odeon.processor.graph.Walks;
import dev.odeon.system.Sparsity;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.IntFunction;
import java.util.stream.IntStream;

/**
 * One step of a method on a traced model, as expressions in the time, state and size that it is
 * given.
 */
public final class Steps {
  /** A step with an error estimate, which is the square of its norm. */
  public record Attempt(List<Node> increment, List<List<Node>> stages, Node squaredError) {}

  /** A step of a fixed size, and what it hands to the next, by the index of the variable. */
  public record Fixed(List<Node> increment, Map<Integer, Node> carried) {}

  private final Derivation derivation;
  private final Graph graph;
  private final Algebra with;
  private final Node t;
  private final List<Node> y;
  private final Node h;
  private final int n;

  public Steps(Derivation derivation, Node t, List<Node> y, Node h) {
    this.derivation = derivation;
    this.graph = derivation.graph();
    this.with = new Algebra(graph);
    this.t = t;
    this.y = y;
    this.h = h;
    this.n = y.size();
  }

  /**
   * Takes the first stage as given; {@code tolerances} are the absolute ones, then the relative
   * one.
   */
  public Attempt pair(KernelTable.ExplicitPair table, List<Node> first, List<Node> tolerances) {
    Sums sums =
        new Sums(
            with,
            n
                * (Sums.products(table.a())
                    + Sums.products(table.b())
                    + Sums.products(table.errors())));
    int inner = table.c().length - (table.endsWithSlope() ? 1 : 0);
    List<List<Node>> k = stages(sums, Arrays.copyOf(table.c(), inner), table.a(), first);
    List<Node> increment = sums.of(sums.zeros(n), h, table.b(), k);
    if (table.endsWithSlope()) {
      k.add(named("k", inner, slope(1, sums.plus(y, increment))));
    }
    List<Node> errors =
        Arrays.stream(table.errors())
            .map(weights -> squaredNorm(sums, h, weights, k, increment, tolerances))
            .toList();
    Node error = errors.get(0);
    if (table.blended()) {
      error =
          with.unlessZero(
              error,
              with.multiply(
                  error, with.divide(error, with.add(error, with.multiply(0.01, errors.get(1))))));
    } else if (errors.size() > 1) {
      error = with.math("max", error, errors.get(1));
    }
    return new Attempt(increment, k, error);
  }

  /** Returns an attempt whose error is -1 where the pivots are poor or the stiffness fades. */
  public Attempt rosenbrock(KernelTable.Rosenbrock table, List<Node> tolerances) {
    Sparsity pattern = derivation.sparsity().orElseThrow();
    Sums sums =
        new Sums(
            with,
            n * (Sums.products(table.a()) + Sums.products(table.coupling())) / 2
                + table.c().length * pattern.size());
    Node inverseStep = graph.name(with.inverse(h), "inverseStep");
    Node shift = graph.name(with.multiply(1 / table.gamma(), inverseStep), "shift");
    List<Node> jacobian = Walks.at(graph, derivation.jacobian().orElseThrow(), t, y);
    SparseFactors factors = new SparseFactors(graph, sums, pattern, jacobian, shift);
    List<List<Node>> byTime =
        List.of(Walks.at(graph, derivation.timeDerivative().orElseThrow(), t, y));
    Node one = with.real(1);
    List<List<Node>> u = new ArrayList<>();
    for (int stage = 0; stage < table.c().length; stage++) {
      List<Node> known =
          sums.of(
              sums.of(sums.zeros(n), h, new double[] {table.d()[stage]}, byTime),
              inverseStep,
              table.coupling()[stage],
              u);
      List<Node> slope = slope(table.c()[stage], sums.of(y, one, table.a()[stage], u));
      u.add(named("u", stage, factors.solve(sums.plus(known, slope))));
    }
    List<Node> increment = sums.of(sums.zeros(n), one, table.b(), u);
    Node error = squaredNorm(sums, one, table.error(), u, increment, tolerances);
    List<Node> end =
        table.seesEnd()
            ? sums.of(y, one, table.a()[table.latestStage()], u)
            : sums.plus(y, increment);
    List<Node> later = Walks.at(graph, derivation.jacobian().orElseThrow(), time(1), end);
    List<Node> estimate = sums.of(sums.zeros(n), one, table.error(), u);
    Node sound = factors.isSound();
    for (int i = 0; i < n; i++) {
      int from = pattern.rowStart(i);
      int to = pattern.rowStart(i + 1);
      if (!jacobian.subList(from, to).equals(later.subList(from, to))) {
        Node floor = with.multiply(with.math("abs", shift), weight(i, increment, tolerances));
        if (table.seesEnd()) {
          Node before = rowSize(sums, i, jacobian, estimate);
          Node after = rowSize(sums, i, later, estimate);
          sound = graph.binary(Op.AND, sound, staysStiff(before, after, floor));
          continue;
        }
        // This estimate may be zero however far the end is off, so each entry is held to its size.
        for (int entry = from; entry < to; entry++) {
          Node size = weight(pattern.column(entry), increment, tolerances);
          Node before = with.multiply(with.math("abs", jacobian.get(entry)), size);
          Node after = with.multiply(with.math("abs", later.get(entry)), size);
          sound = graph.binary(Op.AND, sound, staysStiff(before, after, floor));
        }
      }
    }
    return new Attempt(increment, u, graph.select(sound, error, with.real(-1)));
  }

  /** Returns whether a row of {@code J v} has kept its size, or was too small to hide an error. */
  private Node staysStiff(Node before, Node after, Node floor) {
    return graph.binary(
        Op.OR,
        graph.binary(Op.AT_LEAST, after, with.multiply(KernelTable.Rosenbrock.FADED, before)),
        graph.binary(Op.AT_MOST, before, floor));
  }

  private Node rowSize(Sums sums, int row, List<Node> jacobian, List<Node> v) {
    Sparsity pattern = derivation.sparsity().orElseThrow();
    Node sum = with.real(0);
    for (int entry = pattern.rowStart(row); entry < pattern.rowStart(row + 1); entry++) {
      sum = sums.addProduct(sum, jacobian.get(entry), v.get(pattern.column(entry)), false);
    }
    return with.math("abs", sum);
  }

  /** Returns the tolerance of a variable for a step by an increment. */
  public Node weight(int i, List<Node> increment, List<Node> tolerances) {
    return with.support("weight", tolerances.get(i), tolerances.get(n), y.get(i), increment.get(i));
  }

  /** Takes a step of a table for {@code Kernel.FixedStep}, given what the step before handed on. */
  public Fixed fixed(KernelTable table, IntFunction<Node> carried) {
    if (table instanceof KernelTable.KickDrift kickDrift) {
      return kickDrift(kickDrift, carried);
    }
    if (table instanceof KernelTable.Splitting splitting) {
      return splitting(splitting);
    }
    KernelTable.Explicit explicit = (KernelTable.Explicit) table;
    Sums sums = new Sums(with, n * (Sums.products(explicit.a()) + Sums.products(explicit.b())));
    return new Fixed(
        sums.of(
            sums.zeros(n), h, explicit.b(), stages(sums, explicit.c(), explicit.a(), slope(0, y))),
        Map.of());
  }

  private Fixed kickDrift(KernelTable.KickDrift table, IntFunction<Node> carried) {
    List<Integer> positions = derivation.model().state().positions();
    List<Integer> momenta = derivation.model().state().momenta();
    Sums sums = new Sums(with, n * table.kick().length);
    List<Node> increment = new ArrayList<>(sums.zeros(n));
    List<Node> force = List.of();
    double c = 0;
    for (int stage = 0; stage < table.kick().length; stage++) {
      if (table.kick()[stage] != 0) {
        boolean handedOn = table.carriesForce() && stage == table.kick().length - 1;
        force =
            stage == 0 && table.carriesForce()
                ? momenta.stream().map(carried::apply).toList()
                : half(momenta, handedOn ? 1 : c, sums.plus(y, increment));
        advance(sums, increment, momenta, with.multiply(table.kick()[stage], h), force);
      }
      if (table.drift()[stage] != 0) {
        advance(
            sums,
            increment,
            positions,
            with.multiply(table.drift()[stage], h),
            half(positions, c, sums.plus(y, increment)));
      }
      c += table.drift()[stage];
    }
    return new Fixed(increment, table.carriesForce() ? byVariable(momenta, force) : Map.of());
  }

  /**
   * Adds to an increment a kick at the present time and then a drift, either of which may be 0; the
   * force may be given.
   */
  Fixed stage(List<Node> before, Node kick, Node drift, Optional<IntFunction<Node>> given) {
    List<Integer> positions = derivation.model().state().positions();
    List<Integer> momenta = derivation.model().state().momenta();
    Sums sums = new Sums(with, n);
    List<Node> increment = new ArrayList<>(before);
    List<Node> force =
        given
            .map(carried -> momenta.stream().map(carried::apply).toList())
            .orElseGet(() -> half(momenta, 0, sums.plus(y, before)));
    advance(sums, increment, momenta, kick, force);
    advance(sums, increment, positions, drift, half(positions, 0, sums.plus(y, increment)));
    return new Fixed(increment, byVariable(momenta, force));
  }

  private static Map<Integer, Node> byVariable(List<Integer> variables, List<Node> values) {
    Map<Integer, Node> map = new TreeMap<>();
    IntStream.range(0, variables.size()).forEach(i -> map.put(variables.get(i), values.get(i)));
    return map;
  }

  private List<Node> half(List<Integer> variables, double c, List<Node> point) {
    return Walks.at(
        graph,
        variables.stream().map(derivation.rhs().orElseThrow()::get).toList(),
        time(c),
        point);
  }

  private static void advance(
      Sums sums, List<Node> increment, List<Integer> variables, Node size, List<Node> rates) {
    for (int i = 0; i < variables.size(); i++) {
      increment.set(
          variables.get(i), sums.addScaled(increment.get(variables.get(i)), size, rates.get(i)));
    }
  }

  private Fixed splitting(KernelTable.Splitting table) {
    Sums sums = new Sums(with, 0);
    List<Node> increment = sums.zeros(n);
    for (int stage = 0; stage < table.parts().length; stage++) {
      var flow =
          (Derivation.ClosedFlow) derivation.parts().get(table.parts()[stage]).flow().orElseThrow();
      Node size = with.multiply(table.weights()[stage], h);
      Node time = time(table.times()[stage]);
      List<Node> point = sums.plus(y, increment);
      increment =
          sums.plus(
              increment,
              Walks.rewrite(
                  graph,
                  flow.increment(),
                  Node.TIME | Node.STATE | Node.ARGUMENT,
                  node ->
                      switch (node.op()) {
                        case TIME -> time;
                        case STATE -> point.get(node.detail(Integer.class));
                        case ARGUMENT -> size;
                        default -> null;
                      }));
    }
    return new Fixed(increment, Map.of());
  }

  private List<List<Node>> stages(Sums sums, double[] c, double[][] a, List<Node> first) {
    List<List<Node>> k = new ArrayList<>(List.of(first));
    for (int stage = 1; stage < c.length; stage++) {
      k.add(named("k", stage, slope(c[stage], sums.of(y, h, a[stage], k))));
    }
    return k;
  }

  private List<Node> slope(double c, List<Node> point) {
    return Walks.at(graph, derivation.rhs().orElseThrow(), time(c), point);
  }

  private Node time(double c) {
    return with.add(t, with.multiply(c, h));
  }

  private List<Node> named(String letter, int stage, List<Node> values) {
    for (int i = 0; i < n; i++) {
      // What the model's other functions share keeps its own name.
      if (values.get(i).dependsOn(Node.ARGUMENT)) {
        graph.name(values.get(i), letter + (stage + 1) + "_" + derivation.model().state().name(i));
      }
    }
    return values;
  }

  /**
   * The division by each weight can start before the last stage is known, and the sum is a tree.
   */
  private Node squaredNorm(
      Sums sums,
      Node factor,
      double[] weights,
      List<List<Node>> stages,
      List<Node> increment,
      List<Node> tolerances) {
    List<Node> error = sums.of(sums.zeros(n), factor, weights, stages);
    Deque<Node> squares = new ArrayDeque<>();
    for (int i = 0; i < n; i++) {
      Node weight = weight(i, increment, tolerances);
      squares.add(
          with.square(
              with.multiply(error.get(i), with.divide(with.real(1 / Math.sqrt(n)), weight))));
    }
    while (squares.size() > 1) {
      squares.add(with.add(squares.remove(), squares.remove()));
    }
    return squares.remove();
  }
}
