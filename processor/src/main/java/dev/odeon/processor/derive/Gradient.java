package dev.odeon.processor.derive;

import dev.odeon.processor.graph.Graph;
import dev.odeon.processor.graph.Node;
import dev.odeon.processor.graph.Op;
import dev.odeon.processor.graph.ValueType;
import dev.odeon.processor.graph.Walks;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.IntStream;

/**
 * Differentiates one value in reverse mode. Each adjoint carries the condition under which its node
 * is really used, so the NaN of a branch that isn't taken reaches no result.
 */
public final class Gradient {
  /** A product whose constant factor is kept apart, so that factors such as 2 and 1/2 cancel. */
  private record Term(double coefficient, Node value) {}

  private final Graph graph;
  private final Algebra with;
  private final Partials partials;
  private final int sources;
  private final Map<Node, Map<Node, List<Term>>> adjoints = new HashMap<>();
  private final Set<Node> exponentials = new HashSet<>();
  private final Set<Node> divisors = new HashSet<>();
  private final Map<Node, Node> derivatives = new LinkedHashMap<>();

  /**
   * Differentiates by the leaves that have some of the given sources, such as {@link Node#STATE}.
   */
  public Gradient(Graph graph, Node root, int sources) {
    this.graph = graph;
    this.with = new Algebra(graph);
    this.partials = new Partials(graph);
    this.sources = sources;
    contribute(root, graph.constant(true), new Term(1, with.real(1)));
    List<Node> cone = Walks.cone(List.of(root), this::isActive);
    for (Node node : cone) {
      if (growsExponentially(node)) {
        exponentials.add(node);
      }
    }
    for (int i = cone.size() - 1; i >= 0; i--) {
      Map<Node, List<Term>> byCondition = adjoints.remove(cone.get(i));
      if (byCondition != null) {
        visit(cone.get(i), byCondition);
      }
    }
  }

  /** Returns the derivative by a variable, by time, or by a value that is read from the model. */
  public Node by(Node leaf) {
    return derivatives.getOrDefault(leaf, with.real(0));
  }

  /** Returns the derivatives that aren't known to be zero. */
  public Map<Node, Node> all() {
    return Collections.unmodifiableMap(derivatives);
  }

  /** Returns the derivatives by the first so many variables. */
  public List<Node> byState(int dimension) {
    return IntStream.range(0, dimension).mapToObj(i -> by(graph.state(i))).toList();
  }

  private boolean isActive(Node node) {
    return node.type().isReal() && node.dependsOn(sources);
  }

  private boolean growsExponentially(Node node) {
    return switch (node.op()) {
      case ADD, SUBTRACT, MULTIPLY, NEGATE ->
          node.operands().stream().anyMatch(exponentials::contains);
      case DIVIDE -> exponentials.contains(node.operand(0));
      default ->
          switch (node.function()) {
            case "exp", "expm1", "sinh", "cosh" -> true;
            case "sqrt" -> exponentials.contains(node.operand(0));
            case "pow" -> exponentials.contains(node.operand(0)) || isActive(node.operand(1));
            default -> false;
          };
    };
  }

  /**
   * Far from its step, {@code 1 / (1 + exp(x))} is flat, but the chain rule gives 0 times infinity.
   */
  private Node hasNotOverflowed(Node divisor) {
    return graph.binary(
        Op.UNEQUAL, with.math("abs", real(divisor)), with.real(Double.POSITIVE_INFINITY));
  }

  private void visit(Node node, Map<Node, List<Term>> byCondition) {
    Node used = graph.constant(false);
    for (Node condition : byCondition.keySet()) {
      used = graph.binary(Op.OR, used, condition);
    }
    boolean leaf =
        switch (node.op()) {
          case STATE, TIME, MEMBER, ELEMENT, ARGUMENT -> true;
          default -> false;
        };
    Term adjoint = total(byCondition, !leaf && byCondition.size() == 1);
    if (leaf) {
      derivatives.put(node, product(adjoint));
    } else if (!node.operands().isEmpty()) {
      propagate(node, used, adjoint);
    }
  }

