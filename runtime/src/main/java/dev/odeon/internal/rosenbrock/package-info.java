/** Rosenbrock methods. No API. */
@NullMarked
package dev.odeon.internal.rosenbrock;

import org.jspecify.annotations.NullMarked;
