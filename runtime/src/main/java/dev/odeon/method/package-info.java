/** The interfaces of integration methods, for setting their options and for writing new ones. */
@NullMarked
package dev.odeon.method;

import org.jspecify.annotations.NullMarked;
