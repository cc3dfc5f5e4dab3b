package dev.odeon.internal.multistep;

/** Adams-Moulton formulas with fully variable coefficients: the history fits past slopes. */
final class AdamsCoefficients implements StepCoefficients {
  static final int MAX_ORDER = 12;

  private static final double[] STEADY_ERROR = steadyErrorFactors();

  private final double[] nodes = new double[MAX_ORDER + 1];
  private double errorFactor;
  private double termFactor;

  /**
   * Returns the local error of order k at constant steps, divided by {@code h^(k+1) y^(k+1)/k!}.
   */
  static double steadyError(int k) {
    return STEADY_ERROR[k];
  }

  /**
   * Returns a floor, just below the value at constant steps, for the ratio of error to correction.
   * The formula's ratio goes to zero as a step shrinks, but at a jump in the slope the true one
   * does not.
   */
  static double leastErrorFactor(int q) {
    return 0.2 * StepPolynomial.inverse(q);
  }

  @Override
  public void prepare(int q, double[] xi, double[] l) {
    StepCoefficients.product(xi, 1, q - 1, nodes);
    double integral = 0;
    double moment = 0;
    for (int j = q - 1; j >= 0; j--) {
      integral = nodes[j] * StepPolynomial.inverse(j + 1) - integral;
      moment = nodes[j] * StepPolynomial.inverse(j + 2) - moment;
    }
    double inverseIntegral = 1 / integral;
    l[0] = 1;
    for (int j = 1; j <= q; j++) {
      l[j] = nodes[j - 1] * StepPolynomial.inverse(j) * inverseIntegral; // (3.9)
    }
    double common = inverseIntegral / xi[q];
    termFactor = common * StepPolynomial.inverse(q + 1); // (3.20)
    errorFactor = Math.max(common * moment, leastErrorFactor(q)); // (3.21)
  }

  @Override
  public double errorFactor() {
    return errorFactor;
  }

  @Override
  public double termFactor() {
    return termFactor;
  }

  @Override
  public double nextTermFactor(int q, double[] xi) {
    return (q + 1) / ((q + 2) * xi[q + 1]);
  }

  @Override
  public double steadyErrorFactor(int k) {
    return (k + 1) * STEADY_ERROR[k];
  }

  @Override
  public void neutralPolynomial(int k, double[] xi, double[] out) {
    StepCoefficients.product(xi, 0, k - 2, nodes);
    out[0] = 0;
    for (int j = 1; j <= k; j++) {
      out[j] = k * nodes[j - 1] / j; // (3.25)
    }
  }

  @Override
  public double handicap(int k) {
    return 1;
  }

  /** Changes of order are exact here, so it is enough to have two terms to compare. */
  @Override
  public int settlingSteps(int q) {
    return 2;
  }

  /** The Adams-Moulton constants obey {@code sum of c[j] / (k + 1 - j) = 0}, with c[0] = 1. */
  private static double[] steadyErrorFactors() {
    double[] constants = new double[MAX_ORDER + 1];
    double[] factors = new double[MAX_ORDER + 1];
    constants[0] = 1;
    double factorial = 1;
    for (int k = 1; k <= MAX_ORDER; k++) {
      for (int j = 0; j < k; j++) {
        constants[k] -= constants[j] / (k + 1 - j);
      }
      factorial *= k;
      factors[k] = -constants[k] * factorial;
    }
    return factors;
  }
}
