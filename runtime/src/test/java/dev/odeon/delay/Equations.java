package dev.odeon.delay;

import dev.odeon.Solution;
import dev.odeon.Solver;
import java.util.function.DoubleUnaryOperator;

/** Delay equations with known solutions. */
final class Equations {
  private Equations() {}

  /** Returns {@code y' = -y(t - tau)}. */
  static DelaySystem<double[]> decay(double tau) {
    return DelaySystem.of(1, new double[] {tau}, (t, y, past, dy) -> dy[0] = -past[0][0]);
  }

  /** Returns a solver for {@link #decay} with a constant history. */
  static Solver<double[]> decayFrom(double history, double tau) {
    return Solver.of(decay(tau).withConstantHistory(new double[] {history}));
  }

  /**
   * Returns the piecewise polynomial with which {@link #decay} answers a jump from 0 to 1 at t = 0.
   * With a history of 1 its solution is this one, a delay later.
   */
  static double response(double t, double tau) {
    double sum = 0;
    double factorial = 1;
    for (int k = 0; k * tau <= t && k < 60; k++) {
      sum += Math.pow(k * tau - t, k) / factorial;
      factorial *= k + 1;
    }
    return sum;
  }

  /**
   * Returns a solver whose solution is the sine, whatever the gains on the present and the past.
   */
  static Solver<double[]> sine(double tau, double presentGain, double pastGain) {
    DelayField rhs =
        (t, y, past, dy) ->
            dy[0] =
                Math.cos(t)
                    + presentGain * (y[0] - Math.sin(t))
                    + pastGain * (past[0][0] - Math.sin(t - tau));
    return Solver.of(
        DelaySystem.of(1, new double[] {tau}, rhs).withHistory((t, y) -> y[0] = Math.sin(t)));
  }

  /** Returns the largest error of the first variable's dense output. */
  static double error(Solution<double[]> solution, DoubleUnaryOperator exact) {
    double largest = 0;
    for (double t = solution.finalTime(); t > solution.initialTime(); t -= 0.0371) {
      largest = Math.max(largest, Math.abs(solution.at(t)[0] - exact.applyAsDouble(t)));
    }
    return largest;
  }
}
