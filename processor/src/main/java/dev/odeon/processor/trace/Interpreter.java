package dev.odeon.processor.trace;

import dev.odeon.processor.graph.Graph;
import dev.odeon.processor.graph.Node;
import dev.odeon.processor.graph.Op;
import dev.odeon.processor.graph.ValueType;
import dev.odeon.processor.read.Model;
import dev.odeon.processor.read.Visibility;
import java.util.List;
import java.util.function.Function;
import java.util.function.Supplier;
import javax.lang.model.type.TypeKind;
import javax.lang.model.type.TypeMirror;
import javax.lang.model.util.Elements;
import javax.lang.model.util.Types;
import org.jspecify.annotations.Nullable;

/** One trace in progress: what the parts of the interpreter share, and its limits. */
final class Interpreter {
  private static final int MOST_STEPS = 3_000_000;
  private static final int MOST_NODES = 100_000;

  /** What all traces of a model share. */
  record Setting(
      Model model,
      Graph graph,
      Elements elements,
      Types types,
      Sources sources,
      Resolver resolver,
      FieldFacts facts,
      Visibility visibility) {}

  /** What the traced code is allowed. */
  enum Mode {
    /** It is a pure function. */
    FUNCTION,
    /** It may set inputs, so it may not call what could read them or have effects of its own. */
    ACTION,
    /** It initializes a field with constants. */
    INITIALIZER
  }

  final Setting setting;
  final Graph graph;
  final Types types;
  final Machine machine;
  final Operators operators;
  final Mode mode;

  /** Whether code that never runs is being evaluated, for its type alone. */
  boolean typingOnly;

  final Constants constants;

  private int firstNode;
  private int steps;
  private final Expressions expressions = new Expressions(this);
  private final Statements statements = new Statements(this);
  private final Fields fields = new Fields(this);
  private final ArrayValues arrays = new ArrayValues(this);
  private final Records records = new Records(this);
  private final Calls calls = new Calls(this);

  Interpreter(Setting setting, Mode mode) {
    this(setting, mode, new Constants(setting));
  }

  Interpreter(Setting setting, Mode mode, Constants constants) {
    this.constants = constants;
    this.setting = setting;
    this.mode = mode;
    graph = setting.graph();
    types = setting.types();
    machine = new Machine(graph);
    operators = new Operators(graph, machine, types);
    firstNode = graph.size();
  }

  Expressions expressions() {
    return expressions;
  }

  Statements statements() {
    return statements;
  }

  Fields fields() {
    return fields;
  }

  ArrayValues arrays() {
    return arrays;
  }

  Calls calls() {
    return calls;
  }

  Records records() {
    return records;
  }

  void spend(long work) {
    if (work > MOST_STEPS - steps || graph.size() - firstNode > MOST_NODES) {
      throw Untraceable.because(
          "it unrolls to more than "
              + MOST_NODES
              + " operations or "
              + MOST_STEPS
              + " steps. Nothing need change; declare the Jacobian's structure if it is sparse.");
    }
    steps += (int) work;
  }

  /** Tries something, and if it is merely opaque takes back its work and does something else. */
  Value attempt(Supplier<Value> first, Function<Untraceable, Value> otherwise) {
    Machine.Branch before = machine.mark(false);
    int stepsBefore = steps;
    int nodesBefore = graph.size() - firstNode;
    try {
      return first.get();
    } catch (Untraceable fault) {
      if (fault.kind() != Untraceable.Kind.OPAQUE) {
        throw fault;
      }
      machine.restore(before);
      steps = stepsBefore;
      firstNode = graph.size() - nodesBefore;
      return otherwise.apply(fault);
    }
  }

  /** Evaluates code that never runs, and discards what it does. */
  Value forTypeOnly(Supplier<Value> code) {
    Machine.Branch before = machine.mark(true);
    boolean outer = typingOnly;
    typingOnly = true;
    try {
      return code.get();
    } finally {
      typingOnly = outer;
      machine.restore(before);
    }
  }

  /** Returns some value of a type. */
  Value placeholder(TypeMirror type) {
    return type.getKind() == TypeKind.VOID
        ? Value.NOTHING
        : wrap(
            type.getKind().isPrimitive() ? graph.zero(Operators.valueType(type)) : graph.model(),
            type);
  }

  /** Returns the value of something that is read at run time, and can fail there. */
  Value guarded(Op op, TypeMirror type, List<Node> operands, @Nullable Object detail) {
    ValueType valueType = Operators.valueType(type);
    // An object is only ever evaluated inside of a primitive, whose guard covers it.
    return wrap(
        graph.make(
            op,
            valueType,
            operands,
            detail,
            valueType == ValueType.OBJECT ? null : machine.guard()),
        type);
  }

  static Value wrap(Node node, TypeMirror type) {
    return node.type() == ValueType.OBJECT
        ? new Value.Reference(node, type)
        : new Value.Scalar(node);
  }
}
