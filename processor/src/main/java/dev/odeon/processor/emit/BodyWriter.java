package dev.odeon.processor.emit;

import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.MethodSpec;
import com.palantir.javapoet.TypeName;
import dev.odeon.processor.graph.Argument;
import dev.odeon.processor.graph.Node;
import dev.odeon.processor.graph.Op;
import dev.odeon.processor.graph.Routine;
import dev.odeon.processor.graph.ValueType;
import dev.odeon.processor.graph.Walks;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import javax.lang.model.element.Modifier;
import org.jspecify.annotations.Nullable;

/** Writes one routine as a method, or as several if the JIT compiler would refuse it whole. */
final class BodyWriter {
  /**
   * HotSpot compiles no method of more than 8,000 bytes, and inlines no more than that into one.
   */
  private static final int LONGEST_METHOD = 7_600;

  /** The most that passing a value through the scratch array adds to either method. */
  private static final int HANDOVER = 10;

  private final Generated target;
  private final Routine routine;
  private final boolean inConstructor;
  private final Map<Node, String> variables = new HashMap<>();
  private final Placement placement;
  private final Names names;

  BodyWriter(Generated target, Routine routine, boolean inConstructor) {
    this(target, routine, inConstructor, target.localNames());
  }

  private BodyWriter(Generated target, Routine routine, boolean inConstructor, Names names) {
    this.names = names;
    this.target = target;
    this.routine = routine;
    this.inConstructor = inConstructor;
    for (Node node : Walks.cone(routine.roots(), candidate -> !isField(candidate))) {
      node.inputs().forEach(this::register);
    }
    routine.roots().forEach(this::register);
    Placement branching = place(true);
    Bytecodes size = new Bytecodes(branching);
    boolean splittable =
        size.of(branching.body.statements) <= LONGEST_METHOD
            || branching.body.statements.stream()
                .allMatch(statement -> size.of(statement) <= LONGEST_METHOD / 4);
    placement = splittable ? branching : place(false);
  }

  /** Returns a writer of more statements for the same method. */
  BodyWriter continuedBy(Routine more) {
    return new BodyWriter(target, more, inConstructor, names);
  }

  /** Returns the statements, if they leave so many bytes of one method for other code. */
  Optional<CodeBlock> whole(int spare) {
    if (new Bytecodes(placement).of(placement.body.statements) + spare > LONGEST_METHOD) {
      return Optional.empty();
    }
    CodeBlock.Builder code = CodeBlock.builder();
    new Printer(placement, this::variable).print(placement.body.statements, code);
    return Optional.of(code.build());
  }

  /** Returns the method with the given head, followed by any pieces that it calls. */
  List<MethodSpec> methods(MethodSpec head) {
    Optional<CodeBlock> whole = whole(0);
    if (whole.isPresent()) {
      return List.of(head.toBuilder().addCode(whole.get()).build());
    }
    List<List<Placement.Statement>> pieces = pieces();
    Map<Node, Integer> slots = new HashMap<>();
    pieces.forEach(
        piece ->
            imports(piece).stream()
                .filter(node -> !canReload(node))
                .forEach(node -> slots.putIfAbsent(node, slots.size())));
    MethodSpec.Builder top =
        head.toBuilder().addStatement("double[] work = $L", target.scratch(slots.size()));
    List<MethodSpec> methods = new ArrayList<>();
    String arguments =
        head.parameters().stream()
            .map(parameter -> parameter.name() + ", ")
            .collect(Collectors.joining());
    for (List<Placement.Statement> piece : pieces) {
      boolean returns = routine.result().isPresent() && methods.size() == pieces.size() - 1;
      String name = target.methodName(head.name() + "Piece" + (methods.size() + 1));
      methods.add(
          MethodSpec.methodBuilder(name)
              .addModifiers(Modifier.PRIVATE)
              .returns(returns ? head.returnType() : TypeName.VOID)
              .addParameters(head.parameters())
              .addParameter(double[].class, "work")
              .addCode(code(piece, slots))
              .build());
      top.addStatement("$L$L($Lwork)", returns ? "return " : "", name, arguments);
    }
    methods.add(0, top.build());
    return methods;
  }

