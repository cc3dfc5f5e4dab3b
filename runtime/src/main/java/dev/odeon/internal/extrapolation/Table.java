package dev.odeon.internal.extrapolation;

import dev.odeon.method.StepContext;

/** The last row of an extrapolation table, whose entries are increments. */
final class Table {
  private final double[][] factors;
  private final boolean rational;
  private final double[][] entries;
  private final double[] correction;
  private final double[] diagonalChange;
  private double lastChange;
  private int rows;

  /** Takes the {@link Expansion#factors} of the sequence. */
  Table(double[][] factors, boolean rational, int dimension) {
    this.factors = factors;
    this.rational = rational;
    entries = new double[factors.length][dimension];
    correction = new double[dimension];
    diagonalChange = new double[dimension];
  }

  void clear() {
    rows = 0;
  }

  /** Extends the table by a row that begins with {@code value}. */
  void add(double[] value) {
    for (int i = 0; i < value.length; i++) {
      double before = rows == 0 ? 0 : entries[rows - 1][i];
      if (rational) {
        addRational(i, value[i]);
      } else {
        addPolynomial(i, value[i]);
      }
      diagonalChange[i] = entries[rows][i] - before;
    }
    rows++;
  }

  /** Adds a row by its number, of which 1 begins a new table. */
  void setRow(int row, double[] value) {
    if (row == 1) {
      clear();
    }
    add(value);
  }

  /** Returns the entry on the diagonal: the array itself, which stays valid until a clear. */
  double[] result() {
    return entries[rows - 1];
  }

  /**
   * Returns the scaled error estimate. Ask once after each row; the first row's means nothing.
   *
   * <p>The usual estimate, the last correction in the row, is a fixed small part of the change
   * along the diagonal, down to 1/600. That is right only if the diagonal converges at least so
   * fast, and else lets even a row that blew up pass. So the next change, at the rate of the last,
   * counts too.
   */
  double error(StepContext context, double[] y, double[] increment) {
    double change = context.errorNorm(diagonalChange, y, increment);
    double next = change < lastChange ? change * (change / lastChange) : change;
    lastChange = change;
    return Math.max(next, context.errorNorm(correction, y, increment));
  }

  private void addPolynomial(int i, double value) {
    double[] factor = factors[rows];
    double current = value;
    double change = 0;
    for (int k = 0; k < rows; k++) {
      change = factor[k + 1] * (current - entries[k][i]);
      entries[k][i] = current;
      current += change;
    }
    entries[rows][i] = current;
    correction[i] = change;
  }

  /**
   * The recurrence of Bulirsch and Stoer, but from a polynomial first column. The numerators then
   * never have the lower degree, so extrapolating increments is the same as extrapolating states.
   */
  private void addRational(int i, double value) {
    double[] factor = factors[rows];
    double current = value;
    double aboveLeft = 0;
    double estimate = 0;
    for (int k = 0; k < rows; k++) {
      double above = entries[k][i];
      double c = factor[k + 1];
      double polynomial = c * (current - above);
      double change = polynomial;
      if (k > 0) {
        double span = current - aboveLeft;
        double denominator = span - (1 + c) * (current - above);
        change = denominator == 0 ? polynomial : polynomial * (span / denominator);
      }
      // A pole that a zero all but cancels makes the rational correction misleadingly small.
      estimate = Math.max(Math.abs(change), Math.abs(polynomial));
      aboveLeft = above;
      entries[k][i] = current;
      current += change;
    }
    entries[rows][i] = current;
    correction[i] = estimate;
  }
}
