/** Everything that the processor says to the user. No API. */
@NullMarked
package dev.odeon.processor.report;

import org.jspecify.annotations.NullMarked;
