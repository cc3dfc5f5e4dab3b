package dev.odeon.internal.driver;

import dev.odeon.ErrorNorm;
import dev.odeon.Scaling;
import dev.odeon.internal.support.Vectors;
import dev.odeon.method.Memory;
import dev.odeon.method.StepContext;
import dev.odeon.spi.Arithmetic;

/** One run's norm and scaling, with the sizes that the scaling remembers. */
final class Tolerances {
  private static final double[] NONE = {};
  private static final double STANDARD_FRACTION = 1e-3;
  private static final double ROOT_EPSILON = 1.5e-8;

  /** The absolute tolerances, then the relative one. */
  final double[] values;

  private final double relative;
  private final Scaling scaling;
  private final ErrorNorm norm;
  private final boolean usual;
  private final double fractionOfLargest;
  private final double[] state;
  private final double[] largest;

  /** The size below which a variable's tolerance doesn't fall, unless the scaling is mixed. */
  private final double[] remembered;

  private final double[] scratch;
  private final double[] otherScratch;

  /** Makes the tolerances of the run whose present state is always in {@code state}. */
  Tolerances(Settings settings, boolean stiff, double[] state) {
    int n = state.length;
    this.state = state;
    relative = settings.relativeTolerance;
    scaling = settings.scaling;
    norm = settings.norm;
    usual = scaling == Scaling.MIXED && norm == Norms.ROOT_MEAN_SQUARE;
    fractionOfLargest = scaling == Scaling.STANDARD && !stiff ? STANDARD_FRACTION : 1;
    values = new double[n + 1];
    for (int i = 0; i < n; i++) {
      values[i] = Math.max(settings.absoluteTolerance(i), Double.MIN_NORMAL);
    }
    values[n] = relative;
    largest = new double[n];
    remembered = scaling == Scaling.MIXED ? NONE : new double[n];
    scratch = usual ? NONE : new double[n];
    otherScratch = scaling == Scaling.ADVANCED ? new double[n] : NONE;
  }

  boolean remembers() {
    return scaling != Scaling.MIXED;
  }

  /** Forgets all sizes but the present ones. */
  void reset() {
    for (int i = 0; i < state.length; i++) {
      largest[i] = Math.abs(state[i]);
    }
    for (int i = 0; i < remembered.length; i++) {
      remembered[i] = fractionOfLargest * largest[i];
    }
  }

  /** Takes in a step that is about to be added to the state. */
  void follow(StepContext context, double end, double h, double[] increment) {
    double damping = scaling == Scaling.ADVANCED ? damping(context, end, h, increment) : 0;
    for (int i = 0; i < state.length; i++) {
      double size = Math.abs(state[i] + increment[i]);
      largest[i] = Math.max(largest[i], Math.max(size, Math.abs(state[i])));
      // The bound keeps a stretch of unstable motion from switching the error control off.
      remembered[i] =
          scaling == Scaling.ADVANCED
              ? Math.min(largest[i], Math.max(size, remembered[i] * damping))
              : fractionOfLargest * largest[i];
    }
  }

  /** Returns exp(mu h), with mu the scaled one-sided Lipschitz constant along the increment. */
  private double damping(StepContext context, double end, double h, double[] increment) {
    Vectors.addScaled(state, 1, increment, scratch);
    context.rhs(end, scratch, otherScratch);
    context.rhs(end, state, scratch);
    double product = 0;
    double square = 0;
    for (int i = 0; i < state.length; i++) {
      double weight = weight(i, state[i], increment[i]);
      double scaled = increment[i] / weight;
      product += (otherScratch[i] - scratch[i]) / weight * scaled;
      square += scaled * scaled;
    }
    double damping = Math.exp(h * product / square);
    return Double.isFinite(damping) ? damping : 1;
  }

  private double weight(int i, double y, double increment) {
    if (scaling == Scaling.MIXED) {
      return Arithmetic.weight(values[i], relative, y, increment);
    }
    double size = Math.max(remembered[i], Math.max(Math.abs(y), Math.abs(y + increment)));
    return scaling == Scaling.LARGEST
        ? values[i] + relative * size
        : Math.max(values[i], relative * size);
  }

  void weights(double[] y, double[] increment, double[] weights) {
    for (int i = 0; i < state.length; i++) {
      weights[i] = weight(i, y[i], increment[i]);
    }
  }

  double errorNorm(double[] error, double[] y, double[] increment) {
    if (!usual) {
      weights(y, increment, scratch);
      return norm(error, scratch);
    }
    double sum = 0;
    for (int i = 0; i < state.length; i++) {
      double scaled = error[i] / Arithmetic.weight(values[i], relative, y[i], increment[i]);
      sum += scaled * scaled;
    }
    return Math.sqrt(sum / state.length);
  }

  double norm(double[] vector, double[] weights) {
    double sum = 0;
    if (usual) {
      for (int i = 0; i < state.length; i++) {
        double scaled = vector[i] / weights[i];
        sum += scaled * scaled;
      }
      return Math.sqrt(sum / state.length);
    }
    for (int i = 0; i < state.length; i++) {
      scratch[i] = vector[i] / weights[i];
      sum += Math.abs(scratch[i]);
    }
    // A user's norm need not pass on NaN, on which the steppers rely.
    return Double.isFinite(sum) ? Math.abs(norm.of(scratch)) : sum;
  }

  /**
   * Returns the size of which a difference takes the square root of epsilon. Near zero it must stay
   * large enough to survive rounding against what the variable has been or the tolerances expect of
   * it, and small enough not to swamp a variable that is tiny by nature.
   */
  double magnitude(int i, double value) {
    largest[i] = Math.max(largest[i], Math.abs(state[i]));
    double expected = values[i] / Math.max(relative, ROOT_EPSILON);
    double typical = Math.min(expected, Math.max(largest[i], 1e-3 * expected));
    return Math.max(Math.abs(value), Math.max(typical, 1e-5 * largest[i]));
  }

  void keep(Memory memory) {
    memory.keep(largest);
    memory.keep(remembered);
  }
}
