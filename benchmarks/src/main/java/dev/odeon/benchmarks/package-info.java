/**
 * Measures Odeon against its peers; {@code benchmarks/run} starts {@link
 * dev.odeon.benchmarks.Benchmarks}.
 */
@NullMarked
package dev.odeon.benchmarks;

import org.jspecify.annotations.NullMarked;
