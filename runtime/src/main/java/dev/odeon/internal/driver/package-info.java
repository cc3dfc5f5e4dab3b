/** The driver, which owns time, events and output. No API. */
@NullMarked
package dev.odeon.internal.driver;

import org.jspecify.annotations.NullMarked;
