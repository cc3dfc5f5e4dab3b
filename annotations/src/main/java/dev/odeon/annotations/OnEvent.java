package dev.odeon.annotations;

import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * Marks what happens when an {@link Event} fires. The method returns the new state, changes an
 * array state in place, or returns nothing; it may leave out the state, and may change the model's
 * inputs.
 */
@Retention(RetentionPolicy.CLASS)
@Target(ElementType.METHOD)
public @interface OnEvent {
  /** The names of the events' methods. */
  String[] value();
}
