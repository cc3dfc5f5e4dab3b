/** Partial differential equations, solved by the method of lines. */
@NullMarked
package dev.odeon.examples.lines;

import org.jspecify.annotations.NullMarked;
