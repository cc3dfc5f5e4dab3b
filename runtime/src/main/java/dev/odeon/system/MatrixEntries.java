package dev.odeon.system;

/** Receives the entries of a Jacobian that is written by hand. Those that aren't set are zero. */
@FunctionalInterface
public interface MatrixEntries {
  /**
   * Sets {@code df_row / dy_column}. A value other than zero must lie within the declared pattern.
   */
  void set(int row, int column, double value);
}
