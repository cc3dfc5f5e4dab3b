/**
 * Many runs of one solver, on all cores and in vector lanes. Start at {@link
 * dev.odeon.ensemble.Ensemble}.
 */
@NullMarked
package dev.odeon.ensemble;

import org.jspecify.annotations.NullMarked;
