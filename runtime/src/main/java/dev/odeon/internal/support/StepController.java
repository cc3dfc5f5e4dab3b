package dev.odeon.internal.support;

import dev.odeon.method.Memory;
import dev.odeon.method.StepControl;

/**
 * The state of one run's {@link StepControl}: {@code hNext = h s1 (s2 / e)^(k1 / p) (ePrevious /
 * e)^(k2 / p)}, within the ratio bounds (Gustafsson, 1991). After a rejection {@code k1 = 1, k2 =
 * 0}, and the next accepted step may not grow.
 *
 * <p>The controller lies on the critical path from one step to the next, so it works in base-2
 * logarithms read from the bits of a double. A logarithm is then up to 0.09 low, which the small
 * exponents turn into less than 2% of the step.
 */
public final class StepController {
  private static final long ONE = Double.doubleToRawLongBits(1);
  private static final int FRACTION_BITS = 20;
  private static final int DROPPED_BITS = 52 - FRACTION_BITS;
  private static final double GAIN_UNIT = 1L << DROPPED_BITS;
  private static final long NO_ERROR = Long.MIN_VALUE;

  /** An error of 1e-4, squared: smaller ones say nothing about the trend. */
  private static final long SMALLEST_PREVIOUS = log2(1e-8);

  private final long bias;
  private final long gain;
  private final long previousGain;
  private final long lowest;
  private final long highest;
  private final double exponent;
  private final StepControl control;
  private long previous = NO_ERROR;
  private boolean rejected;

  /** Makes a controller for an error estimate that behaves like {@code h^errorPower}. */
  public StepController(StepControl control, int errorPower) {
    this.control = control;
    exponent = 1.0 / errorPower;
    double integral = control.integralGain() * exponent;
    double proportional = control.proportionalGain() * exponent;
    // Halved, because the errors come squared.
    gain = (long) (GAIN_UNIT * (integral + proportional) / 2);
    previousGain = (long) (GAIN_UNIT * proportional / 2);
    bias = bitsOf(control.stepSafety() * Math.pow(control.errorSafety(), integral));
    lowest = bitsOf(control.minRatio());
    highest = bitsOf(control.maxRatio());
  }

  /** Returns the size to try after a step of size {@code h} was accepted. */
  public double accept(double h, double squaredError) {
    long log = log2(squaredError);
    long before = previous == NO_ERROR ? log : previous;
    long ratio = bias + previousGain * before - gain * log;
    previous = Math.max(log, SMALLEST_PREVIOUS);
    if (rejected) {
      rejected = false;
      ratio = Math.min(ratio, ONE);
    }
    if (ratio > highest) {
      return h * control.maxRatio();
    }
    return h * (ratio < lowest ? control.minRatio() : Double.longBitsToDouble(ratio));
  }

  /** Returns the size to try after an attempt of size {@code h} was rejected. */
  public double reject(double h, double squaredError) {
    rejected = true;
    if (!(squaredError < Double.POSITIVE_INFINITY)) {
      // The trial may have left the model's domain.
      return h * Math.min(control.minRatio(), 0.5);
    }
    long log = log2(squaredError / (control.errorSafety() * control.errorSafety()));
    double ratio =
        control.stepSafety()
            * Double.longBitsToDouble(ONE - ((long) (GAIN_UNIT * exponent / 2)) * log);
    return h * Math.min(0.95, Math.max(control.minRatio(), ratio));
  }

  /** Forgets the errors of earlier steps. */
  public void restart() {
    previous = NO_ERROR;
    rejected = false;
  }

  public void keep(Memory memory) {
    previous = memory.keep(previous);
    rejected = memory.keep(rejected);
  }

  private static long log2(double value) {
    return (Double.doubleToRawLongBits(value) - ONE) >> DROPPED_BITS;
  }

  private static long bitsOf(double value) {
    return Double.doubleToRawLongBits(value);
  }
}
