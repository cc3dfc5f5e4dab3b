package dev.odeon.lines;

import java.util.stream.IntStream;

/** The derivative of the trigonometric interpolant on a periodic line. */
final class FourierOperator implements LineOperator {
  private final int size;
  private final boolean odd;
  private final double[] factors; // (i k)^derivative / size, without the i of an odd derivative

  @SuppressWarnings("ThreadLocalUsage") // The arrays' length belongs to this operator.
  private final ThreadLocal<FourierTransform> transforms;

  FourierOperator(int size, double period, int derivative) {
    this.size = size;
    odd = derivative % 2 == 1;
    factors = new double[size];
    double sign = derivative % 4 < 2 ? 1 : -1;
    for (int mode = 0; mode < size; mode++) {
      double wavenumber = 2 * Math.PI / period * (2 * mode <= size ? mode : mode - size);
      // The shortest wave is a cosine, whose odd derivatives vanish at the nodes.
      factors[mode] = odd && 2 * mode == size ? 0 : sign * Math.pow(wavenumber, derivative) / size;
    }
    transforms = ThreadLocal.withInitial(() -> new FourierTransform(size));
  }

  @Override
  public void apply(double[] values, int offset, double[] out, int outOffset, int stride) {
    FourierTransform transform = transforms.get();
    for (int node = 0; node < size; node++) {
      transform.real[node] = values[offset + node * stride];
      transform.imaginary[node] = 0;
    }
    transform.forward();
    // Transforming the conjugate inverts the transform, as the result is real.
    for (int mode = 0; mode < size; mode++) {
      double re = factors[mode] * transform.real[mode];
      double im = factors[mode] * transform.imaginary[mode];
      transform.real[mode] = odd ? -im : re;
      transform.imaginary[mode] = odd ? -re : -im;
    }
    transform.forward();
    for (int node = 0; node < size; node++) {
      out[outOffset + node * stride] = transform.real[node];
    }
  }

  @Override
  public int[] reach(int node) {
    return IntStream.range(0, size).toArray();
  }
}
