package dev.odeon.annotations;

import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * Marks a method without parameters that returns the constant {@code M} of {@code M y' = f(t, y)},
 * which may be singular: its rows as {@code double[][]}, its diagonal as {@code double[]}, or a
 * {@code ConstantMatrix}.
 */
@Retention(RetentionPolicy.CLASS)
@Target(ElementType.METHOD)
public @interface MassMatrix {}
