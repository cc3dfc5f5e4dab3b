package dev.odeon.processor.trace;

import com.sun.source.tree.ArrayAccessTree;
import com.sun.source.tree.AssignmentTree;
import com.sun.source.tree.BinaryTree;
import com.sun.source.tree.CompoundAssignmentTree;
import com.sun.source.tree.ConditionalExpressionTree;
import com.sun.source.tree.ExpressionTree;
import com.sun.source.tree.IdentifierTree;
import com.sun.source.tree.LiteralTree;
import com.sun.source.tree.MemberSelectTree;
import com.sun.source.tree.MethodInvocationTree;
import com.sun.source.tree.NewArrayTree;
import com.sun.source.tree.NewClassTree;
import com.sun.source.tree.ParenthesizedTree;
import com.sun.source.tree.SwitchExpressionTree;
import com.sun.source.tree.Tree;
import com.sun.source.tree.TypeCastTree;
import com.sun.source.tree.UnaryTree;
import dev.odeon.processor.graph.Node;
import dev.odeon.processor.graph.ValueType;
import dev.odeon.processor.trace.Value.Scalar;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import javax.lang.model.type.ArrayType;
import javax.lang.model.type.TypeMirror;

/** Evaluates expressions, in Java's order. */
final class Expressions {
  /** The left side of an assignment, with its operands evaluated. */
  private record Place(Supplier<Value> reader, UnaryOperator<Value> writer) {}

  private final Interpreter run;

  Expressions(Interpreter run) {
    this.run = run;
  }

  Value evaluate(Frame frame, ExpressionTree tree) {
    try {
      run.spend(1);
      return dispatch(frame, tree);
    } catch (Untraceable fault) {
      throw fault.at(run.setting.sources().line(frame, tree));
    }
  }

  List<Value> evaluate(Frame frame, List<? extends ExpressionTree> trees) {
    List<Value> values = new ArrayList<>();
    trees.forEach(tree -> values.add(evaluate(frame, tree)));
    return values;
  }

  Node scalar(Frame frame, ExpressionTree tree) {
    return Operators.node(evaluate(frame, tree));
  }

  /** Evaluates what initializes a variable, which may be an array in braces. */
  Value initializer(Frame frame, ExpressionTree tree, TypeMirror type) {
    if (tree instanceof NewArrayTree array
        && array.getType() == null
        && type instanceof ArrayType arrayType) {
      return listed(frame, array, arrayType.getComponentType());
    }
    return run.operators.convert(evaluate(frame, tree), type);
  }

  private Value dispatch(Frame frame, ExpressionTree tree) {
    return switch (tree.getKind()) {
      case PARENTHESIZED -> evaluate(frame, ((ParenthesizedTree) tree).getExpression());
      case IDENTIFIER ->
          run.fields().identifier(frame, ((IdentifierTree) tree).getName().toString());
      case MEMBER_SELECT ->
          run.fields()
              .select(
                  evaluate(frame, ((MemberSelectTree) tree).getExpression()), Syntax.nameOf(tree));
      case ARRAY_ACCESS -> place(frame, tree).reader().get();
      case METHOD_INVOCATION -> run.calls().invoke(frame, (MethodInvocationTree) tree, false);
      case NEW_CLASS -> run.records().construct(frame, (NewClassTree) tree);
      case NEW_ARRAY -> newArray(frame, (NewArrayTree) tree);
      case TYPE_CAST -> cast(frame, (TypeCastTree) tree);
      case CONDITIONAL_EXPRESSION -> conditional(frame, (ConditionalExpressionTree) tree);
      case CONDITIONAL_AND, CONDITIONAL_OR -> shortCircuit(frame, (BinaryTree) tree);
      case SWITCH_EXPRESSION -> new Switches(run).expression(frame, (SwitchExpressionTree) tree);
      default -> operation(frame, tree);
    };
  }

