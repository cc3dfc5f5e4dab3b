/** Derivatives of solutions at work: fitting parameters, and measuring chaos. */
@NullMarked
package dev.odeon.examples.sensitivity;

import org.jspecify.annotations.NullMarked;
