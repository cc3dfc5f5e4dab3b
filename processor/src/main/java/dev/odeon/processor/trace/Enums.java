package dev.odeon.processor.trace;

import dev.odeon.processor.graph.Member;
import dev.odeon.processor.graph.Op;
import dev.odeon.processor.read.Hierarchy;
import dev.odeon.processor.trace.Value.Reference;
import java.util.List;
import java.util.Optional;
import javax.lang.model.element.ElementKind;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.TypeElement;
import javax.lang.model.element.VariableElement;
import javax.lang.model.util.ElementFilter;
import org.jspecify.annotations.Nullable;

/** What is known of enums when compiling. */
final class Enums {
  private Enums() {}

  /** Returns the constant that a value is known to be. */
  static Optional<VariableElement> constant(Value value) {
    return value instanceof Reference reference && reference.node().op() == Op.MEMBER
        ? Optional.of(reference.node().detail(Member.class).field())
            .filter(field -> field.getKind() == ElementKind.ENUM_CONSTANT)
        : Optional.empty();
  }

  static List<VariableElement> constants(TypeElement type) {
    return ElementFilter.fieldsIn(type.getEnclosedElements()).stream()
        .filter(field -> field.getKind() == ElementKind.ENUM_CONSTANT)
        .toList();
  }

  /** Returns the result of {@code values()}, or of {@code ordinal()} on a constant. */
  static Optional<Value> call(Interpreter run, ExecutableElement method, @Nullable Value self) {
    TypeElement owner = Hierarchy.owner(method);
    if (!method.getParameters().isEmpty()) {
      return Optional.empty();
    }
    if (owner.getKind() == ElementKind.ENUM && method.getSimpleName().contentEquals("values")) {
      List<Value> all =
          constants(owner).stream().map(field -> run.fields().read(null, field)).toList();
      return Optional.of(run.arrays().of(owner.asType(), all));
    }
    return self != null && method.getSimpleName().contentEquals("ordinal")
        ? constant(self)
            .map(field -> run.operators.constant(constants(Hierarchy.owner(field)).indexOf(field)))
        : Optional.empty();
  }
}
