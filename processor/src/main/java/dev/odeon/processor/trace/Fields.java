package dev.odeon.processor.trace;

import com.sun.source.tree.ExpressionTree;
import dev.odeon.processor.graph.Member;
import dev.odeon.processor.graph.Node;
import dev.odeon.processor.graph.Op;
import dev.odeon.processor.read.Hierarchy;
import dev.odeon.processor.trace.Value.Reference;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import javax.lang.model.element.ElementKind;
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
    if (name.equals("this") || name.equals("super")) {
      return self(frame);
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

  static Value self(Frame frame) {
    if (frame.self == null) {
      throw Untraceable.because("it uses an object that isn't at hand. Make the member static.");
    }
    return frame.self;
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
    if (Machine.isArray(owner)) {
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
    Optional<Value> stored =
        run.setting.facts().member(field).flatMap(member -> stored(owner, member));
    boolean isParameter =
        !isStatic
            && field.asType().getKind() == TypeKind.DOUBLE
            && run.mode != Interpreter.Mode.INITIALIZER;
    if (stored.isEmpty() || !isParameter) {
      if (field.getConstantValue() != null) {
        return run.operators.constant(field.getConstantValue());
      }
      Value constant = constant(field, isStatic ? null : owner);
      if (!constant.equals(Value.NOTHING)) {
        stored.ifPresent(origin -> origins.put(constant, origin));
        return constant;
      }
    }
    return stored.orElseThrow(
        () ->
            Untraceable.because(
                "it reads '"
                    + name
                    + "', which generated code can't see. Don't make it private, or give it a getter that only returns it."));
  }

  private Optional<Value> stored(@Nullable Value owner, Member member) {
    TypeMirror type = member.field().asType();
    Value value;
    if (member.isStatic() || (owner instanceof Reference model && model.node().op() == Op.MODEL)) {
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

  /** Returns the value of a final field whose initializer is made of constants, or nothing. */
  private Value constant(VariableElement field, @Nullable Value owner) {
    Value known = run.constants.get(field);
    if (known != null) {
      return known;
    }
    run.constants.put(field, Value.NOTHING);
    Sources sources = run.setting.sources();
    if (!field.getModifiers().contains(Modifier.FINAL)
        || field.getKind() != ElementKind.FIELD
        || !sources.isOpen(Hierarchy.owner(field))
        || (field.asType().getKind() == TypeKind.ARRAY
            && !run.setting.facts().isConstantArray(field))) {
      return Value.NOTHING;
    }
    Value value =
        sources.initializer(field).map(tree -> initial(field, owner, tree)).orElse(Value.NOTHING);
    run.constants.put(field, value);
    return value;
  }

  private Value initial(VariableElement field, @Nullable Value owner, ExpressionTree tree) {
    Interpreter initializer = run.forInitializer();
    try {
      Frame frame = run.setting.sources().frame(field, owner);
      return frozen(
          initializer, initializer.expressions().initializer(frame, tree, field.asType()));
    } catch (Untraceable unknown) {
      return Value.NOTHING;
    }
  }

  private static Value frozen(Interpreter initializer, Value value) {
    if (value instanceof Value.Cells array) {
      List<Value> elements =
          initializer.arrays().elements(array).stream()
              .map(element -> frozen(initializer, element))
              .toList();
      Value.Cells copy = initializer.arrays().of(array.elementType(), elements);
      Untraceable protection =
          Untraceable.impure("it writes to an array of constants. Copy the array first.");
      copy.cells().forEach(cell -> cell.protection = protection);
      return copy;
    }
    if (value instanceof Value.Aggregate record) {
      Map<String, Value> fields = new LinkedHashMap<>(record.fields());
      fields.replaceAll((name, field) -> frozen(initializer, field));
      return new Value.Aggregate(record.type(), fields);
    }
    if (Operators.node(value).dependsOn(Node.PARAMETER | Node.INPUT)) {
      throw Untraceable.because("it isn't constant.");
    }
    return value;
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
        .filter(member -> owner instanceof Reference model && model.node().op() == Op.MODEL)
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
