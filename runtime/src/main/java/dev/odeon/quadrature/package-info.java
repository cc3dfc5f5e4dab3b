/** Definite integrals of a function of one variable. */
@NullMarked
package dev.odeon.quadrature;

import org.jspecify.annotations.NullMarked;
