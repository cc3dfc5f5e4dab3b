/** Compares methods on a model of your own; see {@link dev.odeon.compare.Comparison}. */
@NullMarked
package dev.odeon.compare;

import org.jspecify.annotations.NullMarked;
