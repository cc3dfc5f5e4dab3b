package dev.odeon.processor.read;

import dev.odeon.annotations.Length;
import dev.odeon.annotations.Momentum;
import dev.odeon.annotations.Position;
import dev.odeon.processor.report.Message;
import dev.odeon.processor.report.Reporter;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import javax.lang.model.element.Element;
import javax.lang.model.element.ElementKind;
import javax.lang.model.element.RecordComponentElement;
import javax.lang.model.element.TypeElement;
import javax.lang.model.type.ArrayType;
import javax.lang.model.type.DeclaredType;
import javax.lang.model.type.TypeKind;
import javax.lang.model.type.TypeMirror;
import javax.lang.model.util.ElementFilter;
import org.jspecify.annotations.Nullable;

/** Lays out the variables of a state record. */
final class RecordReader {
  private static final int MOST_VARIABLES = 1_000_000;

  private final Reporter reporter;
  private final Visibility visibility;
  private final Set<TypeElement> enclosing = new HashSet<>();
  private final List<String> names = new ArrayList<>();
  private final List<Integer> positions = new ArrayList<>();
  private final List<Integer> momenta = new ArrayList<>();
  private @Nullable Element unmarked;

  RecordReader(Reporter reporter, Visibility visibility) {
    this.reporter = reporter;
    this.visibility = visibility;
  }

  StateLayout read(DeclaredType type, Element user, boolean needsPartition) {
    Shape shape = composite(type, user, "", null);
    if (!reporter.hasErrors() && (needsPartition || !positions.isEmpty() || !momenta.isEmpty())) {
      if (unmarked != null) {
        reporter.report(
            unmarked, Message.PAIRING, "Component '" + unmarked.getSimpleName() + "' has no mark");
      } else if (positions.size() != momenta.size()) {
        reporter.report(
            type.asElement(),
            Message.PAIRING,
            "There are " + positions.size() + " positions and " + momenta.size() + " momenta");
      }
    }
    return new StateLayout(
        type, shape, List.copyOf(names), List.copyOf(positions), List.copyOf(momenta));
  }

  private Shape composite(
      DeclaredType type, Element user, String prefix, @Nullable List<Integer> half) {
    TypeElement record = (TypeElement) type.asElement();
    String fault = faultOf(record);
    if (fault != null) {
      reporter.report(user, Message.STATE_TYPE, record.getSimpleName(), fault);
      return new Shape.Real();
    }
    enclosing.add(record);
    List<Shape.Component> components = new ArrayList<>();
    for (RecordComponentElement component : record.getRecordComponents()) {
      String name = component.getSimpleName().toString();
      components.add(new Shape.Component(name, component(component, prefix + name, half)));
    }
    enclosing.remove(record);
    return new Shape.Composite(record, List.copyOf(components));
  }

  private @Nullable String faultOf(TypeElement record) {
    if (record.getKind() != ElementKind.RECORD) {
      return "is not a record";
    }
    if (!record.getTypeParameters().isEmpty()) {
      return "has type parameters";
    }
    if (!visibility.sees(record)) {
      return "is hidden from the model's package";
    }
    if (record.getRecordComponents().isEmpty()) {
      return "has no components";
    }
    return enclosing.contains(record) ? "contains itself" : null;
  }

  private Shape component(
      RecordComponentElement component, String name, @Nullable List<Integer> outer) {
    Element place = place(component);
    boolean position = component.getAnnotation(Position.class) != null;
    boolean momentum = component.getAnnotation(Momentum.class) != null;
    if ((position && momentum) || ((position || momentum) && outer != null)) {
      reporter.report(place, Message.PAIRING, "Component '" + name + "' is marked twice");
    }
    List<Integer> half = position ? positions : momentum ? momenta : outer;
    Length length = component.getAnnotation(Length.class);
    TypeMirror type = component.asType();
    TypeMirror elementType =
        type.getKind() == TypeKind.ARRAY ? ((ArrayType) type).getComponentType() : type;
    if (elementType.getKind() != TypeKind.DOUBLE && !isRecord(elementType)) {
      reporter.report(place, Message.COMPONENT_TYPE, name, type);
      return new Shape.Real();
    }
    if (type.getKind() != TypeKind.ARRAY) {
      if (length != null) {
        reporter.report(place, Message.LENGTH, name, "is not an array");
      }
      return single(type, place, name, half);
    }
    if (length != null && length.value() > MOST_VARIABLES - names.size()) {
      reporter.report(place, Message.STATE_TOO_LARGE, name, MOST_VARIABLES);
      return new Shape.Real();
    }
    if (length == null || length.value() < 1) {
      reporter.report(
          place,
          Message.LENGTH,
          name,
          length == null ? "has no length" : "has the length " + length.value());
      return new Shape.Real();
    }
    Shape element = single(elementType, place, name + "[0]", half);
    for (int i = 1; i < length.value() && !reporter.hasErrors(); i++) {
      single(elementType, place, name + "[" + i + "]", half);
    }
    return new Shape.Repeated(elementType, element, length.value());
  }

  private Shape single(TypeMirror type, Element place, String name, @Nullable List<Integer> half) {
    if (isRecord(type)) {
      return composite((DeclaredType) type, place, name + ".", half);
    }

    if (half != null) {
      half.add(names.size());
    } else if (unmarked == null) {
      unmarked = place;
    }
    names.add(name);
    return new Shape.Real();
  }

  /** Returns the element to report on: compilers give a position only to a component's field. */
  static Element place(RecordComponentElement component) {
    return ElementFilter.fieldsIn(Hierarchy.owner(component).getEnclosedElements()).stream()
        .filter(field -> field.getSimpleName().contentEquals(component.getSimpleName()))
        .<Element>map(field -> field)
        .findFirst()
        .orElse(component);
  }

  private static boolean isRecord(TypeMirror type) {
    return type.getKind() == TypeKind.DECLARED
        && ((DeclaredType) type).asElement().getKind() == ElementKind.RECORD;
  }
}
