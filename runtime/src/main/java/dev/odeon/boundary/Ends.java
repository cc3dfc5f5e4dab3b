package dev.odeon.boundary;

import dev.odeon.internal.support.AdaptiveDifference;
import dev.odeon.internal.support.Require;
import dev.odeon.internal.support.Vectors;
import dev.odeon.system.OdeSystem;
import java.util.Arrays;
import java.util.function.UnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.ejml.data.DMatrixRMaj;

/** The boundary conditions, as a function of the vector that {@link Segments#ends} gives. */
final class Ends<S> {
  private final OdeSystem<S> system;
  private final int n;
  private final UnaryOperator<double[]> function;

  Ends(OdeSystem<S> system, Shooting.Conditions<S> conditions, int parameters) {
    this.system = system;
    n = system.dimension();
    function =
        ends ->
            Require.present(
                    "the value of conditions",
                    conditions.residuals(
                        system.unpack(Arrays.copyOf(ends, n)),
                        system.unpack(Arrays.copyOfRange(ends, n, 2 * n)),
                        Arrays.copyOfRange(ends, 2 * n, 2 * n + parameters)))
                .clone();
  }

  private Ends(OdeSystem<S> system, UnaryOperator<double[]> function) {
    this.system = system;
    this.n = system.dimension();
    this.function = function;
  }

  /** Adds that the orbit closes and, if nothing else fixes its start, the plane of the guess. */
  Ends<S> closed(double[] guess) {
    double[] start = Arrays.copyOf(guess, n);
    double[] normal = new double[n];
    system.rhs(0, start, normal);
    requireAutonomous(start, normal, guess[guess.length - 1]);
    if (system.massMatrix().isPresent()) {
      // With M y' = f, the plane whose normal is the transpose of M times f is crossed at an angle.
      double[] force = normal.clone();
      Arrays.setAll(normal, j -> Vectors.dot(force, massColumn(j)));
    }
    boolean needsPlane = residuals(guess).length == 0;
    return new Ends<>(
        system,
        ends -> {
          DoubleStream gap = IntStream.range(0, n).mapToDouble(i -> ends[n + i] - ends[i]);
          double offPlane =
              IntStream.range(0, n).mapToDouble(i -> normal[i] * (ends[i] - start[i])).sum();
          return DoubleStream.concat(
                  gap, needsPlane ? DoubleStream.of(offPlane) : Arrays.stream(residuals(ends)))
              .toArray();
        });
  }

  private double[] massColumn(int j) {
    double[] unit = new double[n];
    double[] column = new double[n];
    unit[j] = 1;
    system.massMatrix().orElseThrow().multiply(unit, column);
    return column;
  }

  /** A system made of lambdas need not have declared it. */
  private void requireAutonomous(double[] y, double[] slope, double period) {
    double[] later = new double[n];
    for (int k = 1; k <= 16 && !system.isAutonomous(); k++) {
      system.rhs(period * Math.sqrt(k / 17.0), y, later);
      Require.that(
          IntStream.range(0, n).noneMatch(i -> Math.abs(later[i] - slope[i]) > 0),
          "periodicOrbit needs a system that doesn't depend on t; a forced one has the period of"
              + " its forcing, so use solve with conditions that make the ends equal");
    }
  }

  double[] residuals(double[] ends) {
    return function.apply(ends);
  }

  /** Returns the derivatives by the unknowns, each of which is measured in units of its size. */
  DMatrixRMaj scaledJacobian(double[] ends, double[] sizes, int rows) {
    var difference = new AdaptiveDifference(rows);
    var jacobian = new DMatrixRMaj(rows, ends.length);
    double[] column = new double[rows];
    for (int j = 0; j < ends.length; j++) {
      int varied = j;
      difference.differentiate(
          (offset, out) -> {
            double[] moved = ends.clone();
            moved[varied] += offset * sizes[varied];
            Vectors.copy(residuals(moved), out);
          },
          AdaptiveDifference.RELATIVE_STEP,
          column);
      for (int i = 0; i < rows; i++) {
        jacobian.set(i, j, column[i]);
      }
    }
    return jacobian;
  }
}
