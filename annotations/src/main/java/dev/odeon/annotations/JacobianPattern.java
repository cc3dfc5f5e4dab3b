package dev.odeon.annotations;

import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * Marks a method without parameters that declares which entries of the Jacobian can be other than
 * zero. It returns a {@code Sparsity}, or an {@code int[][]} with the columns of each row.
 */
@Retention(RetentionPolicy.CLASS)
@Target(ElementType.METHOD)
public @interface JacobianPattern {}
