package dev.odeon.processor.derive;

import dev.odeon.processor.graph.Graph;
import dev.odeon.processor.graph.Node;
import dev.odeon.processor.graph.Op;
import dev.odeon.processor.graph.ValueType;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The derivatives of functions by their operands. Each is finite where a function that is built
 * from it can be smooth, so a root or a length counts as flat at zero.
 */
final class Partials {
  private final Graph graph;
  private final Algebra with;

  Partials(Graph graph) {
    this.graph = graph;
    this.with = new Algebra(graph);
  }

  /** Returns the derivative of a function or a call by one operand, where {@code used} holds. */
  Node of(Node node, int operand, Node used) {
    List<Node> operands =
        node.operands().stream()
            .map(x -> x.type().isNumeric() ? graph.cast(x, ValueType.DOUBLE) : x)
            .toList();
    Node z = graph.cast(node, ValueType.DOUBLE);
    Node known =
        switch (operands.size()) {
          case 1 -> unary(node.function(), operands.get(0), z);
          case 2 -> binary(node.function(), operands.get(0), operands.get(1), z, operand == 0);
          default -> ternary(node.function(), operands, z, operand);
        };
    return known == null ? new CallDifference(graph, node, operand, used).derivative() : known;
  }

  private @Nullable Node unary(String function, Node x, Node z) {
    Node one = with.real(1);
    return switch (function) {
      case "sin" -> with.math("cos", x);
      case "cos" -> with.negate(with.math("sin", x));
      case "tan" -> with.add(one, with.square(z));
      case "asin", "acos" ->
          with.divide(
              with.real(function.equals("asin") ? 1 : -1),
              with.math("sqrt", with.multiply(with.subtract(one, x), with.add(one, x))));
      case "atan" -> with.inverse(with.add(one, with.square(x)));
      case "sinh" -> with.math("cosh", x);
      case "cosh" -> with.math("sinh", x);
      case "tanh" -> with.subtract(one, with.square(z));
      case "exp" -> z;
      case "expm1" -> with.math("exp", x);
      case "log" -> with.inverse(x);
      case "log10" -> with.divide(with.real(1 / StrictMath.log(10)), x);
      case "log1p" -> with.inverse(with.add(one, x));
      case "cbrt" -> with.unlessZero(z, with.divide(with.real(1.0 / 3), with.square(z)));
      case "abs" -> with.math("signum", x);
      case "toRadians" -> with.real(Math.PI / 180);
      case "toDegrees" -> with.real(180 / Math.PI);
      case "nextUp", "nextDown" -> one;
      case "floor", "ceil", "rint", "signum", "ulp" -> with.real(0);
      default -> null;
    };
  }

  private @Nullable Node binary(String function, Node a, Node b, Node z, boolean byFirst) {
    return switch (function) {
      case "pow" ->
          byFirst ? powerByBase(a, b) : with.unlessZero(z, with.multiply(z, with.math("log", a)));
      case "atan2" -> {
        Node length = with.support("hypot", a, b);
        Node inverse = with.unlessZero(length, with.inverse(length));
        yield with.multiply(with.multiply(byFirst ? b : with.negate(a), inverse), inverse);
      }
      case "copySign" ->
          byFirst ? with.multiply(with.math("signum", a), with.math("signum", z)) : with.real(0);
      case "IEEEremainder" -> byFirst ? with.real(1) : remainderByDivisor(a, b, z);
      case "nextAfter" -> with.real(byFirst ? 1 : 0);
      case "scalb" -> with.math("pow", with.real(2), b);
      default -> null;
    };
  }

  private @Nullable Node ternary(String function, List<Node> x, Node z, int operand) {
    return switch (function) {
      case "fma" -> operand == 2 ? with.real(1) : x.get(1 - operand);
      case "clamp" -> {
        Node taken = graph.binary(Op.EQUAL, z, x.get(operand));
        for (int earlier = 0; earlier < operand; earlier++) {
          taken = graph.binary(Op.AND, taken, graph.binary(Op.UNEQUAL, z, x.get(earlier)));
        }
        yield graph.select(taken, with.real(1), with.real(0));
      }
      default -> null;
    };
  }

  Node remainderByDivisor(Node a, Node b, Node z) {
    return with.math("rint", with.divide(with.subtract(z, a), b));
  }

  private Node powerByBase(Node base, Node exponent) {
    Node slope = with.multiply(exponent, with.power(base, with.subtract(exponent, with.real(1))));
    boolean bounded = exponent.isConstant() && (exponent.number() >= 1 || exponent.number() <= 0);
    if (bounded) {
      return slope;
    }
    Node flat =
        graph.binary(
            Op.AND,
            graph.binary(Op.EQUAL, base, with.real(0)),
            graph.binary(Op.LESS, exponent, with.real(1)));
    return graph.select(flat, with.real(0), slope);
  }
}
