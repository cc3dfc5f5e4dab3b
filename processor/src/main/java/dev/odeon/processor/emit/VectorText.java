package dev.odeon.processor.emit;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.CodeBlock;
import dev.odeon.processor.graph.KnownFunction;
import dev.odeon.processor.graph.Node;
import dev.odeon.processor.graph.Op;
import dev.odeon.processor.graph.ValueType;
import dev.odeon.processor.lanes.Schedule;
import dev.odeon.processor.lanes.VectorOperations;
import dev.odeon.spi.Arithmetic;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;

/** Prints the statements of one piece of a lane kernel. */
final class VectorText {
  static final ClassName VECTOR = ClassName.get("jdk.incubator.vector", "DoubleVector");

  private static final ClassName MASK = VECTOR.peerClass("VectorMask");
  private static final ClassName OPERATORS = VECTOR.peerClass("VectorOperators");

  private static final Map<Op, String> METHODS =
      Map.of(
          Op.ADD,
          "add",
          Op.SUBTRACT,
          "sub",
          Op.MULTIPLY,
          "mul",
          Op.DIVIDE,
          "div",
          Op.NEGATE,
          "neg",
          Op.AND,
          "and",
          Op.OR,
          "or",
          Op.NOT,
          "not");
  private static final Map<Op, String> COMPARISONS =
      Map.of(
          Op.LESS,
          "LT",
          Op.AT_MOST,
          "LE",
          Op.GREATER,
          "GT",
          Op.AT_LEAST,
          "GE",
          Op.EQUAL,
          "EQ",
          Op.UNEQUAL,
          "NE");

  private final Function<Node, String> suggestion;
  private final Names names;
  private final String column;
  private final Map<Node, String> variables = new HashMap<>();

  VectorText(Function<Node, String> suggestion, Names names) {
    this(suggestion, names, "at");
  }

  private VectorText(Function<Node, String> suggestion, Names names, String column) {
    this.suggestion = suggestion;
    this.names = names;
    this.column = column;
  }

  CodeBlock print(Schedule.Piece piece) {
    CodeBlock.Builder code = CodeBlock.builder();
    code.beginControlFlow(
        "for (int at = 0; at < WIDTH; $L)", piece.scalar() ? "at++" : "at += SPECIES.length()");
    for (Schedule.Action action : piece.actions()) {
      // Not addStatement, whose wrapping of lines is slow and of no use here.
      code.add("$L;\n", piece.scalar() ? scalar(action) : vector(action));
    }
    return code.endControlFlow().build();
  }

  /**
   * Prints {@code count} repetitions of a step, with its rows in variables. One vector's step waits
   * on itself, so two take turns.
   */
  CodeBlock printRepeated(Schedule.Piece step) {
    List<VectorText> both =
        List.of(
            this,
            new VectorText(node -> suggestion.apply(node) + "_b", names, "at + SPECIES.length()"));
    CodeBlock.Builder before = CodeBlock.builder();
    CodeBlock.Builder body = CodeBlock.builder();
    CodeBlock.Builder updates = CodeBlock.builder();
    CodeBlock.Builder after = CodeBlock.builder();
    Map<Integer, Node> held = new HashMap<>();
    for (Schedule.Action action : step.actions()) {
      for (VectorText text : both) {
        if (action instanceof Schedule.Load load) {
          held.put(load.row(), load.node());
          before.add("$L;\n", text.vector(load));
        } else if (action instanceof Schedule.Store store) {
          Node holder = Objects.requireNonNull(held.get(store.row()));
          updates.add("$L = $L;\n", text.variable(holder), text.variable(store.node()));
          after.add("$L;\n", text.vector(new Schedule.Store(holder, store.row())));
        } else {
          body.add("$L;\n", text.vector(action));
        }
      }
    }
    return CodeBlock.builder()
        .beginControlFlow("for (int at = 0; at < WIDTH; at += 2 * SPECIES.length())")
        .add(before.build())
        .beginControlFlow("for (int step = 0; step < count; step++)")
        .add(body.build())
        .add(updates.build())
        .endControlFlow()
        .add(after.build())
        .endControlFlow()
        .build();
  }

