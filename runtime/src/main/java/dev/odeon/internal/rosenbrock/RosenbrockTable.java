package dev.odeon.internal.rosenbrock;

import dev.odeon.internal.support.Combination;
import dev.odeon.internal.support.KernelTable;
import dev.odeon.method.Interpolant;
import java.util.Arrays;

/** A method's coefficients, in the forms that its steppers use. Shared by all runs. */
final class RosenbrockTable {
  /** The mass matrices with which a method keeps its order. */
  enum Mass {
    REGULAR,
    ANY
  }

  final String name;
  final int order;
  final int errorPower;
  final Mass mass;
  final KernelTable.Rosenbrock coefficients;
  final String key;
  final int stages;

  /** Of the right-hand side in one attempt. */
  final int evaluations;

  final Combination[] points;
  final Combination[] couplings;
  final Combination result;
  final Combination error;

  /** The terms of the {@link Interpolant}. */
  final Combination[] terms;

  /** Whether the terms need a further stage, at the end of the step and coupled to no other. */
  final boolean interpolatesWithEndStage;

  /** The multiple of an algebraic variable's error at the start that enters the estimate. */
  final double offsetInEstimate;

  /** The last stage that evaluates the right-hand side at the latest time. */
  final int latest;

  /** Whether that stage's point is the one before plus its stage, at the same time. */
  final boolean endsWithCorrection;

  private final boolean[] repeatsPoint;

  /** Takes the rows {@code K} of the dense output {@code y + θ Δ + θ (1 - θ) Σ θ^m K[m]}. */
  RosenbrockTable(
      String name,
      int order,
      int embeddedOrder,
      Mass mass,
      KernelTable.Rosenbrock coefficients,
      double[][] dense) {
    this.name = name;
    this.order = order;
    this.errorPower = Math.min(order, embeddedOrder) + 1;
    this.mass = mass;
    this.coefficients = coefficients;
    key = coefficients.key();
    stages = coefficients.c().length;
    points = Combination.ofRows(coefficients.a());
    couplings = Combination.ofRows(coefficients.coupling());
    result = new Combination(coefficients.b());
    error = new Combination(coefficients.error());
    terms = Combination.ofRows(centred(dense));
    interpolatesWithEndStage = dense[0].length > stages;
    repeatsPoint = new boolean[stages];
    int count = 1;
    for (int i = 1; i < stages; i++) {
      repeatsPoint[i] =
          coefficients.c()[i] == coefficients.c()[i - 1]
              && Arrays.equals(coefficients.a()[i], Arrays.copyOf(coefficients.a()[i - 1], i));
      count += repeatsPoint[i] ? 0 : 1;
    }
    evaluations = count;
    latest = coefficients.latestStage();
    double[] corrected = Arrays.copyOf(coefficients.a()[latest - 1], latest);
    corrected[latest - 1] = 1;
    endsWithCorrection =
        coefficients.c()[latest] == coefficients.c()[latest - 1]
            && Arrays.equals(coefficients.a()[latest], corrected);
    offsetInEstimate = offsetInEstimate(coefficients);
  }

  /** For {@code 0 = y} from {@code y = 1}, each stage cancels the value at its own point. */
  private static double offsetInEstimate(KernelTable.Rosenbrock coefficients) {
    double[] u = new double[coefficients.c().length];
    double estimate = 0;
    for (int i = 0; i < u.length; i++) {
      u[i] = -1;
      for (int j = 0; j < i; j++) {
        u[i] -= coefficients.a()[i][j] * u[j];
      }
      estimate += coefficients.error()[i] * u[i];
    }
    return estimate;
  }

  /** Returns whether a stage evaluates the right-hand side where the one before did. */
  boolean repeatsPoint(int stage) {
    return repeatsPoint[stage];
  }

  /** Turns powers of θ into powers of s = 2θ - 1, by Horner's scheme with θ = (s + 1) / 2. */
  private static double[][] centred(double[][] dense) {
    double[][] terms = new double[dense.length][dense[0].length];
    for (int j = 0; j < dense[0].length; j++) {
      for (int power = dense.length - 1; power >= 0; power--) {
        for (int m = dense.length - 1; m > 0; m--) {
          terms[m][j] = (terms[m][j] + terms[m - 1][j]) / 2;
        }
        terms[0][j] = terms[0][j] / 2 + dense[power][j];
      }
    }
    return terms;
  }
}
