/** Support for generated code. Kept compatible, since that code lives on in users' jars. */
@NullMarked
package dev.odeon.spi;

import org.jspecify.annotations.NullMarked;
