/**
 * Inlines a model into the steps of methods, as graphs that are then emitted like any other. No
 * API.
 */
@NullMarked
package dev.odeon.processor.fuse;

import org.jspecify.annotations.NullMarked;
