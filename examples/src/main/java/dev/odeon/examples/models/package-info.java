/** Annotated models to read, which the examples, the tests and the benchmarks share. */
@NullMarked
package dev.odeon.examples.models;

import org.jspecify.annotations.NullMarked;
