/** Many runs at once. */
@NullMarked
package dev.odeon.examples.ensemble;

import org.jspecify.annotations.NullMarked;
