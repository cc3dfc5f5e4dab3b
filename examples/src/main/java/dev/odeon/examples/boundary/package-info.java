/** Boundary value problems, solved by shooting. */
@NullMarked
package dev.odeon.examples.boundary;

import org.jspecify.annotations.NullMarked;