  private Term total(Map<Node, List<Term>> byCondition, boolean conditionHolds) {
    List<Term> terms = new ArrayList<>();
    byCondition.forEach(
        (condition, group) -> {
          Term sum = sum(group);
          terms.add(
              conditionHolds
                  ? sum
                  : new Term(sum.coefficient, graph.select(condition, sum.value, with.real(0))));
        });
    return sum(terms);
  }

  private Term sum(List<Term> terms) {
    double first = terms.get(0).coefficient;
    double common =
        first != 0 && terms.stream().allMatch(term -> Math.abs(term.coefficient) == Math.abs(first))
            ? first
            : 1;
    Node sum = with.real(0);
    for (Term term : terms) {
      double factor = term.coefficient / common;
      Node size = with.multiply(Math.abs(factor), term.value);
      sum = factor < 0 ? with.subtract(sum, size) : with.add(sum, size);
    }
    return times(new Term(common, with.real(1)), sum, false);
  }

  private void propagate(Node node, Node used, Term adjoint) {
    Node a = node.operand(0);
    Node b = node.operand(Math.min(1, node.operands().size() - 1));
    switch (node.op()) {
      case CAST -> contribute(a, used, adjoint);
      case NEGATE -> contribute(a, used, scaled(adjoint, -1));
      case ADD, SUBTRACT -> {
        contribute(a, used, adjoint);
        contribute(b, used, scaled(adjoint, node.op() == Op.ADD ? 1 : -1));
      }
      case MULTIPLY -> {
        contribute(a, used, () -> times(scaled(adjoint, a.equals(b) ? 2 : 1), b));
        if (!a.equals(b)) {
          contribute(b, used, () -> times(adjoint, a));
        }
      }
      case DIVIDE -> {
        Node inverse = with.inverse(real(b));
        if (used.is(true)) {
          divisors.add(b);
        }
        contribute(a, used, () -> times(adjoint, inverse));
        contribute(
            b,
            exponentials.contains(b) ? graph.binary(Op.AND, used, hasNotOverflowed(b)) : used,
            () -> {
              Term numerator = times(scaled(adjoint, -1), a);
              return squareOf(b)
                  .map(square -> times(numerator, with.inverse(square)))
                  .orElseGet(() -> times(times(numerator, inverse), inverse));
            });
      }
      case REMAINDER -> {
        contribute(a, used, adjoint);
        contribute(
            b,
            used,
            () -> times(adjoint, partials.remainderByDivisor(real(a), real(b), real(node))));
      }
      case SELECT -> choose(a, b, node.operand(2), used, adjoint);
      default -> function(node, used, adjoint);
    }
  }

  private void function(Node node, Node used, Term adjoint) {
    List<Node> x = node.operands();
    switch (node.function()) {
      case "min" ->
          choose(graph.binary(Op.AT_MOST, x.get(0), x.get(1)), x.get(0), x.get(1), used, adjoint);
      case "max" ->
          choose(graph.binary(Op.AT_LEAST, x.get(0), x.get(1)), x.get(0), x.get(1), used, adjoint);
      case "sqrt" -> contribute(x.get(0), used, () -> scaled(overLength(adjoint, node), 0.5));
      case "hypot" ->
          x.forEach(side -> contribute(side, used, () -> times(overLength(adjoint, node), side)));
      default ->
          IntStream.range(0, x.size())
              .forEach(
                  i ->
                      contribute(x.get(i), used, () -> times(adjoint, partials.of(node, i, used))));
    }
  }

  /**
   * Gives 0 at 0, so that {@code v * sqrt(v * v)} has a derivative, unless it is a pole anyway.
   * There it takes {@code 1 / r} as {@code r / r²}, whose root and division needn't wait for each
   * other.
   */
  private Term overLength(Term adjoint, Node length) {
    return squareOf(length)
        .filter(square -> divisors.contains(length))
        .map(square -> times(over(adjoint, square), with.math("sqrt", square)))
        .orElseGet(() -> times(adjoint, with.unlessZero(length, with.inverse(length))));
  }

