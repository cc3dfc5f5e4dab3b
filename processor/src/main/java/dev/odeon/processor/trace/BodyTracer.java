package dev.odeon.processor.trace;

import dev.odeon.processor.graph.Member;
import dev.odeon.processor.graph.Node;
import dev.odeon.processor.graph.Op;
import dev.odeon.processor.graph.Walks;
import dev.odeon.processor.read.Body;
import dev.odeon.processor.read.Role;
import dev.odeon.processor.read.Shape;
import dev.odeon.processor.read.StateLayout;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.lang.model.element.Modifier;
import javax.lang.model.type.TypeKind;
import javax.lang.model.type.TypeMirror;
import org.jspecify.annotations.Nullable;

/** Traces one annotated method: makes its arguments, runs it, and takes its results apart. */
final class BodyTracer {
  private final Interpreter run;
  private final Body body;
  private final StateLayout state;
  private final TypeMirror real;
  private final int width;
  private final LaggedVariables lagged;
  private int nextVariable;

  /** Makes the variables while those of a lagged state are wanted. */
  private @Nullable IntFunction<Node> past;

  BodyTracer(Interpreter.Setting setting, Body body) {
    this.run =
        new Interpreter(
            setting,
            body.role() == Role.ACTION ? Interpreter.Mode.ACTION : Interpreter.Mode.FUNCTION);
    this.body = body;
    state = setting.model().state();
    lagged = new LaggedVariables(run.graph, setting.model(), body);
    real = setting.types().getPrimitiveType(TypeKind.DOUBLE);
    width =
        body.role() == Role.FORCE || body.role() == Role.VELOCITY ? state.size() / 2 : state.size();
    nextVariable = body.role() == Role.VELOCITY ? width : 0;
  }

  Trace trace() {
    Shape shape =
        state.isRecord() ? state.shape() : new Shape.Repeated(real, new Shape.Real(), width);
    Value current = variables(shape);
    List<Value> arguments =
        body.parameters().stream().map(slot -> argument(slot, current)).toList();
    Value self =
        body.method().getModifiers().contains(Modifier.STATIC)
            ? null
            : new Value.Reference(run.graph.model(), run.setting.model().type().asType());
    Value result = run.calls().inline(body.method(), self, arguments);
    Value output =
        body.result() != Body.Result.NOTHING
            ? result
            : changesInPlace() ? current : arguments.get(arguments.size() - 1);
    List<Node> values = new ArrayList<>();
    List<Integer> unwritten = new ArrayList<>();
    if (body.result() == Body.Result.NUMBER || body.result() == Body.Result.TRUTH) {
      values.add(Operators.node(result));
    } else if (body.role() == Role.JACOBIAN) {
      Shape row = new Shape.Repeated(real, new Shape.Real(), width);
      boolean flat = body.takes(Body.Slot.ROW_MAJOR) || body.takes(Body.Slot.ENTRIES);
      flatten(
          output instanceof Value.Entries entries ? entries.cells() : output,
          flat
              ? new Shape.Repeated(real, new Shape.Real(), width * width)
              : new Shape.Repeated(real, row, width),
          values);
    } else {
      flatten(output, shape, values);
      if (body.takes(Body.Slot.OUTPUT) && output instanceof Value.Cells array) {
        IntStream.range(0, width)
            .filter(i -> !run.machine.wasWritten(array.cells().get(i)))
            .forEach(unwritten::add);
      }
    }
    Map<Member, Node> writes = run.fields().writes();
    Walks.cone(Stream.concat(values.stream(), writes.values().stream()).toList())
        .forEach(this::requireVisible);
    return new Trace(List.copyOf(values), writes, List.copyOf(unwritten));
  }

  private void requireVisible(Node node) {
    Member member = node.op() == Op.MEMBER ? node.detail(Member.class) : null;
    if (member != null && member.isStatic() && !run.setting.visibility().sees(member.field())) {
      throw Untraceable.because(
          "it needs '"
              + member.name()
              + "' at run time, which generated code can't see. Don't make its enum private.");
    }
  }

  private boolean changesInPlace() {
    return body.role() == Role.ACTION || body.role() == Role.FLOW;
  }

  private Value argument(Body.Slot slot, Value current) {
    Node n = run.graph.constant(width);
    Node square = run.graph.constant((int) Math.min(Integer.MAX_VALUE, (long) width * width));
    return switch (slot) {
      case TIME -> new Value.Scalar(run.graph.time());
      case STEP -> new Value.Scalar(run.graph.stepSize());
      case STATE -> current;
      case PAST -> {
        past = lagged.next();
        nextVariable = 0;
        yield variables(state.shape());
      }
      case OUTPUT -> run.arrays().allocate(real, List.of(n));
      case ROWS -> run.arrays().allocate(real, List.of(n, n));
      case ROW_MAJOR -> run.arrays().allocate(real, List.of(square));
      case ENTRIES ->
          new Value.Entries(
              body.method().getParameters().get(body.parameters().size() - 1).asType(),
              width,
              run.arrays().allocate(real, List.of(square)));
    };
  }

  private Value variables(Shape shape) {
    if (shape instanceof Shape.Composite composite) {
      Map<String, Value> fields = new LinkedHashMap<>();
      composite
          .components()
          .forEach(component -> fields.put(component.name(), variables(component.shape())));
      return run.records().state(composite.type(), fields);
    }
    if (shape instanceof Shape.Repeated repeated) {
      List<Value> elements = new ArrayList<>();
      for (int i = 0; i < repeated.length(); i++) {
        elements.add(variables(repeated.element()));
      }
      Value.Cells array = run.arrays().of(repeated.elementType(), elements);
      // A record's arrays are copies, but a bare array is the solver's own.
      if (!state.isRecord() && !changesInPlace()) {
        Untraceable protection =
            new Untraceable(
                Untraceable.Kind.WRONG,
                "it writes to the state, which belongs to the solver. Copy the value into a local variable.");
        array.cells().forEach(cell -> cell.protection = protection);
      }
      return array;
    }
    int index = nextVariable++;
    if (past != null) {
      return new Value.Scalar(past.apply(index));
    }
    Node variable = run.graph.state(index);
    return new Value.Scalar(
        state.isRecord() ? run.graph.name(variable, state.name(index)) : variable);
  }

  private void flatten(Value value, Shape shape, List<Node> values) {
    if (shape instanceof Shape.Composite composite) {
      for (int i = 0; i < composite.components().size(); i++) {
        flatten(
            run.calls().component(value, composite.type().getRecordComponents().get(i)),
            composite.components().get(i).shape(),
            values);
      }
    } else if (shape instanceof Shape.Repeated repeated) {
      List<Value> elements = run.arrays().elements(value);
      if (elements.size() != repeated.length()) {
        throw new Untraceable(
            Untraceable.Kind.WRONG,
            "it returns an array of length "
                + elements.size()
                + " where "
                + repeated.length()
                + " is needed. Mend the length.");
      }
      elements.forEach(element -> flatten(element, repeated.element(), values));
    } else {
      values.add(Operators.node(value));
    }
  }
}
