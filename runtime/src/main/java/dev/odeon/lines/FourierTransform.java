package dev.odeon.lines;

import java.util.Arrays;

/**
 * The discrete Fourier transform of any length, in Stockham's self-sorting form, with the arrays
 * that it works in. Its cost is the length times the sum of the length's prime factors.
 */
final class FourierTransform {
  /** The input and then the result. A transform may replace both arrays. */
  double[] real;

  double[] imaginary;

  private final int size;
  private final double[] rootReal; // exp(-2 pi i k / size)
  private final double[] rootImaginary;
  private double[] nextReal;
  private double[] nextImaginary;

  FourierTransform(int size) {
    this.size = size;
    real = new double[size];
    imaginary = new double[size];
    nextReal = new double[size];
    nextImaginary = new double[size];
    rootReal = new double[size];
    rootImaginary = new double[size];
    Arrays.setAll(rootReal, k -> Math.cos(2 * Math.PI * k / size));
    Arrays.setAll(rootImaginary, k -> -Math.sin(2 * Math.PI * k / size));
  }

  void forward() {
    int radix = 2;
    for (int stride = 1; stride < size; stride *= radix) {
      while (size / stride % radix != 0) {
        radix++;
      }
      if (radix == 2) {
        splitInTwo(stride);
      } else {
        split(radix, stride);
      }
      double[] spare = real;
      real = nextReal;
      nextReal = spare;
      spare = imaginary;
      imaginary = nextImaginary;
      nextImaginary = spare;
    }
  }

  private void splitInTwo(int stride) {
    int half = size / 2;
    for (int start = 0; start < half; start += stride) {
      double cos = rootReal[start];
      double sin = rootImaginary[start];
      for (int from = start; from < start + stride; from++) {
        int to = from + start;
        double re = real[from] - real[from + half];
        double im = imaginary[from] - imaginary[from + half];
        nextReal[to] = real[from] + real[from + half];
        nextImaginary[to] = imaginary[from] + imaginary[from + half];
        nextReal[to + stride] = re * cos - im * sin;
        nextImaginary[to + stride] = re * sin + im * cos;
      }
    }
  }

  /** Turns {@code stride} interleaved transforms into {@code radix} times as many shorter ones. */
  private void split(int radix, int stride) {
    int part = size / radix;
    for (int start = 0; start < part; start += stride) {
      for (int k = 0; k < radix; k++) {
        for (int line = 0; line < stride; line++) {
          double re = 0;
          double im = 0;
          int root = start * k;
          for (int from = start + line; from < size; from += part) {
            re += real[from] * rootReal[root] - imaginary[from] * rootImaginary[root];
            im += real[from] * rootImaginary[root] + imaginary[from] * rootReal[root];
            root += k * part;
            root -= root >= size ? size : 0;
          }
          nextReal[radix * start + k * stride + line] = re;
          nextImaginary[radix * start + k * stride + line] = im;
        }
      }
    }
  }
}
