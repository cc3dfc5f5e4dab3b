package dev.odeon.processor.trace;

import dev.odeon.processor.graph.Member;
import dev.odeon.processor.graph.Node;
import dev.odeon.processor.graph.Op;
import dev.odeon.processor.graph.ValueType;
import dev.odeon.processor.trace.Value.Reference;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import javax.lang.model.element.Modifier;
import javax.lang.model.element.TypeElement;
import javax.lang.model.element.VariableElement;
import javax.lang.model.type.DeclaredType;
import javax.lang.model.type.TypeKind;
import javax.lang.model.type.TypeMirror;
import javax.lang.model.util.ElementFilter;
import org.jspecify.annotations.Nullable;

/** Reads variables and fields by name, and finds those that may be assigned. */
final class Fields {
  private final Interpreter run;
  private final Map<Member, Cell> inputs = new LinkedHashMap<>();
  private final Map<Value, Value> shared = new HashMap<>();
  private final IdentityHashMap<Value, Value> origins = new IdentityHashMap<>();

  Fields(Interpreter run) {
    this.run = run;
  }

  /** Returns the new values of the inputs that were assigned. */
  Map<Member, Node> writes() {
    Map<Member, Node> writes = new LinkedHashMap<>();
    inputs.forEach((member, cell) -> writes.put(member, Operators.node(run.machine.read(cell))));
    return writes;
  }

  /** Returns the object that a constant array or record was read from, or the value itself. */
  Value atRunTime(Value value) {
    return origins.getOrDefault(value, value);
  }

  Value identifier(Frame frame, String name) {
    Cell variable = frame.variable(name);
    if (variable != null) {
      return run.machine.read(variable);
    }
    if (name.equals("this")) {
      return self(frame, frame.type.asType());
    }
    if (name.equals("super")) {
      return self(frame, frame.type.getSuperclass());
    }
    Resolver resolver = run.setting.resolver();
    Optional<VariableElement> own = resolver.field(frame.type, name);
    if (own.isPresent()) {
      return read(frame.self, own.get());
    }
    return Resolver.enclosing(frame).stream()
        .flatMap(type -> resolver.field(type, name).stream())
        .findFirst()
        .or(() -> ElementFilter.fieldsIn(resolver.imports(frame, name)).stream().findFirst())
        .map(field -> read(null, field))
        .or(() -> resolver.type(frame, name).map(Value.TypeLabel::new))
        .orElseGet(() -> new Value.PackageLabel(name));
  }

  /** Returns the receiver with the type that decides which of its members a name means. */
  private static Value self(Frame frame, TypeMirror type) {
    if (frame.self == null) {
      throw Untraceable.because("it uses an object that isn't at hand. Make the member static.");
    }
    return frame.self instanceof Reference object ? new Reference(object.node(), type) : frame.self;
  }

  Value select(Value owner, String name) {
    Resolver resolver = run.setting.resolver();
    if (owner instanceof Value.PackageLabel outer) {
      String qualified = outer.name() + "." + name;
      return resolver
          .qualified(qualified)
          .<Value>map(Value.TypeLabel::new)
          .orElseGet(() -> new Value.PackageLabel(qualified));
    }
    if (Value.isArray(owner)) {
      return new Value.Scalar(run.arrays().length(owner));
    }
    TypeElement type = typeOf(owner);
    return resolver
        .field(type, name)
        .map(field -> read(owner instanceof Value.TypeLabel ? null : owner, field))
        .or(() -> resolver.memberType(type, name).map(Value.TypeLabel::new))
        .orElseThrow(
            () ->
                Untraceable.because(
                    "it uses '"
                        + name
                        + "', which isn't a field of "
                        + type.getSimpleName()
                        + ". Do without it."));
  }

  /** Returns the class whose members a value has. */
  TypeElement typeOf(Value owner) {
    if (owner instanceof Value.TypeLabel label) {
      return label.type();
    }
    if (owner instanceof Value.Draft draft) {
      return draft.type();
    }
    if (owner instanceof Value.PackageLabel label) {
      throw Untraceable.missing(label.name());
    }
    if (run.operators.typeOf(owner) instanceof DeclaredType type
        && type.getKind() == TypeKind.DECLARED) {
      return (TypeElement) type.asElement();
    }
    throw Untraceable.because("it uses a member of an array or of null. Do without it.");
  }

