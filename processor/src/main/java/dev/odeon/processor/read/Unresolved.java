package dev.odeon.processor.read;

import dev.odeon.annotations.Ode;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.Set;
import java.util.stream.Stream;
import javax.lang.model.element.Element;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.TypeElement;
import javax.lang.model.type.ArrayType;
import javax.lang.model.type.DeclaredType;
import javax.lang.model.type.TypeKind;
import javax.lang.model.type.TypeMirror;
import javax.lang.model.util.ElementFilter;

/** Finds the types that a model's declarations name and that don't exist yet. */
public final class Unresolved {
  private Unresolved() {}

  /**
   * Returns their names: of supertypes, of fields and components at any depth, and in annotated
   * methods.
   */
  public static Stream<String> names(TypeElement model) {
    Set<String> missing = new LinkedHashSet<>();
    Set<Element> seen = new HashSet<>();
    for (TypeElement type : Hierarchy.of(model)) {
      visit(type.getSuperclass(), seen, missing);
      type.getInterfaces().forEach(parent -> visit(parent, seen, missing));
      for (ExecutableElement method : ElementFilter.methodsIn(type.getEnclosedElements())) {
        if (method.getAnnotationMirrors().stream()
            .anyMatch(
                mirror ->
                    mirror.getAnnotationType().toString().startsWith(Ode.class.getPackageName()))) {
          visit(method.getReturnType(), seen, missing);
          method.getParameters().forEach(parameter -> visit(parameter.asType(), seen, missing));
        }
      }
    }
    Hierarchy.instanceFields(model).forEach(field -> visit(field.asType(), seen, missing));
    return missing.stream();
  }

  private static void visit(TypeMirror type, Set<Element> seen, Set<String> missing) {
    if (type.getKind() == TypeKind.ERROR) {
      missing.add(type.toString());
    } else if (type.getKind() == TypeKind.ARRAY) {
      visit(((ArrayType) type).getComponentType(), seen, missing);
    } else if (type.getKind() == TypeKind.DECLARED
        && ((DeclaredType) type).asElement() instanceof TypeElement element
        && seen.add(element)) {
      Hierarchy.components(element).forEach(component -> visit(component.asType(), seen, missing));
    }
  }
}
