package dev.odeon.internal.multistep;

/**
 * The numbers that one step of a Nordsieck method needs. Equation numbers in the implementations
 * are those of Byrne and Hindmarsh (1975).
 *
 * <p>A step of size {@code h} ends at {@code x = 0}, and earlier points lie at {@code x = -xi[i]},
 * so {@code xi[0] = 0} and {@code xi[1] = 1}. The correction {@code e} is the corrected less the
 * predicted state. Term {@code k} of the solution is {@code h^k y^(k) / k!}.
 */
interface StepCoefficients {
  /** Prepares for a step of order {@code q}, and writes how much of {@code e} each term gets. */
  void prepare(int q, double[] xi, double[] l);

  /** Returns the step's local error divided by {@code e}. */
  double errorFactor();

  /** Returns term {@code q + 1} divided by {@code e}. */
  double termFactor();

  /** Returns term {@code q + 2} divided by the change of term {@code q + 1} over the step. */
  double nextTermFactor(int q, double[] xi);

  /** Returns the local error of order {@code k} at constant steps, divided by term k + 1. */
  double steadyErrorFactor(int k);

  /**
   * Writes the monic polynomial of degree {@code k} that can be added to the history without
   * changing the data that order {@code k - 1} rests on.
   */
  void neutralPolynomial(int k, double[] xi, double[] out);

  /** Returns the factor by which order {@code k} must beat the error of order {@code k - 1}. */
  double handicap(int k);

  /** Returns how many steps must be taken at order {@code q} before it may change. */
  int settlingSteps(int q);

  /** Writes the coefficients of the product of {@code x + xi[i]}, for i from first to last. */
  static void product(double[] xi, int first, int last, double[] out) {
    out[0] = 1;
    for (int i = first; i <= last; i++) {
      int degree = i - first + 1;
      out[degree] = 1;
      for (int j = degree - 1; j > 0; j--) {
        out[j] = out[j] * xi[i] + out[j - 1];
      }
      out[0] *= xi[i];
    }
  }
}
