package dev.odeon.processor.read;

import java.util.Optional;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.type.TypeMirror;
import javax.lang.model.util.Elements;
import javax.lang.model.util.Types;

/** Finds the exceptions that generated code would have to catch. */
public final class Exceptions {
  private Exceptions() {}

  /** Returns a checked exception that a method declares. */
  public static Optional<? extends TypeMirror> checked(
      ExecutableElement method, Elements elements, Types types) {
    TypeMirror unchecked = elements.getTypeElement("java.lang.RuntimeException").asType();
    TypeMirror error = elements.getTypeElement("java.lang.Error").asType();
    return method.getThrownTypes().stream()
        .filter(thrown -> !types.isSubtype(thrown, unchecked) && !types.isSubtype(thrown, error))
        .findFirst();
  }
}
