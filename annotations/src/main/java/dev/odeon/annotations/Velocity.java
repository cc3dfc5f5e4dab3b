package dev.odeon.annotations;

import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/** Marks {@code void velocity(double[] p, double[] velocity)} of a model with a {@link Force}. */
@Retention(RetentionPolicy.CLASS)
@Target(ElementType.METHOD)
public @interface Velocity {}
