package dev.odeon.processor.read;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import javax.lang.model.element.Element;
import javax.lang.model.element.ElementKind;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.Modifier;
import javax.lang.model.element.RecordComponentElement;
import javax.lang.model.element.TypeElement;
import javax.lang.model.element.VariableElement;
import javax.lang.model.type.DeclaredType;
import javax.lang.model.type.TypeKind;
import javax.lang.model.type.TypeMirror;
import javax.lang.model.util.ElementFilter;
import javax.lang.model.util.Elements;

/** A type and its supertypes. */
public final class Hierarchy {
  private Hierarchy() {}

  /** Returns them without {@code Object} and {@code Record}, each after its own supertypes. */
  public static List<TypeElement> of(TypeElement type) {
    Set<TypeElement> all = new LinkedHashSet<>();
    List<TypeMirror> parents = new ArrayList<>(type.getInterfaces());
    parents.add(type.getSuperclass());
    for (TypeMirror parent : parents) {
      if (parent.getKind() == TypeKind.DECLARED) {
        all.addAll(of((TypeElement) ((DeclaredType) parent).asElement()));
      }
    }
    if (!type.getQualifiedName().contentEquals("java.lang.Object")
        && !type.getQualifiedName().contentEquals("java.lang.Record")) {
      all.add(type);
    }
    return List.copyOf(all);
  }

  /** Returns the method that a call runs on an object of exactly the given type. */
  public static ExecutableElement implementation(
      ExecutableElement method, TypeElement type, Elements elements) {
    ExecutableElement chosen = method;
    for (TypeElement owner : of(type)) {
      for (ExecutableElement other : ElementFilter.methodsIn(owner.getEnclosedElements())) {
        if (other.getSimpleName().equals(method.getSimpleName())
            && elements.overrides(other, chosen, type)) {
          chosen = other;
        }
      }
    }
    return chosen;
  }

  /** Returns the fields that each object of a type has. */
  public static List<VariableElement> instanceFields(TypeElement type) {
    return of(type).stream()
        .flatMap(owner -> ElementFilter.fieldsIn(owner.getEnclosedElements()).stream())
        .filter(field -> !field.getModifiers().contains(Modifier.STATIC))
        .toList();
  }

  /** Returns the components of a record. Eclipse's compiler throws if asked for another type's. */
  static List<? extends RecordComponentElement> components(TypeElement type) {
    return type.getKind() == ElementKind.RECORD ? type.getRecordComponents() : List.of();
  }

  /** Returns the type that declares a field, a method or a component. */
  public static TypeElement owner(Element member) {
    return (TypeElement) Objects.requireNonNull(member.getEnclosingElement());
  }
}
