/** Explicit Runge-Kutta methods. No API. */
@NullMarked
package dev.odeon.internal.explicit;

import org.jspecify.annotations.NullMarked;
