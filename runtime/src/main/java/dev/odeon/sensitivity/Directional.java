package dev.odeon.sensitivity;

import dev.odeon.internal.support.AdaptiveDifference;
import dev.odeon.internal.support.Vectors;
import dev.odeon.system.VectorField;
import java.util.Arrays;

/** The derivative of a function of time and state along a direction, by differences. */
final class Directional implements AdaptiveDifference.Curve {
  private final VectorField function;
  private final Scales scales;
  private final AdaptiveDifference difference;
  private final double[] point;
  private final double[] direction;
  private double[] state = {};
  private double time;
  private double timeChange;

  /** Makes the derivative of a function of n variables that writes {@code length} values. */
  Directional(VectorField function, int n, int length, Scales scales) {
    this.function = function;
    this.scales = scales;
    difference = new AdaptiveDifference(length);
    point = new double[n];
    direction = new double[n];
  }

  /** Differentiates along the vector that begins at {@code offset}, at a fixed time. */
  void along(double t, double[] y, double[] vectors, int offset, double[] out) {
    System.arraycopy(vectors, offset, direction, 0, direction.length);
    differentiate(t, y, 0, 1, out);
  }

  /** Differentiates along a change of both time and state; {@code span} is the size of a time. */
  void along(double t, double[] y, double dt, double[] dy, double span, double[] out) {
    Vectors.copy(dy, direction);
    differentiate(t, y, dt, span, out);
  }

  private void differentiate(double t, double[] y, double dt, double span, double[] out) {
    time = t;
    state = y;
    timeChange = dt;
    double length = Math.abs(dt) / span;
    for (int i = 0; i < direction.length; i++) {
      length = Math.max(length, Math.abs(direction[i]) / scales.size(i, y[i]));
    }
    if (length < Double.MIN_NORMAL) {
      Arrays.fill(out, 0);
    } else {
      difference.differentiate(this, AdaptiveDifference.RELATIVE_STEP / length, out);
    }
  }

  boolean wasSmooth(int component) {
    return difference.wasSmooth(component);
  }

  @Override
  public void evaluate(double offset, double[] out) {
    Vectors.addScaled(state, offset, direction, point);
    function.evaluate(time + offset * timeChange, point, out);
  }
}
