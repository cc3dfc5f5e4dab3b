// No annotation is @Documented, or -Xlint:exports would warn in each module that exports a model.

/**
 * The model language; begin at {@link dev.odeon.annotations.Ode}. An annotated method may not be
 * private, and one that takes a state may take {@code double t} first.
 */
package dev.odeon.annotations;
