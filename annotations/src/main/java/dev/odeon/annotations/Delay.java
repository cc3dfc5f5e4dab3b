package dev.odeon.annotations;

import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * Marks a parameter that receives the state of a constant time ago.
 *
 * <pre>
 * &#64;Rhs State derivative(State s, &#64;Delay("tau") State past)
 * </pre>
 *
 * <p>Any number of such parameters may follow the present state, whose type they have, in a method
 * with {@link Rhs}, {@link Jacobian}, {@link Event} or {@link OnEvent}, and in an event's guard.
 * The generated class is then a {@code DelaySystem}, which a solver takes once it is given a
 * history.
 */
@Retention(RetentionPolicy.CLASS)
@Target(ElementType.PARAMETER)
public @interface Delay {
  /** The delay: the name of a final field or a constant of the model, or a positive number. */
  String value();
}
