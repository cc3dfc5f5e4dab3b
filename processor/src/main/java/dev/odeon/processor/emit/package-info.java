/** The last stage: writes a model's system with JavaPoet. No API. */
@NullMarked
package dev.odeon.processor.emit;

import org.jspecify.annotations.NullMarked;
