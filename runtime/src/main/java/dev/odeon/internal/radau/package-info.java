/** Radau IIA of order 5. No API. */
@NullMarked
package dev.odeon.internal.radau;

import org.jspecify.annotations.NullMarked;
