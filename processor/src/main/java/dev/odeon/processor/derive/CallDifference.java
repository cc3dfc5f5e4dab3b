package dev.odeon.processor.derive;

import dev.odeon.processor.graph.Graph;
import dev.odeon.processor.graph.Node;
import dev.odeon.processor.graph.Op;
import dev.odeon.processor.graph.ValueType;
import dev.odeon.processor.graph.Walks;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;

/**
 * The derivative of a call node by one argument, from differences. The method is called only where
 * the derivative is needed, and not beyond a test or a limit that the model puts on that argument.
 */
final class CallDifference {
  /** No simple fraction, so that rounding doesn't hit two differences alike. */
  private static final double SHORTER = 0.618034;

  /** How far a second difference must stand above the noise to show the function's scale. */
  private static final double CLEAR = 1e3;

  private final Graph graph;
  private final Algebra with;
  private final Node call;
  private final int operand;
  private final Node x;
  private final Node value;
  private final Node guard;
  private final Node needed;
  private final double roundingUnit;
  private final double relativeStep;

  /** Prepares a derivative that matters where {@code used} holds. */
  CallDifference(Graph graph, Node call, int operand, Node used) {
    this.graph = graph;
    this.with = new Algebra(graph);
    this.call = call;
    this.operand = operand;
    x = graph.cast(call.operand(operand), ValueType.DOUBLE);
    value = graph.cast(call, ValueType.DOUBLE);
    guard = Objects.requireNonNullElse(call.guard(), graph.constant(true));
    needed = and(guard, used);
    boolean coarse =
        call.operand(operand).type() == ValueType.FLOAT || call.type() == ValueType.FLOAT;
    roundingUnit = coarse ? 0x1p-24 : 0x1p-53;
    relativeStep = coarse ? 4e-3 : 6e-6; // about the cube root of that
  }

  /**
   * Returns a central difference in proportion to the argument, if a shorter one bears it out. If
   * not, the argument is far below its usual size or at an edge, and a one-sided one is taken.
   */
  Node derivative() {
    Node step = with.multiply(relativeStep, x);
    Node inside = and(allows(step), allows(with.negate(step)));
    Node slope = central(step, inside);
    Node noise =
        with.add(
            abs(with.subtract(slope, central(with.multiply(SHORTER, step), inside))),
            abs(with.divide(with.multiply(roundingUnit, value), step)));
    Node curvature =
        with.subtract(
            with.add(shifted(step, inside), shifted(with.negate(step), inside)),
            with.multiply(2, value));
    Node precise =
        graph.binary(Op.LESS, noise, with.multiply(300 * relativeStep * relativeStep, abs(slope)));
    Node stationary =
        graph.binary(
            Op.LESS, with.multiply(CLEAR, with.multiply(noise, abs(step))), abs(curvature));
    Node resolved = and(inside, graph.binary(Op.OR, precise, stationary));
    return graph.select(resolved, slope, eitherSide(graph.not(resolved)));
  }

  /** Takes the argument's size to be at least 1, and steps away from zero if it can. */
  private Node eitherSide(Node wanted) {
    Node size = with.math("max", abs(x), with.real(1));
    Node outward = with.math("copySign", with.multiply(relativeStep / 3, size), x);
    Node inward = with.negate(outward);
    Node mayGoOut = allows(with.multiply(2, outward));
    Node mayGoIn = allows(with.multiply(2, inward));
    Node first = oneSided(outward, and(wanted, mayGoOut));
    Node found = and(mayGoOut, graph.binary(Op.EQUAL, first, first));
    Node second = oneSided(inward, and(and(wanted, graph.not(found)), mayGoIn));
    return graph.select(found, first, graph.select(mayGoIn, second, with.real(0)));
  }

  private Node central(Node step, Node wanted) {
    return with.divide(
        with.subtract(shifted(step, wanted), shifted(with.negate(step), wanted)),
        with.multiply(2, step));
  }

  /** The one-sided difference of order 2. */
  private Node oneSided(Node step, Node wanted) {
    Node twice = with.multiply(2, step);
    Node near = with.subtract(shifted(step, wanted), value);
    Node far = with.subtract(shifted(twice, wanted), value);
    return with.divide(with.subtract(with.multiply(4, near), far), twice);
  }

  private Node shifted(Node step, Node wanted) {
    List<Node> operands = new ArrayList<>(call.operands());
    operands.set(operand, moved(step));
    return graph.cast(graph.rebuild(call, operands, and(needed, wanted)), ValueType.DOUBLE);
  }

  private Node moved(Node step) {
    return graph.cast(with.add(x, step), call.operand(operand).type());
  }

  private Node allows(Node step) {
    Node argument = call.operand(operand);
    Node tests =
        Walks.substitute(
            graph,
            guard,
            argument,
            moved(step),
            node -> node.type() == ValueType.BOOLEAN || node.function().equals("abs"));
    return tests.equals(guard)
        ? withinLimits(argument, moved(step))
        : and(tests, withinLimits(argument, moved(step)));
  }

  /** Returns whether a value respects the fixed bounds to which an argument was clamped. */
  private Node withinLimits(Node argument, Node moved) {
    String function = argument.function();
    if (function.equals("clamp")) {
      return and(
          graph.binary(Op.AT_LEAST, moved, argument.operand(1)),
          graph.binary(Op.AT_MOST, moved, argument.operand(2)));
    }
    Node within = graph.constant(true);
    if (function.equals("min") || function.equals("max")) {
      Op relation = function.equals("min") ? Op.AT_MOST : Op.AT_LEAST;
      for (Node side : argument.operands()) {
        within =
            and(
                within,
                side.dependsOn(Node.STATE | Node.TIME)
                    ? withinLimits(side, moved)
                    : graph.binary(relation, moved, side));
      }
    }
    return within;
  }

  private Node abs(Node a) {
    return with.math("abs", a);
  }

  private Node and(Node a, Node b) {
    return graph.binary(Op.AND, a, b);
  }
}
