/** Extrapolation methods: base schemes, the table, order controls and dense output. No API. */
@NullMarked
package dev.odeon.internal.extrapolation;

import org.jspecify.annotations.NullMarked;