  private CodeBlock scalar(Schedule.Action action) {
    if (action instanceof Schedule.Load load) {
      return CodeBlock.of("double $L = work[$L]", variable(load.node()), index(load.row()));
    }
    if (action instanceof Schedule.Store store) {
      return CodeBlock.of("work[$L] = $L", index(store.row()), operand(store.node()));
    }
    Node node = ((Schedule.Compute) action).node();
    List<CodeBlock> x = node.operands().stream().map(this::operand).toList();
    return node.op() == Op.REMAINDER
        ? CodeBlock.of("double $L = $L % $L", variable(node), x.get(0), x.get(1))
        : CodeBlock.of(
            "double $L = $T.$L($L)",
            variable(node),
            node.detail(KnownFunction.class).owner(),
            node.function(),
            CodeBlock.join(x, ", "));
  }

  /** A mask rests in a row as ones and zeros. */
  private CodeBlock vector(Schedule.Action action) {
    if (action instanceof Schedule.Load load) {
      CodeBlock row = CodeBlock.of("$T.fromArray(SPECIES, work, $L)", VECTOR, index(load.row()));
      return declare(
          load.node(),
          isMask(load.node()) ? CodeBlock.of("$L.compare($T.NE, 0.0)", row, OPERATORS) : row);
    }
    if (action instanceof Schedule.Store store) {
      CodeBlock value =
          isMask(store.node())
              ? CodeBlock.of("$T.zero(SPECIES).blend(1.0, $L)", VECTOR, operand(store.node()))
              : wide(store.node());
      return CodeBlock.of("$L.intoArray(work, $L)", value, index(store.row()));
    }
    Node node = ((Schedule.Compute) action).node();
    return declare(node, definition(node, node.operands()));
  }

  private CodeBlock declare(Node node, CodeBlock value) {
    return isMask(node)
        ? CodeBlock.of("$T<$T> $L = $L", MASK, Double.class, variable(node), value)
        : CodeBlock.of("$T $L = $L", VECTOR, variable(node), value);
  }

  private CodeBlock definition(Node node, List<Node> x) {
    Op op = node.op();
    if (op == Op.SELECT) {
      return CodeBlock.of("$L.blend($L, $L)", wide(x.get(2)), operand(x.get(1)), operand(x.get(0)));
    }
    if (op.isComparison()) {
      return CodeBlock.of(
          "$L.compare($T.$L, $L)",
          wide(x.get(0)),
          OPERATORS,
          COMPARISONS.get(op),
          operand(x.get(1)));
    }
    if (node.function().equals("fma")) {
      Object[] abc = x.stream().map(this::wide).toArray();
      return CodeBlock.of(
          node.detail(KnownFunction.class).owner() == Arithmetic.class
              ? "FUSES ? $1L.fma($2L, $3L) : $1L.mul($2L).add($3L)"
              : "$1L.fma($2L, $3L)",
          abc);
    }
    if (VectorOperations.isFromLibrary(node)) {
      return CodeBlock.of(
          "$L.lanewise($T.$L$L)",
          wide(x.get(0)),
          OPERATORS,
          node.function().toUpperCase(Locale.ROOT),
          x.size() > 1 ? CodeBlock.of(", $L", wide(x.get(1))) : "");
    }
    int first = (op == Op.ADD || op == Op.MULTIPLY) && x.get(0).isConstant() ? 1 : 0;
    return CodeBlock.of(
        "$L.$L($L)",
        wide(x.get(first)),
        METHODS.getOrDefault(op, node.function()),
        x.size() > 1 ? operand(x.get(1 - first)) : "");
  }

  /** Returns a value as a vector, also if it is a constant. */
  private CodeBlock wide(Node node) {
    return node.isConstant()
        ? CodeBlock.of("$T.broadcast(SPECIES, $L)", VECTOR, operand(node))
        : operand(node);
  }

  private CodeBlock operand(Node node) {
    return node.isConstant() ? Printer.literal(node.number()) : CodeBlock.of("$L", variable(node));
  }

  private String variable(Node node) {
    return variables.computeIfAbsent(node, key -> names.allocate(suggestion.apply(key)));
  }

  private static boolean isMask(Node node) {
    return node.type() == ValueType.BOOLEAN;
  }

  private String index(int row) {
    return row + " * WIDTH + " + column;
  }
}
