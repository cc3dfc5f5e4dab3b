package dev.odeon;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.odeon.method.Extrapolation;
import dev.odeon.method.Method;
import dev.odeon.system.OdeSystem;
import dev.odeon.system.VectorField;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Kinks and jumps at random places, which a method has to find from its own error estimate. */
class UndeclaredKinksTest {
  private static final int RUNS = 100;
  private static final double TOLERANCE = 1e-7;

  /** Crossing a kink costs every method some digits, but a missed one costs all. */
  private static final double ALLOWED = 1000 * TOLERANCE;

  static Stream<Method> methods() {
    return Stream.of(
        Methods.bulirschStoer(),
        Methods.difex(),
        Methods.eulex(),
        Methods.eulsim(),
        Methods.extrapolation(Extrapolation.Scheme.LINEARLY_IMPLICIT_EULER),
        Methods.explicitRungeKutta());
  }

  private static void assertEndsAt(double exact, Method method, VectorField rhs, double... start) {
    Integrator<double[]> run =
        Solver.of(OdeSystem.of(start.length, rhs))
            .method(method)
            .relativeTolerance(TOLERANCE)
            .absoluteTolerance(TOLERANCE)
            .start(start, 0);
    run.advanceTo(3);
    assertThat(run.value(0)).isCloseTo(exact, within(ALLOWED * (1 + Math.abs(exact))));
  }

  @ParameterizedTest
  @MethodSource("methods")
  void slidesAlongAWallAndLeavesIt(Method method) {
    Random random = new Random(1);
    for (int run = 0; run < RUNS; run++) {
      double release = random.nextDouble(1, 2);
      double rate = Math.pow(10, random.nextDouble(2, 3.5));
      assertEndsAt(
          1 - (Math.pow(3 - release, 2) - 1 / (rate * rate)) / 2,
          method,
          (t, y, dy) -> dy[0] = release - t - rate * Math.max(0, y[0] - 1),
          1 + release / rate);
    }
  }

  @ParameterizedTest
  @MethodSource("methods")
  void bouncesOffASpring(Method method) {
    Random random = new Random(2);
    for (int run = 0; run < RUNS; run++) {
      double height = random.nextDouble(0.5, 1);
      double stiffness = Math.pow(10, random.nextDouble(2, 7));
      VectorField rhs =
          (t, y, dy) -> {
            dy[0] = y[1];
            dy[1] = -stiffness * Math.min(0, y[0]);
          };
      assertEndsAt(3 - height - Math.PI / Math.sqrt(stiffness), method, rhs, height, -1);
    }
  }

  @ParameterizedTest
  @MethodSource("methods")
  void crossesAKinkInTime(Method method) {
    Random random = new Random(3);
    for (int run = 0; run < RUNS; run++) {
      double kink = random.nextDouble(1, 2);
      assertEndsAt(
          Math.exp((kink * kink + Math.pow(3 - kink, 2)) / 2),
          method,
          (t, y, dy) -> dy[0] = Math.abs(t - kink) * y[0],
          1);
    }
  }
}
