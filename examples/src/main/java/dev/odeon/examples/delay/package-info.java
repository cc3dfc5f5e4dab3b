/** Delay equations. */
@NullMarked
package dev.odeon.examples.delay;

import org.jspecify.annotations.NullMarked;
