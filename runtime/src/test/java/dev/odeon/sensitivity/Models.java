package dev.odeon.sensitivity;

import dev.odeon.Solver;
import dev.odeon.system.ConservedQuantity;
import dev.odeon.system.ConstantMatrix;
import dev.odeon.system.OdeSystem;
import dev.odeon.system.Partition;
import dev.odeon.system.SystemBuilder;
import dev.odeon.system.VectorField;

/** Systems with parameters and known derivatives. */
final class Models {
  static final double RATE = 1.3;
  static final double START = 0.7;

  private Models() {}

  static <S> Solver<S> tight(OdeSystem<S> system) {
    return Solver.of(system).relativeTolerance(1e-12).absoluteTolerance(1e-12);
  }

  /** {@code y' = -k t y²}, so that {@code y = y0 / (1 + k y0 t² / 2)}. */
  static SystemBuilder riccati(boolean exactJacobian) {
    double[] k = {RATE};
    SystemBuilder builder =
        OdeSystem.builder(1, (t, y, dy) -> dy[0] = -k[0] * t * y[0] * y[0]).parameters(k, "k");
    return exactJacobian ? builder.jacobian((t, y, j) -> j[0] = -2 * k[0] * t * y[0]) : builder;
  }

  static double riccatiByStart(double t) {
    return Math.pow(1 + RATE * START * t * t / 2, -2);
  }

  static double riccatiByRate(double t) {
    return -START * START * t * t / 2 * riccatiByStart(t);
  }

  /** {@code q'' = -w² q}, with a partition and its energy. */
  static SystemBuilder oscillator(double[] w) {
    VectorField rhs =
        (t, y, dy) -> {
          dy[0] = y[1];
          dy[1] = -w[0] * w[0] * y[0];
        };
    return OdeSystem.builder(2, rhs)
        .names("q", "p")
        .autonomous()
        .parameters(w, "w")
        .invariant(
            ConservedQuantity.of("energy", (t, y) -> y[1] * y[1] + w[0] * w[0] * y[0] * y[0]))
        .partition(
            Partition.of(
                new int[] {0}, new int[] {1}, rhs, rhs, Partition.Structure.QUADRATIC_KINETIC));
  }

  /** Robertson's kinetics, as three rates or with the conservation law in place of the third. */
  static OdeSystem<double[]> robertson(double[] k, boolean algebraic) {
    SystemBuilder builder =
        OdeSystem.builder(
                3,
                (t, y, dy) -> {
                  dy[0] = -k[0] * y[0] + k[2] * y[1] * y[2];
                  dy[1] = -dy[0] - k[1] * y[1] * y[1];
                  dy[2] = algebraic ? y[0] + y[1] + y[2] - 1 : k[1] * y[1] * y[1];
                })
            .autonomous()
            .parameters(k, "k1", "k2", "k3");
    return (algebraic ? builder.massMatrix(ConstantMatrix.diagonal(1, 1, 0)) : builder).build();
  }
}
