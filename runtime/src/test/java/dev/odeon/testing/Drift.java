package dev.odeon.testing;

import dev.odeon.Integrator;
import java.util.function.ToDoubleFunction;

/** Measures how well a run keeps a quantity. */
public final class Drift {
  private Drift() {}

  /** Takes steps, and returns the largest change of the quantity from its value before them. */
  public static double over(
      int steps, Integrator<double[]> run, ToDoubleFunction<double[]> quantity) {
    double[] y = run.state();
    double initial = quantity.applyAsDouble(y);
    double largest = 0;
    for (int step = 0; step < steps; step++) {
      run.step();
      run.copyState(y);
      largest = Math.max(largest, Math.abs(quantity.applyAsDouble(y) - initial));
    }
    return largest;
  }
}
