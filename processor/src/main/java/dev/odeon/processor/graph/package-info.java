/** The expression graph that tracing builds, derivation extends and emission prints. No API. */
@NullMarked
package dev.odeon.processor.graph;

import org.jspecify.annotations.NullMarked;
