package dev.odeon.internal.extrapolation;

/** Errors that the table can't see, since all its rows have them. */
interface SharedError {
  /** Takes each row in turn, and returns the scaled error that it shares with those before. */
  double rowError(int row, double t, double[] y, double h, double[] increment);

  /** Returns the scaled error that is left in a step whose table has converged. */
  double remainingError(double t, double[] y, double h, double[] increment);

  /** Returns whether {@link #remainingError} replaced the Jacobian that the substepper prepared. */
  default boolean movedJacobian() {
    return false;
  }
}
