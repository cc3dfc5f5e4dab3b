/** Symplectic, splitting and composition methods. No API. */
@NullMarked
package dev.odeon.internal.symplectic;

import org.jspecify.annotations.NullMarked;
