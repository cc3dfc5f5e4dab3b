package dev.odeon.internal.linear;

import dev.odeon.internal.support.Require;
import dev.odeon.internal.support.RunContext;
import dev.odeon.internal.support.Vectors;
import dev.odeon.system.OdeSystem;
import dev.odeon.system.Sparsity;
import dev.odeon.system.VectorField;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** The partial derivatives of a run's right-hand side, exact or differenced. */
final class Derivatives {
  /**
   * The fraction of a step over which time is differenced. The formula's error is about its square,
   * times the square of the step in units of the forcing's own time; a smaller one adds rounding.
   */
  private static final double TIME_STEP = 0x1p-10;

  /** What an entry takes, with its indices, its copies and its share of the factors. */
  private static final long BYTES_PER_ENTRY = 40;

  private static final int MANY_ENTRIES = 1 << 20;

  final Sparsity pattern;

  /** The Jacobian's entries as of the last update. */
  final double[] values;

  /** Holds for the next update alone. */
  boolean kinkSuspected;

  private final RunContext context;
  private final @Nullable VectorField exact;
  private final @Nullable VectorField exactByTime;
  private final boolean autonomous;
  private final boolean hasMass;
  private final double[] scratch;
  private @Nullable DifferencedJacobian differences;

  Derivatives(RunContext context, boolean mayBeExact) {
    this.context = context;
    OdeSystem<?> system = context.system();
    pattern = context.sparsity();
    if (pattern.size() > MANY_ENTRIES) {
      Require.that(
          BYTES_PER_ENTRY * pattern.size() < Runtime.getRuntime().maxMemory(),
          "the system's Jacobian has "
              + pattern.size()
              + " entries, too many for the heap; declare its bandwidths or its pattern");
    }
    exact = mayBeExact ? system.exactJacobian().orElse(null) : null;
    exactByTime = system.timeDerivative().orElse(null);
    autonomous = system.isAutonomous();
    hasMass = system.massMatrix().isPresent();
    differences = exact == null ? new DifferencedJacobian(context::rhs, pattern) : null;
    values = new double[pattern.size()];
    scratch = new double[context.dimension()];
  }

  void update(double t, double[] y, double[] slope) {
    context.count(0, 1, 0);
    boolean suspected = kinkSuspected;
    kinkSuspected = false;
    if (exact != null) {
      exact.evaluate(context.clamp(t), y, values);
      // Where the derivative is infinite, as that of a root at zero, a secant still serves.
      if (Vectors.firstNotFinite(values) < 0 || Vectors.firstNotFinite(slope) >= 0) {
        return;
      }
    }
    if (differences == null) {
      differences = new DifferencedJacobian(context::rhs, pattern);
    }
    for (int i = 0; i < y.length; i++) {
      scratch[i] = context.magnitude(i, y[i]);
    }
    differences.evaluate(t, y, slope, scratch, values);
    differences.mendKinks(t, y, slope, scratch, values, suspected);
    if (hasMass) {
      differences.refine(t, y, slope, scratch, values);
    }
  }

  void byTime(double t, double[] y, double[] slope, double h, double[] out) {
    if (!autonomous && exactByTime != null) {
      exactByTime.evaluate(context.clamp(t), y, out);
      if (Vectors.firstNotFinite(out) < 0) {
        return;
      }
    }
    if (autonomous) {
      Arrays.fill(out, 0);
    } else {
      differenceInTime(context, t, y, slope, h, out, scratch);
    }
  }

  static void differenceInTime(
      RunContext context,
      double t,
      double[] y,
      double[] slope,
      double h,
      double[] out,
      double[] scratch) {
    double step = (t + Math.copySign(Math.max(Math.abs(h) * TIME_STEP, Math.ulp(t)), h)) - t;
    if (Math.abs(2 * step) > Math.abs(h)) {
      Arrays.fill(out, 0);
      return;
    }
    context.rhs(t + step, y, out);
    if (Arrays.equals(out, slope)) {
      Arrays.fill(out, 0);
      return;
    }
    // One-sided and of second order.
    context.rhs(t + 2 * step, y, scratch);
    for (int i = 0; i < out.length; i++) {
      out[i] = (4 * (out[i] - slope[i]) - (scratch[i] - slope[i])) / (2 * step);
    }
  }
}
