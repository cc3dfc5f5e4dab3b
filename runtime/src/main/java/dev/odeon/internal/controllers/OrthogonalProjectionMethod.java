package dev.odeon.internal.controllers;

import dev.odeon.internal.support.Require;
import dev.odeon.method.Method;
import dev.odeon.method.OrthogonalProjection;
import dev.odeon.method.StepContext;
import dev.odeon.method.Stepper;

/** Projects a matrix in the state onto its orthonormal polar factor after each step. */
final class OrthogonalProjectionMethod extends WrappingMethod implements OrthogonalProjection {
  private static final int WHOLE_STATE = -1;

  private final int rows;
  private final int columns;
  private final int offset;
  private final int maxIterations;

  private OrthogonalProjectionMethod(
      Method base, int rows, int columns, int offset, int maxIterations) {
    super("orthogonalProjection", base);
    this.rows = rows;
    this.columns = columns;
    this.offset = offset;
    this.maxIterations = maxIterations;
  }

  static OrthogonalProjectionMethod of(Method base, int rows, int columns) {
    Require.atLeast("rows", rows, 1);
    Require.atLeast("columns", columns, 1);
    return new OrthogonalProjectionMethod(base, rows, columns, WHOLE_STATE, 20);
  }

  @Override
  public OrthogonalProjection startingAt(int index) {
    Require.atLeast("index", index, 0);
    return new OrthogonalProjectionMethod(base, rows, columns, index, maxIterations);
  }

  @Override
  public OrthogonalProjection maxIterations(int limit) {
    Require.within("limit", limit, 1, 10_000);
    return new OrthogonalProjectionMethod(base, rows, columns, offset, limit);
  }

  @Override
  public Stepper newStepper(StepContext context) {
    long size = (long) rows * columns;
    int n = context.dimension();
    String shape = "rows and columns give a " + rows + " by " + columns + " matrix";
    if (offset == WHOLE_STATE) {
      Require.that(
          size == n,
          shape
              + ", but the system has "
              + n
              + " variables; startingAt places a matrix within a longer state");
    } else {
      Require.that(
          offset + size <= n,
          shape + ", which from index " + offset + " on overruns the " + n + " variables");
    }
    var manifold =
        new OrthonormalMatrices(context, rows, columns, Math.max(offset, 0), maxIterations);
    double departure = manifold.departure(context.initialState());
    Require.that(
        departure <= OrthonormalMatrices.LARGEST_INITIAL_DEPARTURE,
        "the initial state must hold an orthonormal matrix, row by row, for "
            + name()
            + ", but the norm of its Gram matrix less the identity is "
            + departure);
    return ProjectingStepper.of(base, manifold, context);
  }
}
