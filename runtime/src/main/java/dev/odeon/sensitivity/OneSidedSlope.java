package dev.odeon.sensitivity;

import dev.odeon.internal.support.Vectors;
import dev.odeon.system.OdeSystem;

/** The limit of a right-hand side from one side of an event, where it may jump. */
final class OneSidedSlope {
  /** Far above the error of the event's location; the extrapolation errs by its square. */
  private static final double DISTANCE = 1e-7;

  private static final double ROUNDING = 1e-12;

  private final OdeSystem<?> system;
  private final Scales scales;
  private final double from;
  private final double to;
  private final double[] point;
  private final double[] near;
  private final double[] far;

  OneSidedSlope(OdeSystem<?> system, Scales scales, double from, double to) {
    this.system = system;
    this.scales = scales;
    this.from = from;
    this.to = to;
    point = new double[system.dimension()];
    near = new double[point.length];
    far = new double[point.length];
  }

  void before(double t, double[] y, double timeScale, double[] out) {
    limit(t, y, Math.signum(from - to), timeScale, out);
  }

  void after(double t, double[] y, double timeScale, double[] out) {
    limit(t, y, Math.signum(to - from), timeScale, out);
  }

  private void limit(double t, double[] y, double side, double timeScale, double[] out) {
    system.rhs(t, y, out);
    double speed = 1 / timeScale;
    for (int i = 0; i < y.length; i++) {
      speed = Math.max(speed, Math.abs(out[i]) / scales.size(i, y[i]));
    }
    double step = side * DISTANCE / speed;
    slopeAt(t, y, step, out, near);
    slopeAt(t, y, 2 * step, out, far);
    for (int i = 0; i < y.length; i++) {
      double limit = 2 * near[i] - far[i];
      // Where there is no jump, the value at the event itself is the better one.
      if (Math.abs(limit - out[i]) > Math.abs(near[i] - far[i]) + ROUNDING * Math.abs(out[i])) {
        out[i] = limit;
      }
    }
  }

  private void slopeAt(double t, double[] y, double step, double[] direction, double[] out) {
    Vectors.addScaled(y, step, direction, point);
    system.rhs(Math.max(Math.min(from, to), Math.min(Math.max(from, to), t + step)), point, out);
  }
}
