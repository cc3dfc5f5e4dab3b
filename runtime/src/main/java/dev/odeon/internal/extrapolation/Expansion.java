package dev.odeon.internal.extrapolation;

/**
 * The powers of the substep in a scheme's error: {@code first, first + spacing, ...}.
 *
 * @param orderLoss 1 if the terms don't vanish with the length of the step, which costs an order
 */
record Expansion(int first, int spacing, int orderLoss) {
  static final Expansion ALL_POWERS = new Expansion(1, 1, 0);
  static final Expansion EVEN_POWERS = new Expansion(2, 2, 0);

  /** Returns the lowest power that is left after extrapolating so many rows. */
  int power(int rows) {
    return first + spacing * (rows - 1);
  }

  /** Returns the order of the result of so many rows. */
  int order(int rows) {
    return power(rows) - orderLoss;
  }

  /**
   * Returns at {@code [j][k]} the factor {@code c} of {@code T(j,k) = T(j,k-1) + c (T(j,k-1) -
   * T(j-1,k-1))}, counting from 0. The limit is the divided difference of {@code T / h^first} in
   * {@code h^spacing} over that of {@code 1 / h^first}. If {@code first == spacing}, this is the
   * rule of Aitken and Neville.
   */
  double[][] factors(int[] substeps) {
    double[][] factors = new double[substeps.length][];
    double[] differences = new double[substeps.length];
    for (int j = 0; j < substeps.length; j++) {
      factors[j] = new double[j + 1];
      double current = Math.pow(substeps[j], first);
      for (int k = 1; k <= j; k++) {
        double above = differences[k - 1];
        differences[k - 1] = current;
        double coarse = Math.pow(substeps[j - k], spacing);
        double fine = Math.pow(substeps[j], spacing);
        factors[j][k] = first == spacing ? coarse / (fine - coarse) : above / (current - above);
        current = (current - above) * (coarse * fine / (coarse - fine));
      }
      differences[j] = current;
    }
    return factors;
  }
}
