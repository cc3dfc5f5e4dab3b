package dev.odeon.internal.linear;

import static dev.odeon.spi.Arithmetic.fma;

import java.util.Arrays;

/** The complex form of {@link BandedLu}, with real and imaginary parts in rings of their own. */
final class ComplexBandedLu implements ComplexFactors {
  private final Coordinates coordinates;
  private final int[] places;
  private final int width;
  private final double[][] re;
  private final double[][] im;

  /** Real and imaginary parts in turn. */
  private final double[][] multipliers;

  private final int[] pivotRows;
  private final int[] reach;

  ComplexBandedLu(Coordinates coordinates) {
    this.coordinates = coordinates;
    int n = coordinates.dimension;
    places = coordinates.wrappedColumns();
    width = coordinates.bandWidth();
    re = new double[n][width];
    im = new double[n][width];
    multipliers = new double[n][];
    Arrays.setAll(
        multipliers, k -> new double[2 * Math.min(coordinates.lowerBandwidth, n - 1 - k)]);
    pivotRows = new int[n];
    reach = new int[n];
  }

  @Override
  public boolean factor(double[] real, double[] imaginary) {
    BandedLu.load(coordinates.rows, places, real, re);
    BandedLu.load(coordinates.rows, places, imaginary, im);
    int n = re.length;
    int lastColumn = 0;
    for (int k = 0; k < n; k++) {
      int place = k % width;
      int best = largestBelow(k, place);
      pivotRows[k] = best;
      BandedLu.exchange(re, k, best);
      BandedLu.exchange(im, k, best);
      lastColumn = Math.max(lastColumn, Math.min(n - 1, best + coordinates.upperBandwidth));
      reach[k] = lastColumn - k;
      // Scaled first, since the squared modulus could overflow or vanish.
      double scale = 1 / size(k, place);
      if (!Factors.isUsable(scale)) {
        return false;
      }
      double x = re[k][place] * scale;
      double y = im[k][place] * scale;
      scale /= x * x + y * y;
      re[k][place] = x * scale;
      im[k][place] = -y * scale;
      eliminateBelow(k, place);
    }
    return true;
  }

  private double size(int row, int place) {
    return Math.abs(re[row][place]) + Math.abs(im[row][place]);
  }

  private int largestBelow(int k, int place) {
    int best = k;
    for (int i = k + 1; i <= k + multipliers[k].length / 2; i++) {
      if (size(i, place) > size(best, place)) {
        best = i;
      }
    }
    return best;
  }

  private void eliminateBelow(int k, int place) {
    double[] column = multipliers[k];
    int end = place + 1 + reach[k];
    for (int m = 0, i = k + 1; m < column.length; m += 2, i++) {
      double x = im[i][place] * im[k][place] - re[i][place] * re[k][place];
      double y = -re[i][place] * im[k][place] - im[i][place] * re[k][place];
      column[m] = x;
      column[m + 1] = y;
      re[i][place] = 0;
      im[i][place] = 0;
      if (x != 0 || y != 0) {
        addMultiple(x, y, k, i, place + 1, Math.min(end, width));
        addMultiple(x, y, k, i, 0, end - width);
      }
    }
  }

  private void addMultiple(double x, double y, int source, int target, int from, int to) {
    double[] sourceRe = re[source];
    double[] sourceIm = im[source];
    double[] targetRe = re[target];
    double[] targetIm = im[target];
    for (int j = from; j < to; j++) {
      double u = sourceRe[j];
      double v = sourceIm[j];
      targetRe[j] = fma(x, u, fma(-y, v, targetRe[j]));
      targetIm[j] = fma(x, v, fma(y, u, targetIm[j]));
    }
  }

  @Override
  public void solve(double[] real, double[] imaginary) {
    int n = re.length;
    for (int k = 0; k < n; k++) {
      int p = pivotRows[k];
      double x = real[p];
      double y = imaginary[p];
      real[p] = real[k];
      imaginary[p] = imaginary[k];
      real[k] = x;
      imaginary[k] = y;
      double[] column = multipliers[k];
      for (int m = 0, i = k + 1; m < column.length; m += 2, i++) {
        real[i] = fma(column[m], x, fma(-column[m + 1], y, real[i]));
        imaginary[i] = fma(column[m], y, fma(column[m + 1], x, imaginary[i]));
      }
    }
    for (int k = n - 1, place = k % width; k >= 0; k--, place = (place == 0 ? width : place) - 1) {
      double[] rowRe = re[k];
      double[] rowIm = im[k];
      double x = real[k];
      double y = imaginary[k];
      for (int j = reach[k]; j > 0; j--) {
        int at = place + j < width ? place + j : place + j - width;
        x -= rowRe[at] * real[k + j] - rowIm[at] * imaginary[k + j];
        y -= rowRe[at] * imaginary[k + j] + rowIm[at] * real[k + j];
      }
      real[k] = x * rowRe[place] - y * rowIm[place];
      imaginary[k] = x * rowIm[place] + y * rowRe[place];
    }
  }
}
