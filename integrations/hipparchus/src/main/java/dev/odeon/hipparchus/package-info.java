/** Equations written for Hipparchus in Odeon's solvers, and the other way round. */
@NullMarked
package dev.odeon.hipparchus;

import org.jspecify.annotations.NullMarked;
