/**
 * The method of lines: partial differential equations in time and one or two space dimensions.
 * {@link dev.odeon.lines.Pde} turns equations on a {@link dev.odeon.lines.Grid} into a system for
 * any solver; {@link dev.odeon.lines.Derivative} serves models that arrange their own arrays.
 */
@NullMarked
package dev.odeon.lines;

import org.jspecify.annotations.NullMarked;
