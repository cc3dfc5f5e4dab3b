/** The first stage: reads annotated elements into a {@link Model}, and reports misuse. No API. */
@NullMarked
package dev.odeon.processor.read;

import org.jspecify.annotations.NullMarked;
