package dev.odeon.annotations;

import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * Marks one term of the equations, for splitting methods: a part of the vector field, in a form of
 * {@link Rhs}, or a part of the Hamiltonian, which returns {@code double}. The parts sum to the
 * whole, so the model needs no other equations.
 *
 * <p>The exact flow is derived for a part that is constant or linear in the variables that it
 * changes. Another part takes a {@link Flow}, or a method when the splitting is chosen.
 */
@Retention(RetentionPolicy.CLASS)
@Target(ElementType.METHOD)
public @interface Part {}
