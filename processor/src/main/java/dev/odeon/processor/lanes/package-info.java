/**
 * Lane kernels: a method's step for many models at once, on {@code jdk.incubator.vector}. A step is
 * built as a graph, lowered to what vectors can do, and cut into pieces.
 */
@NullMarked
package dev.odeon.processor.lanes;

import org.jspecify.annotations.NullMarked;
