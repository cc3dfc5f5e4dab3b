package dev.odeon.processor.graph;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** Java's operators on boxed values. */
final class Folding {
  private Folding() {}

  /** Returns the value of an operation, or null if it throws or can't be known when compiling. */
  static @Nullable Object apply(Graph.Key key, List<Object> values) {
    if (key.detail() instanceof KnownFunction function) {
      return function.apply(values);
    }
    return switch (key.op()) {
      case CONSTANT -> key.detail();
      case NULL, MODEL, TIME, STATE, ARGUMENT, MEMBER, LENGTH, ELEMENT, CALL -> null;
      case SELECT -> values.get((Boolean) values.get(0) ? 1 : 2);
      case NOT -> !(Boolean) values.get(0);
      case CAST -> cast((Number) values.get(0), key.type());
      case NEGATE -> negate((Number) values.get(0), key.type());
      default -> binary(key.op(), values.get(0), values.get(1), key.type());
    };
  }

  private static Object cast(Number value, ValueType type) {
    return switch (type) {
      case INT -> Integer.valueOf(value.intValue());
      case LONG -> Long.valueOf(value.longValue());
      case FLOAT -> Float.valueOf(value.floatValue());
      default -> Double.valueOf(value.doubleValue());
    };
  }

  private static Object negate(Number value, ValueType type) {
    return type.isReal() ? cast(-value.doubleValue(), type) : cast(-value.longValue(), type);
  }

  private static @Nullable Object binary(Op op, Object left, Object right, ValueType type) {
    if (left instanceof Boolean a && right instanceof Boolean b) {
      return switch (op) {
        case AND -> a && b;
        case OR -> a || b;
        case EQUAL -> a.equals(b);
        default -> !a.equals(b);
      };
    }
    Number a = (Number) left;
    Number b = (Number) right;
    // One operation in double, rounded to float, gives the bits of the operation in float.
    Object result =
        ValueType.of(a).isReal()
            ? real(op, a.doubleValue(), b.doubleValue())
            : whole(op, a.longValue(), b.longValue(), type == ValueType.INT);
    return result instanceof Number number ? cast(number, type) : result;
  }

  private static Object real(Op op, double a, double b) {
    return switch (op) {
      case ADD -> a + b;
      case SUBTRACT -> a - b;
      case MULTIPLY -> a * b;
      case DIVIDE -> a / b;
      case REMAINDER -> a % b;
      case LESS -> a < b;
      case AT_MOST -> a <= b;
      case GREATER -> a > b;
      case AT_LEAST -> a >= b;
      case EQUAL -> a == b;
      default -> a != b;
    };
  }

  private static @Nullable Object whole(Op op, long a, long b, boolean narrow) {
    if (op.isComparison()) {
      return real(op, Long.compare(a, b), 0);
    }
    if (b == 0 && (op == Op.DIVIDE || op == Op.REMAINDER)) {
      return null;
    }
    int distance = (int) (b & (narrow ? 31 : 63));
    return switch (op) {
      case ADD -> a + b;
      case SUBTRACT -> a - b;
      case MULTIPLY -> a * b;
      case DIVIDE -> a / b;
      case REMAINDER -> a % b;
      case SHIFT_LEFT -> a << distance;
      case SHIFT_RIGHT -> a >> distance;
      case SHIFT_UNSIGNED -> (narrow ? a & 0xFFFFFFFFL : a) >>> distance;
      case BIT_AND -> a & b;
      case BIT_OR -> a | b;
      default -> a ^ b;
    };
  }
}
