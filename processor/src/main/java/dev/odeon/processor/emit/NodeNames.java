package dev.odeon.processor.emit;

import dev.odeon.processor.graph.Argument;
import dev.odeon.processor.graph.Graph;
import dev.odeon.processor.graph.Member;
import dev.odeon.processor.graph.Node;
import dev.odeon.processor.graph.Op;
import dev.odeon.processor.graph.ValueType;
import dev.odeon.processor.read.StateLayout;
import java.util.List;
import java.util.Optional;
import javax.lang.model.element.ExecutableElement;

/** Suggests a name for a value: the user's, or one that says what the value is. */
final class NodeNames {
  /** Longer names would make unreadable compounds. */
  private static final int LONGEST_PART = 12;

  private final Graph graph;
  private final StateLayout state;

  NodeNames(Graph graph, StateLayout state) {
    this.graph = graph;
    this.state = state;
  }

  String of(Node node) {
    return graph.nameOf(node).or(() -> compound(node)).orElseGet(() -> plain(node));
  }

  /** Returns a name made of those of the operands, if they all have one. */
  private Optional<String> compound(Node node) {
    List<String> parts =
        node.operands().stream().map(this::shortName).flatMap(Optional::stream).toList();
    if (node.op() == Op.DIVIDE && node.operand(0).is(1)) {
      return Optional.of("inverse" + shortName(node.operand(1)).map(Names::capitalized).orElse(""));
    }
    if (node.op() == Op.MULTIPLY && node.operand(0).isConstant() && parts.size() == 1) {
      String factor = node.operand(0).is(2) ? "twice" : node.operand(0).is(0.5) ? "half" : "scaled";
      return Optional.of(factor + Names.capitalized(parts.get(0)));
    }
    if (parts.isEmpty() || parts.size() < node.operands().size()) {
      return Optional.empty();
    }
    String first = parts.get(0);
    String last = Names.capitalized(parts.get(parts.size() - 1));
    return Optional.ofNullable(
        switch (node.op()) {
          case FUNCTION -> parts.size() == 1 ? node.function() + last : null;
          case NEGATE -> "minus" + last;
          case MULTIPLY ->
              first + (node.operand(0).equals(node.operand(1)) ? "Squared" : "Times" + last);
          case DIVIDE -> first + "Over" + last;
          case ADD -> first + "Plus" + last;
          case SUBTRACT -> first + "Minus" + last;
          default -> null;
        });
  }

  private String plain(Node node) {
    return switch (node.op()) {
      case STATE -> state.name(node.detail(Integer.class));
      case ARGUMENT -> node.detail(Argument.class).name();
      case MEMBER -> node.detail(Member.class).name();
      case ELEMENT ->
          of(node.operand(0))
              + (node.operand(1).isConstant() ? node.operand(1).detail(Object.class) : "");
      case FUNCTION -> node.function().equals("fma") ? "sum" : node.function();
      case CALL -> node.detail(ExecutableElement.class).getSimpleName().toString();
      case MULTIPLY -> "product";
      case DIVIDE -> "quotient";
      case ADD -> "sum";
      case SUBTRACT -> "difference";
      default -> node.type() == ValueType.BOOLEAN ? "condition" : "term";
    };
  }

  private Optional<String> shortName(Node node) {
    return (node.op() == Op.STATE ? Optional.of(of(node)) : graph.nameOf(node))
        .filter(name -> name.length() <= LONGEST_PART);
  }
}
