/**
 * The annotation processor, which runs each model through the stages: read, trace, derive, fuse,
 * emit.
 */
@NullMarked
package dev.odeon.processor;

import org.jspecify.annotations.NullMarked;
