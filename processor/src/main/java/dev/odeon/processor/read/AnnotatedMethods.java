package dev.odeon.processor.read;

import dev.odeon.processor.report.Message;
import dev.odeon.processor.report.Reporter;
import java.lang.annotation.Annotation;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import javax.annotation.processing.ProcessingEnvironment;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.TypeElement;
import javax.lang.model.type.TypeKind;
import javax.lang.model.util.ElementFilter;
import javax.lang.model.util.Elements;

/** The methods of a model, inherited ones first and each class's in the order of its source. */
final class AnnotatedMethods {
  private final TypeElement model;
  private final Elements elements;
  private final Reporter reporter;
  private final List<ExecutableElement> methods = new ArrayList<>();

  AnnotatedMethods(TypeElement model, ProcessingEnvironment environment, Reporter reporter) {
    this.model = model;
    this.elements = environment.getElementUtils();
    this.reporter = reporter;
    for (TypeElement type : Hierarchy.of(model)) {
      methods.addAll(ElementFilter.methodsIn(type.getEnclosedElements()));
    }
  }

  /** Returns the methods with an annotation. One that is overridden passes it on. */
  <A extends Annotation> Map<ExecutableElement, A> with(Class<A> annotation) {
    Map<ExecutableElement, A> found = new LinkedHashMap<>();
    for (ExecutableElement method : methods) {
      A value = method.getAnnotation(annotation);
      if (value != null) {
        found.put(Hierarchy.implementation(method, model, elements), value);
      }
    }
    Set<String> names = new HashSet<>();
    for (ExecutableElement method : found.keySet()) {
      if (!names.add(method.getSimpleName().toString())) {
        reporter.report(
            method, Message.OVERLOADED, annotation.getSimpleName(), method.getSimpleName());
      }
    }
    return found;
  }

  /** Returns the method with an annotation that a model has at most once. */
  Optional<ExecutableElement> single(Class<? extends Annotation> annotation) {
    List<ExecutableElement> found = List.copyOf(with(annotation).keySet());
    String label = "@" + annotation.getSimpleName() + " on '";
    for (int i = 1; i < found.size(); i++) {
      reporter.report(
          found.get(i),
          Message.CONFLICT,
          label + found.get(i).getSimpleName() + "'",
          label + found.get(0).getSimpleName() + "'");
    }
    return found.stream().findFirst();
  }

  /** Returns the methods that return a boolean, by name. */
  Map<String, ExecutableElement> conditions() {
    Map<String, ExecutableElement> found = new LinkedHashMap<>();
    for (ExecutableElement method : methods) {
      if (method.getReturnType().getKind() == TypeKind.BOOLEAN
          && !method.getSimpleName().contentEquals("equals")) {
        found.put(
            method.getSimpleName().toString(), Hierarchy.implementation(method, model, elements));
      }
    }
    return found;
  }
}
