package dev.odeon.processor.emit;

import dev.odeon.processor.graph.KnownFunction;
import dev.odeon.processor.graph.Node;
import java.util.List;

/**
 * Estimates from above how long a statement's bytecode is, with what the JIT compiler inlines into
 * it.
 */
final class Bytecodes {
  private final Placement placement;

  /** Beyond 255 slots, a local variable takes a wide instruction. */
  private final int variable;

  Bytecodes(Placement placement) {
    this.placement = placement;
    variable = placement.variables() <= 110 ? 2 : 4;
  }

  int of(List<Placement.Statement> statements) {
    return statements.stream().mapToInt(this::of).sum();
  }

  int of(Placement.Statement statement) {
    if (statement instanceof Placement.Effect effect) {
      return 10 + use(effect.store().value());
    }
    if (statement instanceof Placement.Declaration declaration) {
      return variable + definition(declaration.node());
    }
    Placement.Fork fork = (Placement.Fork) statement;
    return of(fork.ifTrue.statements)
        + of(fork.ifFalse.statements)
        + fork.selections.stream().mapToInt(node -> 2 * variable + definition(node)).sum();
  }

  private int use(Node node) {
    if (placement.isInlined(node)) {
      return definition(node);
    }
    return node.isConstant() ? 3 : node.isFixed() ? 7 : variable;
  }

  private int definition(Node node) {
    int own =
        switch (node.op()) {
          case ADD, SUBTRACT, MULTIPLY, DIVIDE, NEGATE, CAST -> 1;
          case STATE -> 6;
          case FUNCTION ->
              node.detail(KnownFunction.class).owner() == Math.class
                  ? 3
                  : node.function().equals("fma") ? 23 : 56;
          default -> 10;
        };
    return own
        + (placement.guard(node).isPresent() ? 7 : 0)
        + placement.inputs(node).stream().mapToInt(this::use).sum();
  }
}
