package dev.odeon.processor.trace;

import com.sun.source.tree.Tree;
import dev.odeon.processor.graph.Graph;
import dev.odeon.processor.graph.Node;
import dev.odeon.processor.graph.Op;
import dev.odeon.processor.graph.ValueType;
import dev.odeon.processor.trace.Value.Scalar;
import java.util.List;
import javax.lang.model.type.TypeKind;
import javax.lang.model.type.TypeMirror;
import javax.lang.model.util.Types;
import org.jspecify.annotations.Nullable;

/**
 * Java's conversions and operators on traced values (Java Language Specification, chapters 5 and
 * 15).
 */
final class Operators {
  private final Graph graph;
  private final Machine machine;
  private final Types types;

  Operators(Graph graph, Machine machine, Types types) {
    this.graph = graph;
    this.machine = machine;
    this.types = types;
  }

  static ValueType valueType(TypeMirror type) {
    return switch (type.getKind()) {
      case BOOLEAN, INT, LONG, FLOAT, DOUBLE -> ValueType.valueOf(type.getKind().name());
      case ARRAY, DECLARED -> ValueType.OBJECT;
      default ->
          throw Untraceable.because(
              "it uses the type " + type + ". Use int, long, float, double or boolean.");
    };
  }

  static boolean isStep(Tree.Kind kind) {
    return switch (kind) {
      case PREFIX_INCREMENT, PREFIX_DECREMENT, POSTFIX_INCREMENT, POSTFIX_DECREMENT -> true;
      default -> false;
    };
  }

  static Node node(Value value) {
    if (value instanceof Scalar scalar) {
      return scalar.node();
    }
    if (value instanceof Value.PackageLabel label) {
      throw Untraceable.missing(label.name());
    }
    throw Untraceable.because(
        value instanceof Value.Unusable unusable
            ? unusable.reason()
            : "it computes with an object. Use primitives.");
  }

  Value constant(@Nullable Object value) {
    if (value instanceof Double
        || value instanceof Integer
        || value instanceof Boolean
        || value instanceof Long
        || value instanceof Float) {
      return new Scalar(graph.constant(value));
    }
    if (value == null) {
      return new Value.Reference(
          graph.make(Op.NULL, ValueType.OBJECT, List.of(), null, null), types.getNullType());
    }
    return new Value.Unusable(
        "it uses text, a byte or a short. Use int, long, float, double, boolean or an enum.");
  }

  TypeMirror typeOf(Value value) {
    if (value instanceof Value.Reference reference) {
      return reference.type();
    }
    if (value instanceof Value.Aggregate record) {
      return record.type().asType();
    }
    if (value instanceof Value.Cells array) {
      return types.getArrayType(array.elementType());
    }
    if (value instanceof Value.Choice choice) {
      return typeOf(choice.ifTrue());
    }
    if (value instanceof Value.Entries entries) {
      return entries.type();
    }
    return types.getPrimitiveType(TypeKind.valueOf(node(value).type().name()));
  }

  /**
   * Converts as an assignment or a cast does. An object keeps its type, so calls on it are known.
   */
  Value convert(Value value, TypeMirror type) {
    if (type.getKind().isPrimitive()) {
      return new Scalar(graph.cast(node(value), valueType(type)));
    }
    TypeMirror own = typeOf(value);
    if (own.getKind() == TypeKind.NULL) {
      return new Value.Unusable("it uses null. Give the variable a value.");
    }
    if (own.getKind().isPrimitive()
        || (type.getKind() != TypeKind.TYPEVAR
            && !types.isSameType(types.erasure(own), types.erasure(type)))) {
      throw Untraceable.because(
          "it converts a " + own + " to " + type + ". Declare it with its own type.");
    }
    return value;
  }

  Value unary(Tree.Kind kind, Value operand) {
    Node x = node(operand);
    return new Scalar(
        switch (kind) {
          case UNARY_MINUS -> graph.negate(x);
          case LOGICAL_COMPLEMENT -> graph.not(x);
          case BITWISE_COMPLEMENT ->
              graph.binary(Op.XOR, x, graph.cast(graph.constant(-1), x.type()));
          default -> x;
        });
  }

