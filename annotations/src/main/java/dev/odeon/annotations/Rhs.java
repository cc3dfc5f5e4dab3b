package dev.odeon.annotations;

import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * Marks the right-hand side {@code f} of {@code y' = f(t, y)}. It has one of these forms, with or
 * without {@code double t} first:
 *
 * <pre>{@code
 * State derivative(State s)
 * void derivative(double[] y, double[] dy)   // dy holds zeros on entry
 * double[] derivative(double[] y)
 * }</pre>
 */
@Retention(RetentionPolicy.CLASS)
@Target(ElementType.METHOD)
public @interface Rhs {}
