package dev.odeon.processor.trace;

import javax.lang.model.type.TypeMirror;
import org.jspecify.annotations.Nullable;

/** A local variable or an element of an array. Its present value is in the {@link Machine}. */
final class Cell {
  final TypeMirror type;
  final @Nullable Value initial;

  /** What to call a value stored here. */
  @Nullable String name;

  /** Why it may not be written. */
  @Nullable Untraceable protection;

  boolean outOfScope;

  Cell(TypeMirror type, @Nullable Value initial) {
    this.type = type;
    this.initial = initial;
  }
}
