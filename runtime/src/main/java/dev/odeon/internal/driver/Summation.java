package dev.odeon.internal.driver;

/**
 * Adds a step's increment to the state. A state of a few variables is spelt out, since setting up
 * the two loops would take 5% of such a system's step.
 */
final class Summation {
  private static final int FEW = 4;

  private Summation() {}

  /** Returns whether every element of the sum would be finite. */
  static boolean isFinite(double[] y, double[] increment) {
    int n = y.length;
    if (n <= FEW) {
      return isFinite(y, increment, 0)
          && (n < 2 || isFinite(y, increment, 1))
          && (n < 3 || isFinite(y, increment, 2))
          && (n < 4 || isFinite(y, increment, 3));
    }
    for (int i = 0; i < n; i++) {
      if (!isFinite(y, increment, i)) {
        return false;
      }
    }
    return true;
  }

  static boolean isFinite(double[] y, double[] increment, int i) {
    return Math.abs(y[i] + increment[i]) < Double.MAX_VALUE;
  }

  /** Adds with Kahan's compensation, exactly as a stepper that marches must. */
  static void add(double[] y, double[] increment, double[] compensation) {
    int n = y.length;
    if (n > FEW) {
      for (int i = 0; i < n; i++) {
        add(y, increment, compensation, i);
      }
      return;
    }
    add(y, increment, compensation, 0);
    if (n > 1) {
      add(y, increment, compensation, 1);
    }
    if (n > 2) {
      add(y, increment, compensation, 2);
    }
    if (n > 3) {
      add(y, increment, compensation, 3);
    }
  }

  private static void add(double[] y, double[] increment, double[] compensation, int i) {
    double sum = increment[i] + compensation[i];
    double next = y[i] + sum;
    compensation[i] = sum - (next - y[i]);
    y[i] = next;
  }
}
