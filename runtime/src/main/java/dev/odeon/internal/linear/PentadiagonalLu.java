package dev.odeon.internal.linear;

import static dev.odeon.spi.Arithmetic.fma;

import java.util.Arrays;

/**
 * LU with row pivoting for up to two diagonals on each side, as one-dimensional grids give. Loops
 * over so few entries would cost more than their arithmetic, so the three rows that take part in an
 * elimination are held in local variables.
 */
final class PentadiagonalLu implements Factors {
  private static final int WIDTH = 5;

  private final int[] slots;
  private final double[] band;

  /** Per row: the two multipliers, and the reciprocal of the pivot. */
  private final double[] lower;

  /** Per row: the four entries right of the pivot, divided by it. */
  private final double[] upper;

  private final byte[] exchanges;

  PentadiagonalLu(Coordinates coordinates) {
    int n = coordinates.dimension;
    slots = new int[coordinates.size()];
    for (int entry = 0; entry < slots.length; entry++) {
      int row = coordinates.rows[entry];
      slots[entry] = WIDTH * row + coordinates.columns[entry] - row + 2;
    }
    band = new double[WIDTH * (n + 2)]; // two rows of zeros spare the last steps a special case
    lower = new double[3 * n];
    upper = new double[4 * n];
    exchanges = new byte[n];
  }

  static boolean fits(Coordinates coordinates) {
    return coordinates.lowerBandwidth <= 2 && coordinates.upperBandwidth <= 2;
  }

  @Override
  public boolean factor(double[] entries) {
    Arrays.fill(band, 0);
    for (int entry = 0; entry < slots.length; entry++) {
      band[slots[entry]] += entries[entry];
    }
    return eliminate();
  }

  /** At step k, a and b are rows k and k + 1, and c is row k + 2, each from column k on. */
  private boolean eliminate() {
    double a0 = band[2];
    double a1 = band[3];
    double a2 = band[4];
    double a3 = 0;
    double b0 = band[6];
    double b1 = band[7];
    double b2 = band[8];
    double b3 = band[9];
    for (int k = 0; k < exchanges.length; k++) {
      int next = WIDTH * (k + 2);
      double c0 = band[next];
      double c1 = band[next + 1];
      double c2 = band[next + 2];
      double c3 = band[next + 3];
      double c4 = band[next + 4];
      double p0 = a0;
      double p1 = a1;
      double p2 = a2;
      double p3 = a3;
      double p4 = 0;
      byte exchange = 0;
      if (Math.abs(c0) > Math.abs(a0) && Math.abs(c0) > Math.abs(b0)) {
        exchange = 2;
        p0 = c0;
        p1 = c1;
        p2 = c2;
        p3 = c3;
        p4 = c4;
        c0 = a0;
        c1 = a1;
        c2 = a2;
        c3 = a3;
        c4 = 0;
      } else if (Math.abs(b0) > Math.abs(a0)) {
        exchange = 1;
        p0 = b0;
        p1 = b1;
        p2 = b2;
        p3 = b3;
        b0 = a0;
        b1 = a1;
        b2 = a2;
        b3 = a3;
      }
      double inverse = 1 / p0;
      if (!Factors.isUsable(inverse)) {
        return false;
      }
      double first = -b0 * inverse;
      double second = -c0 * inverse;
      exchanges[k] = exchange;
      lower[3 * k] = first;
      lower[3 * k + 1] = second;
      lower[3 * k + 2] = inverse;
      upper[4 * k] = -p1 * inverse;
      upper[4 * k + 1] = -p2 * inverse;
      upper[4 * k + 2] = -p3 * inverse;
      upper[4 * k + 3] = -p4 * inverse;
      a0 = fma(first, p1, b1);
      a1 = fma(first, p2, b2);
      a2 = fma(first, p3, b3);
      a3 = first * p4;
      b0 = fma(second, p1, c1);
      b1 = fma(second, p2, c2);
      b2 = fma(second, p3, c3);
      b3 = fma(second, p4, c4);
    }
    return true;
  }

  @Override
  public void solve(double[] b) {
    forward(b);
    backward(b);
  }

  private void forward(double[] b) {
    int n = exchanges.length;
    double x0 = b[0];
    double x1 = n > 1 ? b[1] : 0;
    for (int k = 0; k < n; k++) {
      double x2 = k + 2 < n ? b[k + 2] : 0;
      double pivot = x0;
      if (exchanges[k] == 1) {
        pivot = x1;
        x1 = x0;
      } else if (exchanges[k] == 2) {
        pivot = x2;
        x2 = x0;
      }
      x0 = fma(lower[3 * k], pivot, x1);
      x1 = fma(lower[3 * k + 1], pivot, x2);
      b[k] = lower[3 * k + 2] * pivot;
    }
  }

  private void backward(double[] b) {
    double x1 = 0;
    double x2 = 0;
    double x3 = 0;
    double x4 = 0;
    for (int k = exchanges.length - 1; k >= 0; k--) {
      // The newest value comes last, so that a row waits for one operation of the row before.
      double far = fma(upper[4 * k + 2], x3, fma(upper[4 * k + 3], x4, b[k]));
      double x = fma(upper[4 * k], x1, fma(upper[4 * k + 1], x2, far));
      b[k] = x;
      x4 = x3;
      x3 = x2;
      x2 = x1;
      x1 = x;
    }
  }

  @Override
  public boolean isNegative() {
    boolean negative = false;
    for (int k = 0; k < exchanges.length; k++) {
      negative ^= (lower[3 * k + 2] < 0) != (exchanges[k] != 0);
    }
    return negative;
  }
}
