package dev.odeon.processor.trace;

import com.sun.source.tree.ExpressionTree;
import com.sun.source.tree.NewArrayTree;
import dev.odeon.processor.graph.Node;
import dev.odeon.processor.read.Hierarchy;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import javax.lang.model.element.ElementKind;
import javax.lang.model.element.Modifier;
import javax.lang.model.element.VariableElement;
import javax.lang.model.type.TypeKind;
import javax.lang.model.type.TypeMirror;
import org.jspecify.annotations.Nullable;

/** Works out final fields whose initializers are made of constants. */
final class Constants {
  private final Interpreter.Setting setting;

  /** Holds nothing for a field that has no such value, or is being worked out. */
  private final Map<VariableElement, Optional<Value>> values = new HashMap<>();

  Constants(Interpreter.Setting setting) {
    this.setting = setting;
  }

  Optional<Value> of(VariableElement field, @Nullable Value owner) {
    Optional<Value> known = values.putIfAbsent(field, Optional.empty());
    if (known != null) {
      return known;
    }
    Optional<Value> value =
        initializer(field)
            .filter(
                tree ->
                    field.asType().getKind() != TypeKind.ARRAY
                        || setting.facts().isConstantArray(field))
            .flatMap(tree -> evaluate(field, owner, tree, field.asType()));
    values.put(field, value);
    return value;
  }

  /** Returns the length of the array with which a final field starts, whatever it holds later. */
  Optional<Node> length(VariableElement field) {
    if (!(initializer(field).orElse(null) instanceof NewArrayTree array)) {
      return Optional.empty();
    }
    if (array.getInitializers() != null) {
      return Optional.of(setting.graph().constant(array.getInitializers().size()));
    }
    TypeMirror whole = setting.types().getPrimitiveType(TypeKind.INT);
    return evaluate(field, null, array.getDimensions().get(0), whole).map(Operators::node);
  }

  private Optional<ExpressionTree> initializer(VariableElement field) {
    return field.getModifiers().contains(Modifier.FINAL)
            && field.getKind() == ElementKind.FIELD
            && setting.sources().isOpen(Hierarchy.owner(field))
        ? setting.sources().initializer(field)
        : Optional.empty();
  }

  private Optional<Value> evaluate(
      VariableElement field, @Nullable Value owner, ExpressionTree tree, TypeMirror type) {
    Interpreter run = new Interpreter(setting, Interpreter.Mode.INITIALIZER, this);
    try {
      Frame frame = setting.sources().frame(field, owner);
      return Optional.of(frozen(run, run.expressions().initializer(frame, tree, type), true));
    } catch (Untraceable unknown) {
      return Optional.empty();
    }
  }

  /** Nobody watches an array within a record, so it doesn't count as constant. */
  private static Value frozen(Interpreter run, Value value, boolean mayBeArray) {
    if (mayBeArray && value instanceof Value.Cells array) {
      return run.arrays()
          .readOnly(
              array.elementType(),
              run.arrays().elements(array).stream()
                  .map(element -> frozen(run, element, true))
                  .toList());
    }
    if (value instanceof Value.Aggregate record) {
      Map<String, Value> fields = new LinkedHashMap<>(record.fields());
      fields.replaceAll((name, field) -> frozen(run, field, false));
      return new Value.Aggregate(record.type(), fields);
    }
    if (Enums.constant(value).isEmpty()
        && Operators.node(value).dependsOn(Node.PARAMETER | Node.INPUT)) {
      throw Untraceable.because("it isn't constant.");
    }
    return value;
  }
}
