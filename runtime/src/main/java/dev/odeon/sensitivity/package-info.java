/** How a solution changes with its initial state and with the parameters of its model. */
@NullMarked
package dev.odeon.sensitivity;

import org.jspecify.annotations.NullMarked;
