package dev.odeon.annotations;

import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * Marks {@code double energy(State s)}, from which Hamilton's equations are derived, and the kicks
 * and drifts of symplectic methods if it is separable. Unless it depends on time it is also an
 * invariant.
 *
 * <p>A record state marks each component as {@link Position} or {@link Momentum}. An array state
 * holds the positions in its first half and the momenta in its second.
 */
@Retention(RetentionPolicy.CLASS)
@Target(ElementType.METHOD)
public @interface Hamiltonian {}
