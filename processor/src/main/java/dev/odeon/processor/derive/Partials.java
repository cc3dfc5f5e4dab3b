package dev.odeon.processor.derive;

import dev.odeon.processor.graph.Graph;
import dev.odeon.processor.graph.Node;
import dev.odeon.processor.graph.Op;
import dev.odeon.processor.graph.ValueType;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The derivatives of functions by their operands. Each is finite where a function that is built
 * from it can be smooth, so a root or a length counts as flat at zero.
 */
final class Partials {
  private static final double CENTRAL_STEP = 6e-6; // the cube root of the rounding unit
  private static final double FORWARD_STEP = 1.5e-8; // its square root

  private final Graph graph;
  private final Algebra with;

  Partials(Graph graph) {
    this.graph = graph;
    this.with = new Algebra(graph);
  }

  /** Returns the derivative of a function or a call by one operand. */
  Node of(Node node, int operand) {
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
    return known == null ? differenced(node, operand) : known;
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

  /**
   * A central difference in proportion to the operand. Where rounding swallows that, or it leaves
   * the domain, a one-sided one that takes the operand's size to be at least 1.
   */
  private Node differenced(Node call, int operand) {
    Node original = call.operand(operand);
    Node x = graph.cast(original, ValueType.DOUBLE);
    double coarseness =
        original.type() == ValueType.FLOAT || call.type() == ValueType.FLOAT ? 1e3 : 1;
    Node step = with.multiply(CENTRAL_STEP * coarseness, x);
    Node value = graph.cast(call, ValueType.DOUBLE);
    Node above = shifted(call, operand, with.add(x, step));
    Node change = with.subtract(above, shifted(call, operand, with.subtract(x, step)));
    Node resolved =
        graph.binary(
            Op.GREATER,
            with.math("abs", change),
            with.multiply(FORWARD_STEP * coarseness, with.math("abs", value)));
    Node wide =
        with.math(
            "copySign",
            with.multiply(
                FORWARD_STEP * coarseness * coarseness,
                with.math("max", with.math("abs", x), with.real(1))),
            x);
    Node forward =
        with.divide(with.subtract(shifted(call, operand, with.add(x, wide)), value), wide);
    return graph.select(resolved, with.divide(change, with.multiply(2, step)), forward);
  }

  private Node shifted(Node call, int operand, Node value) {
    List<Node> operands = new ArrayList<>(call.operands());
    operands.set(operand, graph.cast(value, call.operand(operand).type()));
    return graph.cast(graph.rebuild(call, operands, call.guard()), ValueType.DOUBLE);
  }
}
