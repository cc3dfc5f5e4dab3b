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
final class StateReader {
  private static final int LONGEST = 1_000_000;

  private final Reporter reporter;
  private final Visibility visibility;
  private final Set<TypeElement> enclosing = new HashSet<>();
  private final List<String> names = new ArrayList<>();
  private final List<Integer> positions = new ArrayList<>();
  private final List<Integer> momenta = new ArrayList<>();
  private @Nullable Element unmarked;

  StateReader(Reporter reporter, Visibility visibility) {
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
      return "is hidden from generated code";
    }
    if (record.getRecordComponents().isEmpty()) {
      return "has no components";
    }
    return enclosing.contains(record) ? "contains itself" : null;
  }

  private Shape component(
      RecordComponentElement component, String name, @Nullable List<Integer> outer) {
    // Compilers give a position in the source to the field, but not to the component.
    Element place =
        ElementFilter.fieldsIn(Hierarchy.owner(component).getEnclosedElements()).stream()
            .filter(field -> field.getSimpleName().contentEquals(component.getSimpleName()))
            .<Element>map(field -> field)
            .findFirst()
            .orElse(component);
    boolean position = component.getAnnotation(Position.class) != null;
    boolean momentum = component.getAnnotation(Momentum.class) != null;
    if ((position && momentum) || ((position || momentum) && outer != null)) {
      reporter.report(place, Message.PAIRING, "Component '" + name + "' is marked twice");
    }
    List<Integer> half = position ? positions : momentum ? momenta : outer;
    Length length = component.getAnnotation(Length.class);
    TypeMirror type = component.asType();
    if (type.getKind() != TypeKind.ARRAY) {
      if (length != null) {
        reporter.report(place, Message.LENGTH, name, "is not an array");
      }
      return single(type, place, name, half);
    }
    if (length == null || length.value() < 1 || length.value() > LONGEST - names.size()) {
      reporter.report(
          place,
          Message.LENGTH,
          name,
          length == null ? "has no length" : "has the length " + length.value());
      return new Shape.Real();
    }
    TypeMirror elementType = ((ArrayType) type).getComponentType();
    Shape element = single(elementType, place, name + "[0]", half);
    for (int i = 1; i < length.value() && !reporter.hasErrors(); i++) {
      single(elementType, place, name + "[" + i + "]", half);
    }
    return new Shape.Repeated(elementType, element, length.value());
  }

  private Shape single(TypeMirror type, Element place, String name, @Nullable List<Integer> half) {
    if (type.getKind() == TypeKind.DECLARED
        && ((DeclaredType) type).asElement().getKind() == ElementKind.RECORD) {
      return composite((DeclaredType) type, place, name + ".", half);
    }
    if (type.getKind() != TypeKind.DOUBLE) {
      reporter.report(place, Message.COMPONENT_TYPE, name, type);
    }
    if (half != null) {
      half.add(names.size());
    } else if (unmarked == null) {
      unmarked = place;
    }
    names.add(name);
    return new Shape.Real();
  }
}
