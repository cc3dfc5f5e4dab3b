package dev.odeon.internal.driver;

import org.jspecify.annotations.Nullable;

/**
 * One row of a solution.
 *
 * @param invariants the invariants' values
 * @param piece the dense output from the sample before to this one
 */
@SuppressWarnings("ArrayRecordComponent")
record Sample(
    double time,
    double[] state,
    double[] invariants,
    double stepSize,
    int order,
    @Nullable Piece piece) {}
