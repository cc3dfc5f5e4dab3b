/**
 * Delay differential equations with constant delays. A {@link dev.odeon.delay.DelaySystem} with a
 * history goes to the usual {@link dev.odeon.Solver}.
 */
@NullMarked
package dev.odeon.delay;

import org.jspecify.annotations.NullMarked;
