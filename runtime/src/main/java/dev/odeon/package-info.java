/**
 * Solving a system: start at {@link dev.odeon.Solver}, and choose from {@link dev.odeon.Methods}.
 */
@NullMarked
package dev.odeon;

import org.jspecify.annotations.NullMarked;
