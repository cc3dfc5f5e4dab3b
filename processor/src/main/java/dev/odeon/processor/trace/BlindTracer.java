package dev.odeon.processor.trace;

import dev.odeon.processor.graph.Member;
import dev.odeon.processor.read.Body;
import dev.odeon.processor.read.Hierarchy;
import dev.odeon.processor.read.Model;
import dev.odeon.processor.read.Visibility;
import java.util.Optional;
import javax.annotation.processing.ProcessingEnvironment;
import javax.lang.model.element.ElementKind;
import javax.lang.model.element.TypeElement;
import javax.lang.model.element.VariableElement;

/** Stands in where the compiler shows no source. It loads without {@code com.sun.source}. */
final class BlindTracer implements Tracer {
  private final Visibility visibility;

  BlindTracer(Model model, ProcessingEnvironment environment) {
    visibility = new Visibility(environment.getElementUtils(), model.type());
  }

  @Override
  public Trace trace(Body body) {
    throw Untraceable.because(
        "this compiler doesn't show source code to processors. Compile with javac.");
  }

  @Override
  public Optional<Member> member(VariableElement field) {
    String name = field.getSimpleName().toString();
    if (visibility.seesMember(field)) {
      return Optional.of(new Member(field, name, name, false, null, false));
    }
    // The accessor of an array might copy it, which must not happen at every advance.
    boolean hasAccessor =
        Hierarchy.owner(field).getKind() == ElementKind.RECORD
            && field.asType().getKind().isPrimitive();
    return hasAccessor
        ? Optional.of(new Member(field, name + "()", null, false, null, false))
        : Optional.empty();
  }

  @Override
  public Optional<String> changedComponent(TypeElement record) {
    return Optional.empty();
  }

  @Override
  public boolean seesSource() {
    return false;
  }

  @Override
  public boolean keepsArgument(VariableElement field) {
    return Hierarchy.owner(field).getKind() == ElementKind.RECORD;
  }
}
