package dev.odeon.problems;

/** The right-hand sides of the electrical problems. */
final class Circuits {
  private Circuits() {}

  static void vanDerPol(double t, double[] y, double[] dy) {
    dy[0] = y[1];
    dy[1] = ((1 - y[0] * y[0]) * y[1] - y[0]) / 1e-6;
  }

  static void transistor(double t, double[] y, double[] dy) {
    double input = 0.1 * Math.sin(200 * Math.PI * t);
    double first = 1e-6 * Math.expm1((y[1] - y[2]) / 0.026);
    double second = 1e-6 * Math.expm1((y[4] - y[5]) / 0.026);
    dy[0] = (y[0] - input) / 1000;
    dy[1] = y[1] / 9000 + (y[1] - 6) / 9000 + 0.01 * first;
    dy[2] = y[2] / 9000 - first;
    dy[3] = (y[3] - 6) / 9000 + 0.99 * first;
    dy[4] = y[4] / 9000 + (y[4] - 6) / 9000 + 0.01 * second;
    dy[5] = y[5] / 9000 - second;
    dy[6] = (y[6] - 6) / 9000 + 0.99 * second;
    dy[7] = y[7] / 9000;
  }

  static double[][] transistorCapacitances() {
    return new double[][] {
      {-1e-6, 1e-6, 0, 0, 0, 0, 0, 0},
      {1e-6, -1e-6, 0, 0, 0, 0, 0, 0},
      {0, 0, -2e-6, 0, 0, 0, 0, 0},
      {0, 0, 0, -3e-6, 3e-6, 0, 0, 0},
      {0, 0, 0, 3e-6, -3e-6, 0, 0, 0},
      {0, 0, 0, 0, 0, -4e-6, 0, 0},
      {0, 0, 0, 0, 0, 0, -5e-6, 5e-6},
      {0, 0, 0, 0, 0, 0, 5e-6, -5e-6}
    };
  }
}
