package dev.odeon.processor.derive;

import dev.odeon.processor.graph.Graph;
import dev.odeon.processor.graph.KnownFunction;
import dev.odeon.processor.graph.Node;
import dev.odeon.processor.graph.Op;

/** Builds derived expressions of doubles, which unlike the user's own may be simplified freely. */
public final class Algebra {
  private static final int HIGHEST_EXPANDED_POWER = 16;

  private final Graph graph;

  public Algebra(Graph graph) {
    this.graph = graph;
  }

  public Node real(double value) {
    return graph.real(value);
  }

  public Node add(Node a, Node b) {
    if (a.is(0) || b.is(0)) {
      return a.is(0) ? b : a;
    }
    return b.op() == Op.NEGATE ? subtract(a, b.operand(0)) : graph.binary(Op.ADD, a, b);
  }

  public Node subtract(Node a, Node b) {
    if (a.is(0) || b.is(0)) {
      return b.is(0) ? a : negate(b);
    }
    return b.op() == Op.NEGATE ? add(a, b.operand(0)) : graph.binary(Op.SUBTRACT, a, b);
  }

  public Node negate(Node a) {
    return a.is(0) ? a : graph.negate(a);
  }

  public Node multiply(Node a, Node b) {
    if (a.is(0) || b.is(0)) {
      return real(0);
    }
    return a.is(-1) ? negate(b) : b.is(-1) ? negate(a) : graph.binary(Op.MULTIPLY, a, b);
  }

  public Node multiply(double a, Node b) {
    return multiply(real(a), b);
  }

  public Node square(Node a) {
    return multiply(a, a);
  }

  public Node divide(Node a, Node b) {
    return a.is(0) ? a : graph.binary(Op.DIVIDE, a, b);
  }

  public Node inverse(Node a) {
    return divide(real(1), a);
  }

  /** Returns {@code a * b + c}, rounded once where the processor can. */
  public Node fma(Node a, Node b, Node c) {
    return a.is(0) || b.is(0) || c.is(0) ? add(c, multiply(a, b)) : support("fma", a, b, c);
  }

  /** Returns {@code value} where {@code zero} isn't zero, and 0 where it is. */
  public Node unlessZero(Node zero, Node value) {
    return graph.select(graph.binary(Op.EQUAL, zero, real(0)), real(0), value);
  }

  public Node math(String name, Node... operands) {
    return graph.apply(KnownFunction.math(name), operands);
  }

  public Node support(String name, Node... operands) {
    return graph.apply(KnownFunction.support(name), operands);
  }

  /** Returns a power, by products and a square root where that will do. */
  public Node power(Node base, Node exponent) {
    double twice = exponent.isConstant() ? 2 * exponent.number() : Double.NaN;
    if (twice != Math.rint(twice) || Math.abs(twice) > 2 * HIGHEST_EXPANDED_POWER) {
      return math("pow", base, exponent);
    }
    int halves = (int) twice;
    if (halves % 2 == 0) {
      return wholePower(halves < 0 ? inverse(base) : base, Math.abs(halves) / 2);
    }
    Node root = math("sqrt", base);
    return halves < 0
        ? wholePower(inverse(root), -halves)
        : multiply(wholePower(base, halves / 2), root);
  }

  private Node wholePower(Node base, int exponent) {
    if (exponent == 0) {
      return real(1);
    }
    Node even = square(wholePower(base, exponent / 2));
    return exponent % 2 == 0 ? even : multiply(even, base);
  }
}
