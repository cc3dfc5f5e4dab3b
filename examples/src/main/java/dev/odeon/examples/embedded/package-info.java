/** A simulation inside a control loop, which allocates nothing. */
@NullMarked
package dev.odeon.examples.embedded;

import org.jspecify.annotations.NullMarked;
