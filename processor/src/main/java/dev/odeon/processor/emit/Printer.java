package dev.odeon.processor.emit;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.CodeBlock;
import dev.odeon.processor.graph.Argument;
import dev.odeon.processor.graph.KnownFunction;
import dev.odeon.processor.graph.Member;
import dev.odeon.processor.graph.Node;
import dev.odeon.processor.graph.Op;
import dev.odeon.processor.graph.Routine;
import dev.odeon.processor.graph.ValueType;
import dev.odeon.processor.read.Hierarchy;
import java.util.List;
import java.util.function.Function;
import javax.lang.model.element.Element;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.Modifier;

/** Prints the statements of a placed routine, with no more parentheses than Java needs. */
final class Printer {
  private static final int PRIMARY = 14;

  private final Placement placement;
  private final Function<Node, String> variable;

  /** Makes a printer that asks {@code variable} for the name of each node that has one. */
  Printer(Placement placement, Function<Node, String> variable) {
    this.placement = placement;
    this.variable = variable;
  }

  void print(List<Placement.Statement> statements, CodeBlock.Builder code) {
    String open = "";
    for (Placement.Statement statement : statements) {
      String condition =
          statement instanceof Placement.Effect effect ? effect.store().condition() : "";
      if (!condition.equals(open)) {
        if (!open.isEmpty()) {
          code.endControlFlow();
        }
        if (!condition.isEmpty()) {
          code.beginControlFlow("if ($L)", condition);
        }
        open = condition;
      }
      if (statement instanceof Placement.Effect effect) {
        Routine.Store store = effect.store();
        code.add(
            "$[$L$L$L;$L\n$]",
            store.before(),
            use(store.value(), 0),
            store.after(),
            store.remark().isEmpty() ? "" : " // " + store.remark());
      } else if (statement instanceof Placement.Declaration declaration) {
        Node node = declaration.node();
        code.addStatement(
            "$L $L = $L", node.type().keyword(), variable.apply(node), definition(node));
      } else {
        fork((Placement.Fork) statement, code);
      }
    }
    if (!open.isEmpty()) {
      code.endControlFlow();
    }
  }

  private void fork(Placement.Fork fork, CodeBlock.Builder code) {
    fork.selections.forEach(
        node -> code.addStatement("$L $L", node.type().keyword(), variable.apply(node)));
    code.beginControlFlow("if ($L)", use(fork.condition, 0));
    side(fork, fork.ifTrue, 1, code);
    code.nextControlFlow("else");
    side(fork, fork.ifFalse, 2, code);
    code.endControlFlow();
  }

  private void side(
      Placement.Fork fork, Placement.Block block, int operand, CodeBlock.Builder code) {
    print(block.statements, code);
    fork.selections.forEach(
        node -> code.addStatement("$L = $L", variable.apply(node), use(node.operand(operand), 0)));
  }

  /** Returns a node as an operand that binds at least so tightly. */
  private CodeBlock use(Node node, int precedence) {
    if (!node.isConstant() && !placement.isInlined(node)) {
      return CodeBlock.of("$L", variable.apply(node));
    }
    CodeBlock text = definition(node);
    boolean negative =
        node.isConstant() && node.type().isNumeric() && Math.copySign(1, node.number()) < 0;
    int own =
        placement.guard(node).isPresent()
            ? Op.SELECT.precedence()
            : negative ? Op.NEGATE.precedence() : node.op().precedence();
    return own < precedence ? CodeBlock.of("($L)", text) : text;
  }

  CodeBlock definition(Node node) {
    CodeBlock bare = unguarded(node);
    return placement
        .guard(node)
        .map(
            guard ->
                CodeBlock.of(
                    "$L ? $L : $L",
                    use(guard, Op.OR.precedence()),
                    bare,
                    node.type() == ValueType.BOOLEAN ? "false" : "0"))
        .orElse(bare);
  }

  private CodeBlock unguarded(Node node) {
    Op op = node.op();
    List<Node> x = node.operands();
    return switch (op) {
      case CONSTANT -> literal(node.detail(Object.class));
      case STATE -> CodeBlock.of("state[$L]", node.detail(Integer.class));
      case ARGUMENT -> CodeBlock.of("$L", node.detail(Argument.class).source());
      case MEMBER -> member(node);
      case LENGTH -> CodeBlock.of("$L.length", use(x.get(0), PRIMARY));
      case ELEMENT -> CodeBlock.of("$L[$L]", use(x.get(0), PRIMARY), use(x.get(1), 0));
      case FUNCTION ->
          CodeBlock.of(
              "$T.$L($L)", node.detail(KnownFunction.class).owner(), node.function(), list(x));
      case CALL -> call(node.detail(ExecutableElement.class), x);
      case NEGATE, NOT -> CodeBlock.of("$L$L", op.symbol(), use(x.get(0), PRIMARY));
      case CAST -> CodeBlock.of("($L) $L", node.type().keyword(), use(x.get(0), op.precedence()));
      case SELECT ->
          CodeBlock.of(
              "$L$W? $L$W: $L",
              use(x.get(0), op.precedence() + 1),
              use(x.get(1), op.precedence() + 1),
              use(x.get(2), op.precedence()));
      default ->
          CodeBlock.of(
              "$L$W$L $L",
              use(x.get(0), op.precedence()),
              op.symbol(),
              use(x.get(1), op.precedence() + 1));
    };
  }

  private CodeBlock member(Node node) {
    Member member = node.detail(Member.class);
    return CodeBlock.of(
        "$L.$L",
        member.isStatic() ? owner(member.field()) : use(node.operand(0), PRIMARY),
        member.getter());
  }

  private CodeBlock call(ExecutableElement method, List<Node> operands) {
    boolean isStatic = method.getModifiers().contains(Modifier.STATIC);
    return CodeBlock.of(
        "$L.$L($L)",
        isStatic ? owner(method) : use(operands.get(0), PRIMARY),
        method.getSimpleName(),
        list(operands.subList(isStatic ? 0 : 1, operands.size())));
  }

  private static CodeBlock owner(Element member) {
    return CodeBlock.of("$T", ClassName.get(Hierarchy.owner(member)));
  }

  private CodeBlock list(List<Node> nodes) {
    return nodes.stream().map(node -> use(node, 0)).collect(CodeBlock.joining(",$W"));
  }

  static CodeBlock literal(Object value) {
    if ((value instanceof Double || value instanceof Float)
        && !Double.isFinite(((Number) value).doubleValue())) {
      double special = ((Number) value).doubleValue();
      return CodeBlock.of(
          "$T.$L",
          value.getClass(),
          Double.isNaN(special) ? "NaN" : special > 0 ? "POSITIVE_INFINITY" : "NEGATIVE_INFINITY");
    }
    return CodeBlock.of(
        "$L$L", value, value instanceof Long ? "L" : value instanceof Float ? "f" : "");
  }
}
