package dev.odeon.annotations;

import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * Marks {@code double name(State s)}, whose zeros are events, or {@code boolean name(State s)},
 * which fires on becoming true. The method may leave out the state. Each firing is recorded under
 * the method's name, and runs its {@link OnEvent}.
 */
@Retention(RetentionPolicy.CLASS)
@Target(ElementType.METHOD)
public @interface Event {
  /** The crossings that fire. */
  Direction direction() default Direction.ANY;

  /** Whether the first firing ends the run. */
  boolean stop() default false;

  /** The number of firings that ends the run, or 0. */
  long stopAfter() default 0;

  /** The name of a method {@code boolean name(State s)} that must hold for a crossing to fire. */
  String guard() default "";

  /** How the time of a crossing is found. */
  Location location() default Location.BRENT;

  /** The way in which a function crosses zero as {@code t} increases, in backward runs too. */
  enum Direction {
    /** From below to above; for a condition, from false to true. */
    RISING,
    /** From above to below; for a condition, from true to false. */
    FALLING,
    /** Either way for a function, and from false to true for a condition. */
    ANY
  }

  /** Ways to find a crossing. All but the last look at the ends of steps only. */
  enum Location {
    /** The start of the step that holds the crossing. */
    STEP_BEGIN,
    /** The end of that step. */
    STEP_END,
    /** Linear interpolation of the function between the step's ends. */
    LINEAR,
    /** A search through the whole step, then Brent's method on the dense output. */
    BRENT
  }
}
