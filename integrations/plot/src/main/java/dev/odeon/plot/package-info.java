/** Pictures of solutions, as PNG and SVG files. {@link dev.odeon.plot.Plots} makes them. */
@NullMarked
package dev.odeon.plot;

import org.jspecify.annotations.NullMarked;
