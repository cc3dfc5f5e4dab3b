/** Fully implicit Runge-Kutta methods of any order. No API. */
@NullMarked
package dev.odeon.internal.implicit;

import org.jspecify.annotations.NullMarked;
