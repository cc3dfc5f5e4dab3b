package dev.odeon.sensitivity;

import dev.odeon.ErrorNorm;
import dev.odeon.Scaling;
import dev.odeon.internal.driver.Settings;
import dev.odeon.method.StepContext;
import dev.odeon.spi.Arithmetic;

/**
 * The error control of the variational equations, after section 2.5 of Hohmann and Wulff (1992). A
 * derivative maps a change of its column's quantity to one of its row's variable, so it has that
 * variable's present tolerance, divided by the size of that quantity.
 *
 * <p>To this is added the relative tolerance of the derivative itself. Without it, one that
 * outgrows its variable, as in chaos, would be held to less than its own rounding error.
 */
final class Scales {
  /** The error of a differenced product, relative to the size of its row's variable. */
  private static final double NOISE = 1e-12;

  private final Settings settings;
  private final int n;
  private final double relative;
  private final boolean usual;
  private final double[] initialSizes;
  private final double[] inverseColumnSizes;
  private final double[] absolute;

  /** The part of a row's tolerance that follows its variable, as of the last use. */
  private final double[] rows;

  private final double[] scratch;
  private final double[] block;

  Scales(Settings settings, Columns columns, double[] start) {
    this.settings = settings;
    n = start.length;
    double asked = settings.relativeTolerance();
    relative = Math.max(asked, columns.tightest);
    usual = settings.scaling() == Scaling.MIXED && settings.norm() == ErrorNorm.rootMeanSquare();
    double largest = 0;
    for (double value : start) {
      largest = Math.max(largest, Math.abs(value));
    }
    initialSizes = new double[n];
    for (int i = 0; i < n; i++) {
      // A zero shows no size, and a tiny absolute tolerance would switch its column's control off.
      double size = start[i] != 0 ? Math.abs(start[i]) : largest;
      size = Math.max(size, settings.absoluteTolerance(i) / asked);
      initialSizes[i] = usable(size);
    }
    inverseColumnSizes = new double[columns.count];
    absolute = new double[columns.size()];
    for (int i = 0; i < n; i++) {
      absolute[i] = settings.absoluteTolerance(i);
    }
    for (int j = 0; j < columns.count; j++) {
      double size = j < columns.initial ? initialSizes[j] : Math.abs(columns.parameterValue(j));
      inverseColumnSizes[j] = 1 / usable(size);
      for (int i = 0; i < n; i++) {
        double noise = columns.differenced ? NOISE * initialSizes[i] : 0;
        double row = absolute[i] > 0 ? absolute[i] : Math.ulp(initialSizes[i]);
        absolute[columns.start(j) + i] = Math.max(row, noise) * inverseColumnSizes[j];
      }
    }
    rows = new double[n];
    block = new double[n];
    scratch = new double[usual ? 0 : absolute.length];
  }

  private static double usable(double size) {
    return size > 1e-150 && size < Double.POSITIVE_INFINITY ? size : 1;
  }

  double[] absoluteTolerances() {
    return absolute;
  }

  /** Returns the size of a variable, for differences. */
  double size(int i, double value) {
    return Math.max(Math.abs(value), initialSizes[i]);
  }

  /** Writes each variable's tolerance, from those that the run's own scaling gives. */
  void weights(StepContext run, double[] z, double[] increment, double[] weights) {
    run.weights(z, increment, weights);
    double loosening = relative / settings.relativeTolerance();
    for (int j = 0, k = n; j < inverseColumnSizes.length; j++) {
      for (int i = 0; i < n; i++, k++) {
        double sized =
            (weights[i] - absolute[i]) * inverseColumnSizes[j] + weights[k] - absolute[k];
        weights[k] = absolute[k] + loosening * sized;
      }
    }
  }

  /** Returns the scaled Frobenius norm; with another norm, that of the worst column. */
  double norm(StepContext run, double[] vector, double[] weights) {
    if (settings.norm() == ErrorNorm.rootMeanSquare()) {
      return run.norm(vector, weights);
    }
    double worst = 0;
    for (int start = 0; start < vector.length; start += n) {
      double sum = 0;
      for (int i = 0; i < n; i++) {
        block[i] = vector[start + i] / weights[start + i];
        sum += Math.abs(block[i]);
      }
      worst = Math.max(worst, Double.isFinite(sum) ? Math.abs(settings.norm().of(block)) : sum);
    }
    return worst;
  }

  double errorNorm(StepContext run, double[] error, double[] z, double[] increment) {
    if (!usual) {
      weights(run, z, increment, scratch);
      return norm(run, error, scratch);
    }
    double sum = 0;
    for (int i = 0; i < n; i++) {
      rows[i] = Arithmetic.weight(0, relative, z[i], increment[i]);
      double scaled =
          error[i]
              / Arithmetic.weight(
                  absolute[i] + Double.MIN_NORMAL,
                  settings.relativeTolerance(),
                  z[i],
                  increment[i]);
      sum += scaled * scaled;
    }
    for (int j = 0, k = n; j < inverseColumnSizes.length; j++) {
      for (int i = 0; i < n; i++, k++) {
        double floor = absolute[k] + rows[i] * inverseColumnSizes[j];
        double scaled = error[k] / Arithmetic.weight(floor, relative, z[k], increment[k]);
        sum += scaled * scaled;
      }
    }
    return Math.sqrt(sum / error.length);
  }
}
