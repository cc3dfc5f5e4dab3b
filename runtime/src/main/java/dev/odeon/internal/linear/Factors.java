package dev.odeon.internal.linear;

/** The LU factors of real matrices whose entries lie at the same {@link Coordinates}. */
interface Factors {
  /** Factors the matrix with these finite entries, and returns false if it is singular. */
  boolean factor(double[] entries);

  /** Replaces {@code b} by the solution of {@code A x = b}. */
  void solve(double[] b);

  /** Returns whether the matrix that was last factored has a negative determinant. */
  boolean isNegative();

  /** Returns whether the reciprocal of a pivot is fit for use. */
  static boolean isUsable(double inversePivot) {
    return inversePivot != 0 && Double.isFinite(inversePivot);
  }
}
