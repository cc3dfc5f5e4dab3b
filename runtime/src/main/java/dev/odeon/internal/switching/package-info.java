/** Switching between a nonstiff and a stiff method, and the default method. No API. */
@NullMarked
package dev.odeon.internal.switching;

import org.jspecify.annotations.NullMarked;