  Value read(@Nullable Value owner, VariableElement field) {
    String name = field.getSimpleName().toString();
    boolean isStatic = field.getModifiers().contains(Modifier.STATIC);
    if (!isStatic && owner instanceof Value.Aggregate record) {
      return Objects.requireNonNull(record.fields().get(name));
    }
    if (!isStatic && owner instanceof Value.Draft) {
      return run.machine.read(assignable(owner, name));
    }
    if (!isStatic && owner instanceof Value.Choice choice) {
      run.spend(1);
      return run.machine.branch(
          choice.condition(),
          () -> read(choice.ifTrue(), field),
          () -> read(choice.ifFalse(), field));
    }
    Optional<Value> stored =
        run.setting.facts().member(field).flatMap(member -> stored(owner, member));
    boolean initializing = run.mode == Interpreter.Mode.INITIALIZER;
    boolean isParameter = !isStatic && field.asType().getKind() == TypeKind.DOUBLE && !initializing;
    if (stored.isEmpty() || !isParameter) {
      if (field.getConstantValue() != null) {
        return run.operators.constant(field.getConstantValue());
      }
      Optional<Value> constant = run.constants.of(field, isStatic ? null : owner);
      if (constant.isPresent()) {
        return stored.isEmpty() || initializing
            ? constant.get()
            : shared.computeIfAbsent(stored.get(), origin -> shared(constant.get(), origin));
      }
    }
    return stored.orElseThrow(
        () ->
            Untraceable.because(
                "it reads '"
                    + name
                    + "', which generated code can't see. Don't make it private, or give it a getter that only returns it."));
  }

  /**
   * Returns a constant that other files can reach. Since they could write to a table, only its
   * shape and what may steer the code are taken for granted; its real numbers are read at run time.
   */
  private Value shared(Value constant, Value origin) {
    Value value = constant;
    if (constant instanceof Value.Cells array && origin instanceof Reference object) {
      List<Value> elements = new ArrayList<>(run.arrays().elements(array));
      ValueType type = Operators.valueType(array.elementType());
      for (int i = 0; i < elements.size(); i++) {
        List<Node> operands = List.of(object.node(), run.graph.constant(i));
        Value element =
            Interpreter.wrap(
                run.graph.make(Op.ELEMENT, type, operands, null, null), array.elementType());
        elements.set(i, type.isReal() ? element : shared(elements.get(i), element));
      }
      value = run.arrays().readOnly(array.elementType(), elements);
    }
    if (value instanceof Value.Cells || value instanceof Value.Aggregate) {
      origins.put(value, origin);
    }
    return value;
  }

  private Optional<Value> stored(@Nullable Value owner, Member member) {
    TypeMirror type = member.field().asType();
    Value value;
    if (member.isStatic() || Value.isModel(owner)) {
      Cell assigned = inputs.get(member);
      if (assigned != null) {
        return Optional.of(run.machine.read(assigned));
      }
      List<Node> operands = member.isStatic() ? List.of() : List.of(run.graph.model());
      value =
          Interpreter.wrap(
              run.graph.make(Op.MEMBER, Operators.valueType(type), operands, member, null), type);
    } else if (owner instanceof Reference object && run.setting.visibility().sees(typeOf(object))) {
      value = run.guarded(Op.MEMBER, type, List.of(object.node()), member);
    } else {
      return Optional.empty();
    }
    if (value instanceof Value.Scalar scalar) {
      run.graph.name(scalar.node(), member.name());
    }
    return Optional.of(value);
  }

  Cell assignable(Frame frame, String name) {
    Cell variable = frame.variable(name);
    if (variable != null) {
      return variable;
    }
    return assignable(frame.self == null ? Value.NOTHING : frame.self, name, frame.type);
  }

  Cell assignable(Value owner, String name) {
    return assignable(owner, name, typeOf(owner));
  }

  private Cell assignable(Value owner, String name, TypeElement type) {
    Cell component = owner instanceof Value.Draft draft ? draft.fields().get(name) : null;
    if (component != null) {
      return component;
    }
    if (run.mode != Interpreter.Mode.ACTION) {
      throw Untraceable.impure(
          "it assigns the field '" + name + "'. Keep the method free of effects.");
    }
    return run.setting
        .resolver()
        .field(type, name)
        .flatMap(run.setting.facts()::member)
        .filter(
            member ->
                member.setter() != null
                    && !member.isStatic()
                    && member.field().asType().getKind().isPrimitive())
        .filter(member -> Value.isModel(owner))
        .map(
            member -> {
              Value before = stored(owner, member).orElseThrow();
              return inputs.computeIfAbsent(member, key -> new Cell(key.field().asType(), before));
            })
        .orElseThrow(
            () ->
                Untraceable.impure(
                    "it assigns '"
                        + name
                        + "', which generated code can't. Make it a primitive field of the model that isn't private, or leave out the method's state."));
  }
}
