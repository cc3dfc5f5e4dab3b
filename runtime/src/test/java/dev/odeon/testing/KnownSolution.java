package dev.odeon.testing;

import dev.odeon.system.OdeSystem;
import dev.odeon.system.Partition;
import dev.odeon.system.VectorField;
import java.util.function.DoubleFunction;
import java.util.function.Function;

/**
 * A smooth problem with a closed-form solution, for measuring orders.
 *
 * @param observedSystem makes the system, which passes the arguments and the result of each
 *     evaluation to an observer; the observer may spoil the result
 */
public record KnownSolution(
    Function<VectorField, OdeSystem<double[]>> observedSystem,
    DoubleFunction<double[]> exact,
    double from,
    double to) {

  private static final double ECCENTRICITY = 0.3;

  /** Returns one for a system that is only its right-hand side. */
  public static KnownSolution of(
      VectorField rhs, DoubleFunction<double[]> exact, double from, double to) {
    int n = exact.apply(from).length;
    return new KnownSolution(observer -> OdeSystem.of(n, observed(rhs, observer)), exact, from, to);
  }

  /**
   * Returns Fehlberg's problem, {@code y = (exp(sin t²), exp(cos t²))}, with its exact derivatives.
   * It is nonlinear, coupled and time-dependent, so it leaves no order condition untested.
   */
  public static KnownSolution general() {
    VectorField rhs =
        (t, y, dy) -> {
          dy[0] = 2 * t * y[0] * Math.log(y[1]);
          dy[1] = -2 * t * y[1] * Math.log(y[0]);
        };
    VectorField jacobian =
        (t, y, entries) -> {
          entries[0] = 2 * t * Math.log(y[1]);
          entries[1] = 2 * t * y[0] / y[1];
          entries[2] = -2 * t * y[1] / y[0];
          entries[3] = -2 * t * Math.log(y[0]);
        };
    return new KnownSolution(
        observer ->
            OdeSystem.builder(2, observed(rhs, observer))
                .jacobian(jacobian)
                .timeDerivative((t, y, out) -> rhs.evaluate(1, y, out))
                .build(),
        t -> new double[] {Math.exp(Math.sin(t * t)), Math.exp(Math.cos(t * t))},
        0.5,
        2.5);
  }

  /**
   * Returns a Kepler orbit {@code (x, y, px, py)}, with a partition of quadratic kinetic energy.
   */
  public static KnownSolution kepler() {
    VectorField rhs = dev.odeon.problems.Problems.KEPLER::rhs;
    return new KnownSolution(
        observer -> {
          VectorField field = observed(rhs, observer);
          Partition partition =
              Partition.of(
                  new int[] {0, 1},
                  new int[] {2, 3},
                  rhs,
                  field,
                  Partition.Structure.QUADRATIC_KINETIC);
          return OdeSystem.builder(4, field).autonomous().partition(partition).build();
        },
        KnownSolution::orbit,
        0.5,
        8.5);
  }

  /** Returns a field that shows each evaluation to an observer. */
  public static VectorField observed(VectorField field, VectorField observer) {
    return (t, y, out) -> {
      field.evaluate(t, y, out);
      observer.evaluate(t, y, out);
    };
  }

  public OdeSystem<double[]> system() {
    return observedSystem.apply((t, y, out) -> {});
  }

  public double[] initialState() {
    return exact.apply(from);
  }

  public KnownSolution between(double start, double end) {
    return new KnownSolution(observedSystem, exact, start, end);
  }

  public KnownSolution backward() {
    return between(to, from);
  }

  /** Returns the time at a fraction of the interval. */
  public double timeAt(double fraction) {
    return fraction == 1 ? to : from + fraction * (to - from);
  }

  /** Returns the largest difference between {@code y} and the solution at {@code t}. */
  public double error(double t, double[] y) {
    double[] expected = exact.apply(t);
    double largest = 0;
    for (int i = 0; i < y.length; i++) {
      largest = Math.max(largest, Math.abs(y[i] - expected[i]));
    }
    return largest;
  }

  private static double[] orbit(double t) {
    double anomaly = t;
    for (int iteration = 0; iteration < 8; iteration++) {
      anomaly -=
          (anomaly - ECCENTRICITY * Math.sin(anomaly) - t) / (1 - ECCENTRICITY * Math.cos(anomaly));
    }
    double cos = Math.cos(anomaly);
    double sin = Math.sin(anomaly);
    double minorAxis = Math.sqrt(1 - ECCENTRICITY * ECCENTRICITY);
    double rate = 1 / (1 - ECCENTRICITY * cos);
    return new double[] {cos - ECCENTRICITY, minorAxis * sin, -sin * rate, minorAxis * cos * rate};
  }
}
