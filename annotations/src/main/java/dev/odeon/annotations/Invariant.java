package dev.odeon.annotations;

import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * Marks {@code double name(State s)}, which the exact solution keeps constant. A solution reports
 * its error, and a projection holds it.
 */
@Retention(RetentionPolicy.CLASS)
@Target(ElementType.METHOD)
public @interface Invariant {
  /**
   * Whether the compiler warns if the equations don't conserve it at sample points. Switch this off
   * for an invariant that holds only for some states or parameters.
   */
  boolean check() default true;
}
