/** Small tools that the driver and the method families share. No API. */
@NullMarked
package dev.odeon.internal.support;

import org.jspecify.annotations.NullMarked;
