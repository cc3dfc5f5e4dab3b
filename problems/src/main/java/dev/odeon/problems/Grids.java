package dev.odeon.problems;

/** Partial differential equations on an interval, by central differences. */
final class Grids {
  private static final double CONVECTION = 200;

  private Grids() {}

  /** The state interleaves u and v at the interior points. */
  static void brusselator(double t, double[] y, double[] dy) {
    int n = y.length;
    double intervals = 0.5 * n + 1;
    double diffusion = intervals * intervals / 50;
    for (int i = 0; i < n; i += 2) {
      double u = y[i];
      double v = y[i + 1];
      double leftU = i == 0 ? 1 : y[i - 2];
      double leftV = i == 0 ? 3 : y[i - 1];
      double rightU = i == n - 2 ? 1 : y[i + 2];
      double rightV = i == n - 2 ? 3 : y[i + 3];
      dy[i] = 1 + u * u * v - 4 * u + diffusion * (leftU - 2 * u + rightU);
      dy[i + 1] = 3 * u - u * u * v + diffusion * (leftV - 2 * v + rightV);
    }
  }

  static double[] brusselatorStart(int points, double amplitude) {
    double[] y = new double[2 * points];
    for (int i = 0; i < points; i++) {
      y[2 * i] = 1 + amplitude * Math.sin(2 * Math.PI * (i + 1) / (points + 1));
      y[2 * i + 1] = 3;
    }
    return y;
  }

  static void convectionDiffusion(double t, double[] u, double[] du) {
    int n = u.length;
    double diffusion = (double) n * n;
    double convection = CONVECTION * n / 2;
    for (int i = 0; i < n; i++) {
      double left = i == 0 ? 1 : u[i - 1];
      double right = i == n - 1 ? left : u[i + 1];
      du[i] = diffusion * (left - 2 * u[i] + right) - convection * (right - left);
    }
  }
}
