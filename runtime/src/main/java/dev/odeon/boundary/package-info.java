/** Two-point boundary value problems and periodic orbits, by single and multiple shooting. */
@NullMarked
package dev.odeon.boundary;

import org.jspecify.annotations.NullMarked;
