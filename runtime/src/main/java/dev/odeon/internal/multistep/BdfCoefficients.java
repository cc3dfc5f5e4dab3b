package dev.odeon.internal.multistep;

/** Backward differentiation with fully variable coefficients: the history fits past states. */
final class BdfCoefficients implements StepCoefficients {
  static final int MAX_ORDER = 5;

  /** Eq. (2.32) at constant steps: {@code k! / (1 + 1/2 + ... + 1/k)}. */
  private static final double[] STEADY_ERROR = {
    Double.NaN, 1, 4.0 / 3, 36.0 / 11, 288.0 / 25, 7200.0 / 137
  };

  private double errorFactor;
  private double termFactor;

  @Override
  public void prepare(int q, double[] xi, double[] l) {
    StepCoefficients.product(xi, 1, q, l);
    double inverseProduct = 1 / l[0];
    for (int j = 0; j <= q; j++) {
      l[j] *= inverseProduct; // (2.15)
    }
    double stretch = 1;
    for (int i = 2; i <= q; i++) {
      stretch *= xi[i] / (xi[i] - 1);
    }
    termFactor = inverseProduct / (1 + stretch); // (2.40)
    // Eq. (2.41) fades when a step is much longer than the one before. The estimate of Brayton and
    // others, in footnote 5, fades in the opposite case.
    errorFactor = 1 / (l[1] * Math.min(1 + stretch, Math.max(2, xi[q + 1])));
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
    return 1 / xi[q + 2];
  }

  @Override
  public double steadyErrorFactor(int k) {
    return STEADY_ERROR[k];
  }

  @Override
  public void neutralPolynomial(int k, double[] xi, double[] out) {
    StepCoefficients.product(xi, 0, k - 1, out);
  }

  /**
   * Orders 4 and 5 are unstable for a weakly damped oscillation once a step covers about a radian.
   * There they barely beat the order below, and without a handicap they would hold the step at that
   * size for ever.
   */
  @Override
  public double handicap(int k) {
    return k >= 4 ? 2 : 1;
  }

  @Override
  public int settlingSteps(int q) {
    return q + 1;
  }
}
