package dev.odeon.annotations;

import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * Marks {@code void force(double[] q, double[] force)} of a particle system {@code q' = v(p), p' =
 * F(t, q)}. The state is one array with the positions in its first half and the momenta in its
 * second; the method's arrays are half as long, and {@code force} holds zeros on entry. Without a
 * {@link Velocity}, {@code v(p) = p}.
 */
@Retention(RetentionPolicy.CLASS)
@Target(ElementType.METHOD)
public @interface Force {}
