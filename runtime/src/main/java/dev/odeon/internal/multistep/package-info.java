/** Adams and backward differentiation methods. No API. */
@NullMarked
package dev.odeon.internal.multistep;

import org.jspecify.annotations.NullMarked;
