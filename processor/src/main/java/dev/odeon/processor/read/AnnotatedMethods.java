package dev.odeon.processor.read;

import dev.odeon.annotations.Force;
import dev.odeon.annotations.Jacobian;
import dev.odeon.annotations.OnEvent;
import dev.odeon.annotations.Part;
import dev.odeon.annotations.Rhs;
import dev.odeon.annotations.Velocity;
import dev.odeon.processor.report.Message;
import dev.odeon.processor.report.Reporter;
import java.lang.annotation.Annotation;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.TypeElement;
import javax.lang.model.type.TypeKind;
import javax.lang.model.util.ElementFilter;
import javax.lang.model.util.Elements;

/** The methods of a model, inherited ones first and each class's in the order of its source. */
final class AnnotatedMethods {
  /** Their forms overlap, so a method with two of them would be misread without a word. */
  private static final List<Class<? extends Annotation>> EXCLUSIVE =
      List.of(Rhs.class, Force.class, Velocity.class, Part.class, Jacobian.class, OnEvent.class);

  private final TypeElement model;
  private final Elements elements;
  private final Signatures signatures;
  private final Reporter reporter;
  private final List<ExecutableElement> methods = new ArrayList<>();
  private final Set<ExecutableElement> ambiguous = new HashSet<>();

  AnnotatedMethods(TypeElement model, Elements elements, Signatures signatures, Reporter reporter) {
    this.model = model;
    this.elements = elements;
    this.signatures = signatures;
    this.reporter = reporter;
    for (TypeElement type : Hierarchy.of(model)) {
      methods.addAll(ElementFilter.methodsIn(type.getEnclosedElements()));
    }
  }

  /** Reports the methods that are given two jobs, which then have no body. */
  void checkOneRoleEach() {
    Map<ExecutableElement, String> roles = new HashMap<>();
    for (Class<? extends Annotation> annotation : EXCLUSIVE) {
      for (ExecutableElement method : with(annotation).keySet()) {
        String other = roles.putIfAbsent(method, annotation.getSimpleName());
        if (other != null) {
          ambiguous.add(method);
          reporter.report(
              method,
              Message.TWO_ROLES,
              method.getSimpleName(),
              other,
              annotation.getSimpleName(),
              annotation == Jacobian.class
                  ? "Options of the Jacobian belong on the model, beside @Ode"
                  : "Give each a method of its own");
        }
      }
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
    return found;
  }

  /** Returns the method with an annotation that a model has at most once. */
  Optional<ExecutableElement> single(Class<? extends Annotation> annotation) {
    List<ExecutableElement> found = List.copyOf(with(annotation).keySet());
    for (int i = 1; i < found.size(); i++) {
      reportSecond("@" + annotation.getSimpleName(), found.get(0), found.get(i));
    }
    return found.stream().findFirst();
  }

  Optional<Body> body(Class<? extends Annotation> annotation, Role role) {
    return single(annotation).flatMap(method -> body(method, role));
  }

  /** Returns a method in a role, unless it has the wrong form for that. */
  Optional<Body> body(ExecutableElement method, Role role) {
    return ambiguous.contains(method) ? Optional.empty() : signatures.read(method, role);
  }

  /** Returns the annotated method that takes nothing and returns one of the named types. */
  Optional<ExecutableElement> supplier(
      Class<? extends Annotation> annotation, String... returnTypes) {
    return single(annotation)
        .filter(method -> signatures.isSupplier(method, annotation.getSimpleName(), returnTypes));
  }

  /** Reads methods whose annotation names other methods, each of which may be named once. */
  <A extends Annotation> Map<String, Body> byTarget(
      Class<A> annotation,
      Role role,
      Class<? extends Annotation> target,
      Function<A, List<String>> targets) {
    List<String> known = names(with(target).keySet());
    Map<String, Body> bodies = new HashMap<>();
    for (Map.Entry<ExecutableElement, A> entry : with(annotation).entrySet()) {
      ExecutableElement method = entry.getKey();
      Optional<Body> body = body(method, role);
      Set<String> names = new LinkedHashSet<>(targets.apply(entry.getValue()));
      if (names.isEmpty()) {
        reporter.report(
            method, Message.OPTION, "@" + role.annotation() + " names no method. Name one or more");
      }
      for (String name : names) {
        Body earlier = bodies.get(name);
        if (!known.contains(name)) {
          reporter.unknownName(method, "@" + target.getSimpleName() + " method", name, known);
        } else if (earlier != null) {
          reportSecond("@" + role.annotation() + "(\"" + name + "\")", earlier.method(), method);
        } else {
          body.ifPresent(present -> bodies.put(name, present));
        }
      }
    }
    return bodies;
  }

  /** Returns the methods that return a boolean. */
  List<ExecutableElement> conditions() {
    return methods.stream()
        .filter(method -> method.getReturnType().getKind() == TypeKind.BOOLEAN)
        .filter(method -> !method.getSimpleName().contentEquals("equals"))
        .map(method -> Hierarchy.implementation(method, model, elements))
        .distinct()
        .toList();
  }

  static List<String> names(Collection<ExecutableElement> methods) {
    return methods.stream().map(method -> method.getSimpleName().toString()).toList();
  }

  private void reportSecond(String label, ExecutableElement first, ExecutableElement second) {
    reporter.report(
        second,
        Message.CONFLICT,
        label + " on '" + second.getSimpleName() + "'",
        label + " on '" + first.getSimpleName() + "'");
  }
}
