package dev.odeon.internal.explicit;

import dev.odeon.internal.support.Coefficients;
import dev.odeon.internal.support.KernelTable;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * The coefficients of an explicit Runge-Kutta method. Stages count from 0, and row {@code i} of
 * {@code a} has {@code i} entries. Nobody changes the arrays.
 *
 * @param errorPower the power of {@code h} that the error estimate behaves like; 0 without one
 * @param errors the weights of each error estimate
 */
@SuppressWarnings("ArrayRecordComponent")
record Tableau(
    String name,
    int order,
    double[] c,
    double[][] a,
    double[] b,
    int errorPower,
    double[][] errors,
    Estimates estimates,
    @Nullable DenseFormula dense) {

  /** How several error estimates make one. */
  enum Estimates {
    LARGEST,
    /** {@code e0² / sqrt(e0² + 0.01 e1²)}, as in Dormand-Prince 8(5,3). */
    BLENDED
  }

  static Tableau of(String name, int order, double[] c, double[][] a, double[] b) {
    return new Tableau(name, order, c, a, b, 0, new double[0][], Estimates.LARGEST, null);
  }

  static Tableau parse(String name, int order, String c, String a, String b) {
    return of(name, order, Coefficients.vector(c), Coefficients.matrix(a), Coefficients.vector(b));
  }

  Tableau withErrors(int power, String weights, Estimates rule) {
    return withErrors(power, Coefficients.matrix(weights), rule);
  }

  Tableau withErrors(int power, double[][] weights, Estimates rule) {
    return new Tableau(name, order, c, a, b, power, weights, rule, dense);
  }

  Tableau withDenseOutput(DenseFormula formula) {
    return new Tableau(name, order, c, a, b, errorPower, errors, estimates, formula);
  }

  int stages() {
    return b.length;
  }

  boolean isPair() {
    return errors.length > 0;
  }

  /** Returns whether the last stage is the slope at the end of the step ("first same as last"). */
  boolean endsWithSlope() {
    int last = stages() - 1;
    return c[last] == 1 && b[last] == 0 && Arrays.equals(a[last], 0, last, b, 0, last);
  }

  KernelTable kernelTable() {
    return isPair()
        ? new KernelTable.ExplicitPair(
            c, a, b, errors, estimates == Estimates.BLENDED, endsWithSlope())
        : new KernelTable.Explicit(c, a, b);
  }
}
