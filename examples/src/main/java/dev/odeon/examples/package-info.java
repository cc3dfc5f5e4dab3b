/** The demo, and the program that runs any example by name. */
@NullMarked
package dev.odeon.examples;

import org.jspecify.annotations.NullMarked;
