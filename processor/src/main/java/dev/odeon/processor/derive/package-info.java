/** The third stage: derivatives, structure and exact flows, worked out on the graph. No API. */
@NullMarked
package dev.odeon.processor.derive;

import org.jspecify.annotations.NullMarked;
