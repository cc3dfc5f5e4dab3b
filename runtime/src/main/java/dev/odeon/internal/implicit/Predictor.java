package dev.odeon.internal.implicit;

import dev.odeon.internal.support.Vectors;
import dev.odeon.method.Memory;
import java.util.Arrays;

/**
 * First guesses for the stages, by extrapolating the polynomial of the step before. A variable gets
 * one only if it would have helped in that step; otherwise it starts from no change. Extrapolating
 * a stiff component that rings could lead Newton's iteration to a spurious solution.
 */
final class Predictor {
  /** Further modes would add more rounding error than they take away. */
  private static final int MAX_MODES = 12;

  private static final double MAX_RATIO = 5;

  private final ImplicitTable table;
  private final double[][] modes;
  private final double[][] guesses;
  private final double[] trust;
  private final double[] atStage;
  private final double[] sizes;
  private double lastStep = Double.NaN;
  private boolean guessed;

  Predictor(ImplicitTable table, int dimension) {
    this.table = table;
    modes = new double[Math.min(table.stages, MAX_MODES)][dimension];
    guesses = new double[table.stages][dimension];
    trust = new double[dimension];
    atStage = new double[modes.length];
    sizes = new double[dimension];
  }

  /** Writes the first guess for a step, and returns whether it may be other than zero. */
  boolean guess(double h, double[][] unknowns) {
    double ratio = h / lastStep;
    guessed = Math.abs(ratio) <= MAX_RATIO;
    clear(unknowns);
    for (int j = table.first; guessed && j < table.end; j++) {
      StagePolynomial.legendre(1 + 2 * ratio * table.c[j], atStage);
      double[] guess = guesses[j];
      Arrays.fill(guess, 0);
      for (int k = 0; k < modes.length; k++) {
        double weight = ratio * table.b[j] * (atStage[k] + table.startShare[j]);
        Vectors.addScaled(guess, weight, modes[k], guess);
      }
      double[] unknown = unknowns[j];
      for (int i = 0; i < guess.length; i++) {
        unknown[i] = trust[i] * guess[i];
      }
    }
    return guessed;
  }

  static void clear(double[][] unknowns) {
    for (double[] unknown : unknowns) {
      Arrays.fill(unknown, 0);
    }
  }

  /** Takes a step's solution, to judge the last guess by and to make the next from. */
  void accept(double h, double[][] unknowns, double[][] stepModes) {
    Arrays.fill(trust, 0);
    if (guessed) {
      Arrays.fill(sizes, 0);
      for (int j = table.first; j < table.end; j++) {
        double[] guess = guesses[j];
        double[] unknown = unknowns[j];
        for (int i = 0; i < trust.length; i++) {
          trust[i] += Math.abs(unknown[i] - guess[i]);
          sizes[i] += Math.abs(unknown[i]);
        }
      }
      for (int i = 0; i < trust.length; i++) {
        trust[i] = trust[i] < 0.5 * sizes[i] ? 1 : 0;
      }
    }
    for (int k = 0; k < modes.length; k++) {
      Vectors.copy(stepModes[k], modes[k]);
    }
    lastStep = h;
  }

  void restart() {
    lastStep = Double.NaN;
  }

  void keep(Memory memory) {
    memory.keep(modes);
    memory.keep(trust);
    lastStep = memory.keep(lastStep);
  }
}