  private List<List<Placement.Statement>> pieces() {
    Bytecodes bytecodes = new Bytecodes(placement);
    List<List<Placement.Statement>> pieces = new ArrayList<>();
    Set<Node> present = new HashSet<>();
    int size = LONGEST_METHOD;
    for (Placement.Statement statement : placement.body.statements) {
      List<Node> imports = imports(List.of(statement));
      int own = bytecodes.of(statement) + HANDOVER * defined(statement).size();
      if (size + own + HANDOVER * imports.stream().filter(node -> !present.contains(node)).count()
          > LONGEST_METHOD) {
        pieces.add(new ArrayList<>());
        present.clear();
        size = 0;
      }
      pieces.get(pieces.size() - 1).add(statement);
      size += own + HANDOVER * (int) imports.stream().filter(present::add).count();
      present.addAll(defined(statement));
    }
    return pieces;
  }

  private CodeBlock code(List<Placement.Statement> piece, Map<Node, Integer> slots) {
    Printer printer = new Printer(placement, this::variable);
    CodeBlock.Builder code = CodeBlock.builder();
    Set<Node> awaited = new HashSet<>(imports(piece));
    List<Placement.Statement> batch = new ArrayList<>();
    for (Placement.Statement statement : piece) {
      for (Node node : imports(List.of(statement))) {
        if (awaited.remove(node)) {
          code.addStatement(
              "$L $L = $L",
              node.type().keyword(),
              variable(node),
              canReload(node)
                  ? printer.definition(node)
                  : Bits.fromDouble(node.type(), "work[" + slots.get(node) + "]"));
        }
      }
      batch.add(statement);
      if (!(statement instanceof Placement.Effect effect) || effect.store().condition().isEmpty()) {
        printer.print(batch, code);
        batch.clear();
      }
      defined(statement).stream()
          .filter(slots::containsKey)
          .forEach(
              node ->
                  code.addStatement(
                      "work[$L] = $L",
                      slots.get(node),
                      Bits.toDouble(node.type(), variable(node))));
    }
    printer.print(batch, code);
    return code.build();
  }

  private boolean canReload(Node node) {
    return !routine.inPlace() && (node.op() == Op.STATE || node.op() == Op.ARGUMENT);
  }

  /** Returns the variables that statements use without declaring them. */
  private List<Node> imports(List<Placement.Statement> statements) {
    Set<Node> used = new LinkedHashSet<>();
    Set<Node> declared = new HashSet<>();
    collect(statements, used, declared);
    used.removeAll(declared);
    return List.copyOf(used);
  }

  private void collect(List<Placement.Statement> statements, Set<Node> used, Set<Node> declared) {
    for (Placement.Statement statement : statements) {
      if (statement instanceof Placement.Effect effect) {
        used.addAll(placement.variablesOf(effect.store().value()));
      } else if (statement instanceof Placement.Fork fork) {
        collect(fork.ifTrue.statements, used, declared);
        collect(fork.ifFalse.statements, used, declared);
      }
      for (Node node : defined(statement)) {
        declared.add(node);
        placement.inputs(node).forEach(input -> used.addAll(placement.variablesOf(input)));
      }
    }
  }

  private static List<Node> defined(Placement.Statement statement) {
    if (statement instanceof Placement.Declaration declaration) {
      return List.of(declaration.node());
    }
    return statement instanceof Placement.Fork fork ? fork.selections : List.of();
  }

  private Placement place(boolean branching) {
    return new Placement(
        routine,
        node -> node.isConstant() || fixedName(node) != null || isField(node),
        node ->
            !inConstructor && node.op() != Op.ARGUMENT && target.graph().nameOf(node).isPresent(),
        branching);
  }

  private void register(Node node) {
    if (isField(node)) {
      variables.put(node, target.field(node));
    } else if (node.isConstant()) {
      target.countConstant(node);
    }
  }

  /** What depends on parameters alone is computed once, by the constructor. */
  private boolean isField(Node node) {
    return !inConstructor
        && node.isFixed()
        && !node.isConstant()
        && (node.type() != ValueType.OBJECT || node.isCopiedArray());
  }

  private static @Nullable String fixedName(Node node) {
    return switch (node.op()) {
      case NULL -> "null";
      case MODEL -> "model";
      case TIME -> "t";
      case ARGUMENT -> {
        Argument argument = node.detail(Argument.class);
        yield argument.name().equals(argument.source()) ? argument.name() : null;
      }
      default -> null;
    };
  }

  private String variable(Node node) {
    String fixed = fixedName(node);
    return fixed != null
        ? fixed
        : variables.computeIfAbsent(node, key -> names.allocate(target.describe(key)));
  }
}
