package dev.odeon.processor.graph;

import javax.lang.model.element.Modifier;
import javax.lang.model.element.VariableElement;
import org.jspecify.annotations.Nullable;

/**
 * A field as generated code reaches it.
 *
 * @param getter what follows the dot to read it: its name, or a call
 * @param setter the method that sets it, the field's name if it is assigned directly, or null
 * @param copied whether the getter copies an array that never changes, so is called only once
 * @param value that of a final field with a constant initializer
 * @param independent false if a constructor computes it from other values, or others from it
 */
public record Member(
    VariableElement field,
    String getter,
    @Nullable String setter,
    boolean copied,
    @Nullable Object value,
    boolean independent) {

  public String name() {
    return field.getSimpleName().toString();
  }

  public boolean isFinal() {
    return field.getModifiers().contains(Modifier.FINAL);
  }

  public boolean isStatic() {
    return field.getModifiers().contains(Modifier.STATIC);
  }
}