  private Value operation(Frame frame, ExpressionTree tree) {
    Tree.Kind kind = tree.getKind();
    if (tree instanceof BinaryTree binary) {
      Value left = evaluate(frame, binary.getLeftOperand());
      return run.operators.binary(kind, left, evaluate(frame, binary.getRightOperand()));
    }
    if (tree instanceof LiteralTree literal) {
      return run.operators.constant(literal.getValue());
    }
    if (tree instanceof AssignmentTree assignment) {
      Place place = place(frame, assignment.getVariable());
      return place.writer().apply(evaluate(frame, assignment.getExpression()));
    }
    if (tree instanceof CompoundAssignmentTree assignment) {
      Place place = place(frame, assignment.getVariable());
      Value old = place.reader().get();
      return place
          .writer()
          .apply(run.operators.binary(kind, old, evaluate(frame, assignment.getExpression())));
    }
    if (!(tree instanceof UnaryTree unary)) {
      throw Statements.unsupported(tree);
    }
    if (!Operators.isStep(kind)) {
      return run.operators.unary(kind, evaluate(frame, unary.getExpression()));
    }
    Place place = place(frame, unary.getExpression());
    Value old = place.reader().get();
    Value stepped =
        place.writer().apply(run.operators.binary(kind, old, run.operators.constant(1)));
    return kind == Tree.Kind.POSTFIX_INCREMENT || kind == Tree.Kind.POSTFIX_DECREMENT
        ? old
        : stepped;
  }

  private Place place(Frame frame, ExpressionTree tree) {
    if (tree instanceof ParenthesizedTree parenthesized) {
      return place(frame, parenthesized.getExpression());
    }
    if (tree instanceof ArrayAccessTree access) {
      Value array = evaluate(frame, access.getExpression());
      Node index = scalar(frame, access.getIndex());
      return new Place(
          () -> run.arrays().read(array, index), value -> run.arrays().write(array, index, value));
    }
    String name = Syntax.nameOf(tree);
    Cell cell =
        tree instanceof MemberSelectTree select
            ? run.fields().assignable(evaluate(frame, select.getExpression()), name)
            : run.fields().assignable(frame, name);
    return new Place(
        () -> run.machine.read(cell),
        value -> {
          Value converted = run.operators.convert(value, cell.type);
          run.machine.write(cell, converted);
          return converted;
        });
  }

  private Value cast(Frame frame, TypeCastTree cast) {
    return run.operators.convert(
        evaluate(frame, cast.getExpression()),
        run.setting.resolver().mirror(frame, cast.getType()));
  }

  private Value shortCircuit(Frame frame, BinaryTree tree) {
    Node left = scalar(frame, tree.getLeftOperand());
    Supplier<Value> right = () -> new Scalar(scalar(frame, tree.getRightOperand()));
    return tree.getKind() == Tree.Kind.CONDITIONAL_AND
        ? run.machine.branch(left, right, () -> run.operators.constant(false))
        : run.machine.branch(left, () -> run.operators.constant(true), right);
  }

  private Value conditional(Frame frame, ConditionalExpressionTree tree) {
    Node condition = scalar(frame, tree.getCondition());
    Supplier<Value> ifTrue = () -> evaluate(frame, tree.getTrueExpression());
    Supplier<Value> ifFalse = () -> evaluate(frame, tree.getFalseExpression());
    Value value = run.machine.branch(condition, ifTrue, ifFalse);
    if (condition.isConstant() && mayWiden(value)) {
      // The side that isn't taken still has its say in the type: (true ? 1 : 2.0) / 2 is 0.5.
      Node other = Operators.node(run.forTypeOnly(condition.is(true) ? ifFalse : ifTrue));
      Node taken = Operators.node(value);
      return new Scalar(run.graph.cast(taken, taken.type().widest(other.type())));
    }
    return value;
  }

  static boolean mayWiden(Value value) {
    return value instanceof Scalar scalar
        && scalar.node().type().isNumeric()
        && scalar.node().type() != ValueType.DOUBLE;
  }

  private Value newArray(Frame frame, NewArrayTree tree) {
    TypeMirror elementType = run.setting.resolver().mirror(frame, tree.getType());
    if (tree.getInitializers() != null) {
      return listed(frame, tree, elementType);
    }
    List<Node> lengths = new ArrayList<>();
    tree.getDimensions().forEach(dimension -> lengths.add(scalar(frame, dimension)));
    return run.arrays().allocate(elementType, lengths);
  }

  private Value listed(Frame frame, NewArrayTree tree, TypeMirror elementType) {
    List<Value> values = new ArrayList<>();
    tree.getInitializers().forEach(element -> values.add(initializer(frame, element, elementType)));
    return run.arrays().of(elementType, values);
  }
}
