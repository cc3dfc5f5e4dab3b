package dev.odeon.annotations;

import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * Marks the exact solution of a {@link Part} over a time {@code h}, which may be negative: {@code
 * State flow(State s, double h)}, or {@code void flow(double[] y, double h)}, which works in place.
 */
@Retention(RetentionPolicy.CLASS)
@Target(ElementType.METHOD)
public @interface Flow {
  /** The name of the part's method. */
  String value();
}
