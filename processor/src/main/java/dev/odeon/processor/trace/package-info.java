/**
 * The second stage: interprets method bodies over symbolic values. No API.
 *
 * <p>It never has the compiler attribute a body, since javac then crashes on a model that names its
 * own generated class. Names and types are resolved here instead, and whatever isn't understood for
 * certain is {@link Untraceable}.
 */
@NullMarked
package dev.odeon.processor.trace;

import org.jspecify.annotations.NullMarked;
