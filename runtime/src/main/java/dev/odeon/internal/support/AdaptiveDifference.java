package dev.odeon.internal.support;

import java.util.Arrays;

/**
 * Differentiates a curve at 0 by central differences of order 4, to about 12 digits. The two
 * differences of order 2 in the formula show when the step is too long for a component, which is
 * then taken again with shorter ones. At the edge of the curve's domain the formula is one-sided.
 */
public final class AdaptiveDifference {
  /** The first step, as a fraction of the size of what is varied. */
  public static final double RELATIVE_STEP = 5e-4;

  /** Differences of order 2 that agree this well leave about its square to that of order 4. */
  private static final double SMOOTH = 3e-6;

  /** A shorter step is believed only if it confirms the one before; rounding noise never does. */
  private static final double CONFIRMED = 0.01;

  private static final int ROUNDS = 6;
  private static final double SHRINK = 16;
  private static final double ROUNDING = 4 * Math.ulp(1.0);
  private static final double[] CENTRAL_NODES = {1, -1, 2, -2};
  private static final double[] ONE_SIDED_TWELFTHS = {48, -36, 16, -3};

  /** A vector that depends on a number. Outside its domain it may give NaN or throw. */
  @FunctionalInterface
  public interface Curve {
    void evaluate(double offset, double[] out);
  }

  private final double[][] samples;
  private final double[] previous;
  private final double[] doubts;
  private final boolean[] settled;

  public AdaptiveDifference(int length) {
    samples = new double[CENTRAL_NODES.length][length];
    previous = new double[length];
    doubts = new double[length];
    settled = new boolean[length];
  }

  /** Writes the derivative, with NaN where there is none. */
  public void differentiate(Curve curve, double firstStep, double[] out) {
    Arrays.fill(out, 0, settled.length, Double.NaN);
    Arrays.fill(previous, Double.NaN);
    Arrays.fill(doubts, 0);
    Arrays.fill(settled, false);
    boolean done = false;
    double step = firstStep;
    for (int round = 0; round < ROUNDS && !done; round++, step /= SHRINK) {
      for (int node = 0; node < samples.length; node++) {
        sample(curve, CENTRAL_NODES[node] * step, samples[node]);
      }
      done = true;
      for (int i = 0; i < settled.length; i++) {
        settled[i] = settled[i] || improve(i, step, out);
        done &= settled[i];
      }
    }
    if (!done) {
      fillFromOneSide(curve, firstStep / SHRINK, out);
      fillFromOneSide(curve, -firstStep / SHRINK, out);
    }
  }

  /** Returns whether the last curve showed a derivative in a component, and not a jump or noise. */
  public boolean wasSmooth(int component) {
    return doubts[component] < CONFIRMED;
  }

  /** Takes in a component's samples, and returns whether shorter steps would gain nothing. */
  private boolean improve(int i, double step, double[] out) {
    double near = (samples[0][i] - samples[1][i]) / (2 * step);
    double far = (samples[2][i] - samples[3][i]) / (4 * step);
    double estimate = near + (near - far) / 3;
    boolean confirmed = Math.abs(estimate - previous[i]) < CONFIRMED * Math.abs(estimate);
    previous[i] = estimate;
    if (!Double.isFinite(estimate)) {
      return false;
    }
    double gap = Math.abs(near - far);
    double noise = ROUNDING * (Math.abs(samples[0][i]) + Math.abs(samples[1][i])) / step;
    double doubt = gap <= noise ? 0 : gap / (Math.abs(near) + Math.abs(far));
    if (Double.isNaN(out[i]) || (confirmed && doubt < doubts[i])) {
      out[i] = estimate;
      doubts[i] = doubt;
      return doubt <= SMOOTH;
    }
    return confirmed;
  }

  private void fillFromOneSide(Curve curve, double step, double[] out) {
    boolean missing = false;
    for (int i = 0; i < settled.length; i++) {
      missing |= !Double.isFinite(out[i]);
    }
    if (!missing) {
      return;
    }
    sample(curve, 0, previous);
    for (int node = 0; node < samples.length; node++) {
      sample(curve, (node + 1) * step, samples[node]);
    }
    for (int i = 0; i < settled.length; i++) {
      if (!Double.isFinite(out[i])) {
        double sum = 0;
        for (int node = 0; node < samples.length; node++) {
          sum += ONE_SIDED_TWELFTHS[node] * (samples[node][i] - previous[i]);
        }
        out[i] = sum / (12 * step);
      }
    }
  }

  private static void sample(Curve curve, double offset, double[] out) {
    try {
      curve.evaluate(offset, out);
    } catch (RuntimeException outsideDomain) {
      Arrays.fill(out, Double.NaN);
    }
  }
}