  Value binary(Tree.Kind kind, Value left, Value right) {
    Op op = op(kind);
    if ((op == Op.EQUAL || op == Op.UNEQUAL)
        && !(left instanceof Scalar)
        && !(right instanceof Scalar)) {
      Node same = same(left, right);
      return new Scalar(op == Op.EQUAL ? same : graph.not(same));
    }
    Node a = node(left);
    Node b = node(right);
    if (op.isShift()) {
      return new Scalar(graph.binary(op, a, b));
    }
    if (a.type() == ValueType.BOOLEAN) {
      return new Scalar(
          graph.binary(
              op == Op.BIT_AND ? Op.AND : op == Op.BIT_OR ? Op.OR : op == Op.XOR ? Op.UNEQUAL : op,
              a,
              b));
    }
    ValueType type = a.type().widest(b.type());
    a = graph.cast(a, type);
    b = graph.cast(b, type);
    if ((op == Op.DIVIDE || op == Op.REMAINDER) && !type.isReal() && (!b.isConstant() || b.is(0))) {
      return new Scalar(graph.make(op, type, List.of(a, b), null, machine.guard()));
    }
    return new Scalar(graph.binary(op, a, b));
  }

  /** Returns whether two objects are one. */
  private Node same(Value left, Value right) {
    if (left instanceof Value.Choice choice) {
      return node(
          machine.branch(
              choice.condition(),
              () -> new Scalar(same(choice.ifTrue(), right)),
              () -> new Scalar(same(choice.ifFalse(), right))));
    }
    if (right instanceof Value.Choice) {
      return same(/* left= */ right, /* right= */ left);
    }
    if (Enums.constant(left).isPresent() && Enums.constant(right).isPresent()) {
      return graph.constant(Enums.constant(left).equals(Enums.constant(right)));
    }
    if (left instanceof Value.Reference a && right instanceof Value.Reference b) {
      return graph.make(
          Op.EQUAL, ValueType.BOOLEAN, List.of(a.node(), b.node()), null, machine.guard());
    }
    if (typeOf(left).getKind() == TypeKind.NULL || typeOf(right).getKind() == TypeKind.NULL) {
      return graph.constant(false);
    }
    throw Untraceable.because("it compares arrays or records by identity. Compare their numbers.");
  }

  private static Op op(Tree.Kind kind) {
    return switch (kind) {
      case PLUS, PLUS_ASSIGNMENT, PREFIX_INCREMENT, POSTFIX_INCREMENT -> Op.ADD;
      case MINUS, MINUS_ASSIGNMENT, PREFIX_DECREMENT, POSTFIX_DECREMENT -> Op.SUBTRACT;
      case MULTIPLY, MULTIPLY_ASSIGNMENT -> Op.MULTIPLY;
      case DIVIDE, DIVIDE_ASSIGNMENT -> Op.DIVIDE;
      case REMAINDER, REMAINDER_ASSIGNMENT -> Op.REMAINDER;
      case LEFT_SHIFT, LEFT_SHIFT_ASSIGNMENT -> Op.SHIFT_LEFT;
      case RIGHT_SHIFT, RIGHT_SHIFT_ASSIGNMENT -> Op.SHIFT_RIGHT;
      case UNSIGNED_RIGHT_SHIFT, UNSIGNED_RIGHT_SHIFT_ASSIGNMENT -> Op.SHIFT_UNSIGNED;
      case AND, AND_ASSIGNMENT -> Op.BIT_AND;
      case OR, OR_ASSIGNMENT -> Op.BIT_OR;
      case XOR, XOR_ASSIGNMENT -> Op.XOR;
      case LESS_THAN -> Op.LESS;
      case LESS_THAN_EQUAL -> Op.AT_MOST;
      case GREATER_THAN -> Op.GREATER;
      case GREATER_THAN_EQUAL -> Op.AT_LEAST;
      case EQUAL_TO -> Op.EQUAL;
      case NOT_EQUAL_TO -> Op.UNEQUAL;
      default -> throw Untraceable.because("it uses the operator " + kind + ". Do without it.");
    };
  }
}
