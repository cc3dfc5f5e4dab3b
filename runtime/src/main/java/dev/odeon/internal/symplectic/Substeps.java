package dev.odeon.internal.symplectic;

import dev.odeon.internal.support.Require;
import dev.odeon.internal.support.Vectors;
import dev.odeon.method.Method;
import dev.odeon.method.StepContext;
import dev.odeon.method.Stepper;
import java.util.Arrays;

/** Sums the steps within a step in increment form, as kicks and drifts are summed. */
final class Substeps {
  /** The state that the substeps have reached. */
  final double[] point;

  /** The increment of one substep. */
  final double[] change;

  Substeps(int dimension) {
    point = new double[dimension];
    change = new double[dimension];
  }

  /** Returns a method if it can take steps of any size and direction from any state. */
  static Method oneStep(String name, Method method) {
    Require.that(
        !Require.present(name, method).isMultistep(),
        name
            + " must be a one-step method, but is "
            + method.name()
            + ", whose history would be lost at every stage");
    return method;
  }

  static boolean failed(double error) {
    return !(error < Double.POSITIVE_INFINITY);
  }

  /** Returns what an attempt without an error estimate returns. */
  static double outcome(double[] increment) {
    return Vectors.firstNotFinite(increment) < 0 ? 0 : Double.NaN;
  }

  /** Counts the evaluations of many steps, which may be more than an int holds. */
  static void count(StepContext context, int steps, int evaluationsPerStep) {
    for (long left = (long) steps * evaluationsPerStep; left > 0; left -= Integer.MAX_VALUE) {
      context.count((int) Math.min(left, Integer.MAX_VALUE), 0, 0);
    }
  }

  void begin(double[] y, double[] increment) {
    Vectors.copy(y, point);
    Arrays.fill(increment, 0);
  }

  /** Adds {@link #change}. */
  void add(double[] y, double[] increment) {
    for (int i = 0; i < point.length; i++) {
      double moved = increment[i] + change[i];
      point[i] = y[i] + moved;
      increment[i] = moved;
    }
  }

  /** Takes a step whatever its error, and returns 0 or the sign of its failure. */
  double take(Stepper stepper, double t, double h, double[] y, double[] increment) {
    double error = stepper.attempt(t, point, h, change);
    if (failed(error)) {
      stepper.restart();
      return error;
    }
    stepper.accept(h);
    add(y, increment);
    return 0;
  }
}
