/** Standard initial value problems with reference answers. Start at {@link Problems}. */
@NullMarked
package dev.odeon.problems;

import org.jspecify.annotations.NullMarked;