  /** Divides once by {@code x²} rather than twice by {@code x}. */
  private Term over(Term term, Node x) {
    Node inverse = with.inverse(x);
    if (term.value.equals(inverse)) {
      return new Term(term.coefficient, with.inverse(with.square(x)));
    }
    return term.value.op() == Op.MULTIPLY && term.value.operand(1).equals(inverse)
        ? new Term(term.coefficient, with.divide(term.value.operand(0), with.square(x)))
        : times(term, inverse);
  }

  private Optional<Node> squareOf(Node length) {
    return switch (length.function()) {
      case "sqrt" -> Optional.of(length.operand(0));
      case "hypot" ->
          Optional.of(with.add(with.square(length.operand(0)), with.square(length.operand(1))));
      default -> Optional.empty();
    };
  }

  private void choose(Node condition, Node ifTrue, Node ifFalse, Node used, Term adjoint) {
    contribute(ifTrue, graph.binary(Op.AND, used, condition), adjoint);
    contribute(ifFalse, graph.binary(Op.AND, used, graph.not(condition)), adjoint);
  }

  private void contribute(Node node, Node condition, Supplier<Term> term) {
    if (isActive(node)) {
      contribute(node, condition, term.get());
    }
  }

  /**
   * A term that arrives from both sides of a branch doesn't depend on it. That keeps a Hamiltonian
   * with a piecewise potential separable.
   */
  private void contribute(Node node, Node condition, Term term) {
    if (!isActive(node) || term.coefficient == 0 || condition.is(false)) {
      return;
    }
    Map<Node, List<Term>> byCondition =
        adjoints.computeIfAbsent(node, key -> new LinkedHashMap<>());
    if (!byCondition.isEmpty() && withdraw(byCondition, graph.not(condition), term)) {
      contribute(node, graph.constant(true), term);
    } else if (!byCondition.isEmpty()
        && condition.op() == Op.AND
        && withdraw(
            byCondition,
            graph.binary(Op.AND, condition.operand(0), graph.not(condition.operand(1))),
            term)) {
      contribute(node, condition.operand(0), term);
    } else {
      byCondition.computeIfAbsent(condition, key -> new ArrayList<>()).add(term);
    }
  }

  private static boolean withdraw(Map<Node, List<Term>> byCondition, Node condition, Term term) {
    List<Term> terms = byCondition.get(condition);
    if (terms == null || !terms.remove(term)) {
      return false;
    }
    if (terms.isEmpty()) {
      byCondition.remove(condition);
    }
    return true;
  }

  private static Term scaled(Term term, double factor) {
    return new Term(term.coefficient * factor, term.value);
  }

  private Term times(Term term, Node factor) {
    return times(term, real(factor), true);
  }

  private Term times(Term term, Node factor, boolean absorb) {
    if (factor.isConstant()) {
      return scaled(term, factor.number());
    }
    if (factor.op() == Op.NEGATE) {
      return times(scaled(term, -1), factor.operand(0), absorb);
    }
    // A constant joins a fixed value at no cost. Else only a power of two, which may yet cancel,
    // stays out.
    double size = Math.abs(term.coefficient);
    boolean joins =
        term.value.isConstant()
            ? size != Math.scalb(1.0, Math.getExponent(size))
            : term.value.isFixed() || size != Math.scalb(1.0, Math.getExponent(size));
    return absorb && joins
        ? new Term(
            Math.signum(term.coefficient), with.multiply(with.multiply(size, term.value), factor))
        : new Term(term.coefficient, with.multiply(term.value, factor));
  }

  private Node product(Term term) {
    return with.multiply(term.coefficient, term.value);
  }

  private Node real(Node node) {
    return graph.cast(node, ValueType.DOUBLE);
  }
}
