/** Jacobians and the linear systems built from them. No API. */
@NullMarked
package dev.odeon.internal.linear;

import org.jspecify.annotations.NullMarked;
