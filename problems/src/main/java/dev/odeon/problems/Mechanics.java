package dev.odeon.problems;

import java.util.Arrays;

/** The right-hand sides of the mechanical problems. Positions come first, then velocities. */
final class Mechanics {
  private static final double MOON = 0.012277471;
  private static final double EARTH = 1 - MOON;
  private static final int STARS = 7;
  private static final double GRAVITY = 2.95912208286e-4;
  private static final double[] SOLAR_MASSES = {
    1.00000597682,
    0.000954786104043,
    0.000285583733151,
    0.0000437273164546,
    0.0000517759138449,
    1 / 1.3e8
  };

  private Mechanics() {}

  static void lorenz(double t, double[] y, double[] dy) {
    dy[0] = 10 * (y[1] - y[0]);
    dy[1] = y[0] * (28 - y[2]) - y[1];
    dy[2] = y[0] * y[1] - 8.0 / 3 * y[2];
  }

  static void arenstorf(double t, double[] y, double[] dy) {
    double fromEarth = y[0] + MOON;
    double fromMoon = y[0] - EARTH;
    double earthPull = EARTH / cubedLength(fromEarth * fromEarth + y[1] * y[1]);
    double moonPull = MOON / cubedLength(fromMoon * fromMoon + y[1] * y[1]);
    dy[0] = y[2];
    dy[1] = y[3];
    dy[2] = y[0] + 2 * y[3] - earthPull * fromEarth - moonPull * fromMoon;
    dy[3] = y[1] - 2 * y[2] - earthPull * y[1] - moonPull * y[1];
  }

  /** The state holds every star's x, then every y, then the velocities likewise. */
  static void pleiades(double t, double[] y, double[] dy) {
    int half = 2 * STARS;
    System.arraycopy(y, half, dy, 0, half);
    Arrays.fill(dy, half, 2 * half, 0);
    for (int i = 0; i < STARS; i++) {
      for (int j = i + 1; j < STARS; j++) {
        double alongX = y[j] - y[i];
        double alongY = y[STARS + j] - y[STARS + i];
        double pull = 1 / cubedLength(alongX * alongX + alongY * alongY);
        dy[half + i] += (j + 1) * pull * alongX;
        dy[half + j] -= (i + 1) * pull * alongX;
        dy[half + STARS + i] += (j + 1) * pull * alongY;
        dy[half + STARS + j] -= (i + 1) * pull * alongY;
      }
    }
  }

  static void kepler(double t, double[] y, double[] dy) {
    double pull = 1 / cubedLength(y[0] * y[0] + y[1] * y[1]);
    dy[0] = y[2];
    dy[1] = y[3];
    dy[2] = -pull * y[0];
    dy[3] = -pull * y[1];
  }

  static void henonHeiles(double t, double[] y, double[] dy) {
    dy[0] = y[2];
    dy[1] = y[3];
    dy[2] = -y[0] - 2 * y[0] * y[1];
    dy[3] = -y[1] - y[0] * y[0] + y[1] * y[1];
  }

  static void outerSolarSystem(double t, double[] y, double[] dy) {
    int half = 3 * SOLAR_MASSES.length;
    System.arraycopy(y, half, dy, 0, half);
    Arrays.fill(dy, half, 2 * half, 0);
    for (int i = 0; i < half; i += 3) {
      for (int j = i + 3; j < half; j += 3) {
        double alongX = y[j] - y[i];
        double alongY = y[j + 1] - y[i + 1];
        double alongZ = y[j + 2] - y[i + 2];
        double pull = GRAVITY / cubedLength(alongX * alongX + alongY * alongY + alongZ * alongZ);
        double onFirst = SOLAR_MASSES[j / 3] * pull;
        double onSecond = SOLAR_MASSES[i / 3] * pull;
        dy[half + i] += onFirst * alongX;
        dy[half + i + 1] += onFirst * alongY;
        dy[half + i + 2] += onFirst * alongZ;
        dy[half + j] -= onSecond * alongX;
        dy[half + j + 1] -= onSecond * alongY;
        dy[half + j + 2] -= onSecond * alongZ;
      }
    }
  }

  static void rigidBody(double t, double[] y, double[] dy) {
    dy[0] = y[1] * y[2];
    dy[1] = -y[0] * y[2];
    dy[2] = -0.51 * y[0] * y[1];
  }

  private static double cubedLength(double squaredLength) {
    return squaredLength * Math.sqrt(squaredLength);
  }
}
