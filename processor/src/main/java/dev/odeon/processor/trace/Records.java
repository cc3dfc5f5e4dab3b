package dev.odeon.processor.trace;

import com.sun.source.tree.AssignmentTree;
import com.sun.source.tree.ExpressionTree;
import com.sun.source.tree.MethodTree;
import com.sun.source.tree.NewClassTree;
import dev.odeon.processor.read.Shape;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.lang.model.element.ElementKind;
import javax.lang.model.element.RecordComponentElement;
import javax.lang.model.element.TypeElement;
import javax.lang.model.type.TypeMirror;
import javax.lang.model.util.ElementFilter;

/** Makes the records that tracing dissolves, by running their constructors. */
final class Records {
  private final Interpreter run;

  Records(Interpreter run) {
    this.run = run;
  }

  Value construct(Frame frame, NewClassTree tree) {
    TypeMirror mirror = run.setting.resolver().mirror(frame, tree.getIdentifier());
    if (!(run.types.asElement(mirror) instanceof TypeElement type)
        || type.getKind() != ElementKind.RECORD) {
      throw Untraceable.because(
          "it makes a " + tree.getIdentifier() + ", which isn't a record. Make it one.");
    }
    List<Value> arguments = run.expressions().evaluate(frame, tree.getArguments());
    return run.typingOnly ? run.placeholder(mirror) : make(type, arguments);
  }

  /**
   * Returns a state as a method receives it. A constructor that only checks its arguments needn't
   * be traced.
   */
  Value state(TypeElement type, Map<String, Value> components) {
    List<Value> arguments = List.copyOf(components.values());
    Machine.Branch before = run.machine.mark(false);
    try {
      return make(type, arguments);
    } catch (Untraceable fault) {
      if (run.setting
          .sources()
          .method(constructor(type, arguments).method())
          .flatMap(constructor -> changedNames(constructor).findAny())
          .isPresent()) {
        throw fault;
      }
      run.machine.restore(before);
      return new Value.Aggregate(type, components);
    }
  }

  /** Returns what a constructor assigns other than by copying it; empty names for elements. */
  static Stream<String> changedNames(MethodTree constructor) {
    return Syntax.parts(constructor, ExpressionTree.class).stream()
        .filter(
            part ->
                !(part instanceof AssignmentTree assignment)
                    || Syntax.nameOf(assignment.getVariable()).isEmpty()
                    || !Syntax.nameOf(assignment.getVariable())
                        .equals(Syntax.copiedName(assignment.getExpression())))
        .flatMap(part -> Syntax.assigned(part).stream())
        .map(Syntax::nameOf);
  }

  private Value make(TypeElement type, List<Value> arguments) {
    Map<String, Cell> cells = new LinkedHashMap<>();
    for (RecordComponentElement component : type.getRecordComponents()) {
      cells.put(component.getSimpleName().toString(), new Cell(component.asType(), null));
    }
    initialize(new Value.Draft(type, cells), arguments);
    Map<String, Value> fields = new LinkedHashMap<>();
    cells.forEach(
        (name, cell) -> {
          fields.put(name, run.machine.read(cell));
          cell.outOfScope = true;
        });
    return new Value.Aggregate(type, fields);
  }

  /** Runs the constructor that takes some arguments. */
  Value initialize(Value.Draft draft, List<Value> arguments) {
    TypeElement type = draft.type();
    Overloads.Choice call = constructor(type, arguments);
    if (run.setting.sources().method(call.method()).isPresent()) {
      return run.calls()
          .inline(call.method(), draft, call.arguments(), frame -> assignParameters(frame, draft));
    }
    List<Cell> cells = List.copyOf(draft.fields().values());
    boolean canonical =
        cells.size() == arguments.size()
            && IntStream.range(0, cells.size())
                .allMatch(
                    i ->
                        run.types.isSameType(
                            cells.get(i).type, call.method().getParameters().get(i).asType()));
    if (!canonical
        || !(run.setting.sources().isOpen(type)
            || isPartOfState(type, run.setting.model().state().shape()))) {
      throw Untraceable.because(
          "it makes a "
              + type.getSimpleName()
              + ", whose source isn't compiled with the model. Move it into the model's file.");
    }
    IntStream.range(0, cells.size())
        .forEach(i -> run.machine.write(cells.get(i), call.arguments().get(i)));
    return Value.NOTHING;
  }

  private Overloads.Choice constructor(TypeElement type, List<Value> arguments) {
    return new Overloads(run)
        .choose(
            type.getSimpleName().toString(),
            ElementFilter.constructorsIn(type.getEnclosedElements()),
            arguments);
  }

  /** Does what a compact constructor does at its end. */
  private void assignParameters(Frame frame, Value.Draft draft) {
    draft
        .fields()
        .forEach(
            (name, cell) -> {
              if (!run.machine.wasWritten(cell)) {
                run.machine.write(cell, run.fields().identifier(frame, name));
              }
            });
  }

  private static boolean isPartOfState(TypeElement type, Shape shape) {
    if (shape instanceof Shape.Composite composite) {
      return composite.type().equals(type)
          || composite.components().stream()
              .anyMatch(component -> isPartOfState(type, component.shape()));
    }
    return shape instanceof Shape.Repeated repeated && isPartOfState(type, repeated.element());
  }
}
