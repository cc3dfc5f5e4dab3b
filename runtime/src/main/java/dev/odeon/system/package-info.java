/** What a system of equations offers to the solvers. Generated classes implement these types. */
@NullMarked
package dev.odeon.system;

import org.jspecify.annotations.NullMarked;
