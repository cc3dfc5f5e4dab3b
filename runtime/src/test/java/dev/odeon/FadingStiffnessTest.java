package dev.odeon;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.odeon.method.Method;
import dev.odeon.system.OdeSystem;
import dev.odeon.system.VectorField;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** A fast term holds the first variable until t = 1, and then lets go without notice. */
class FadingStiffnessTest {
  private static final double RATE = 1e9;

  static Stream<Method> methods() {
    return Stream.concat(
        contactMethods(),
        Stream.of(
            Methods.shampine43(),
            Methods.kapsRentrop43(),
            Methods.eulsim(),
            Methods.metan(),
            Methods.simp(),
            Methods.lobattoIIIC(4)));
  }

  static Stream<Method> contactMethods() {
    return Stream.of(
        Methods.automatic(),
        Methods.rodas5P(),
        Methods.rodas4(),
        Methods.rosenbrock23(),
        Methods.radau5(),
        Methods.bdf(),
        Methods.radauIIA(5));
  }

  private static void assertEndsAt(double exact, Method method, VectorField rhs, double... start) {
    for (double tolerance : new double[] {1e-3, 1e-6}) {
      for (Output output : List.of(Output.dense(), Output.finalState())) {
        double[] end =
            Solver.of(OdeSystem.of(start.length, rhs))
                .method(method)
                .output(output)
                .relativeTolerance(tolerance)
                .absoluteTolerance(tolerance)
                .solve(start, 0, 3)
                .finalState();
        assertThat(end[0]).as("at %s", tolerance).isCloseTo(exact, within(100 * tolerance));
      }
    }
  }

  @ParameterizedTest
  @MethodSource("methods")
  void releasesAVariableAtRest(Method method) {
    assertEndsAt(Math.exp(-2), method, (t, y, dy) -> dy[0] = t < 1 ? RATE * (1 - y[0]) : -y[0], 1);
  }

  @ParameterizedTest
  @MethodSource("methods")
  void releasesAMovingVariable(Method method) {
    VectorField rhs =
        (t, y, dy) -> dy[0] = t < 1 ? RATE * (Math.cos(t) - y[0]) - Math.sin(t) : -y[0];
    assertEndsAt(Math.cos(1) * Math.exp(-2), method, rhs, 1);
  }

  @ParameterizedTest
  @MethodSource("methods")
  void followsStiffnessThatFadesSmoothly(Method method) {
    VectorField rhs = (t, y, dy) -> dy[0] = t < 1 ? RATE * (1 - t) * (1 - t) * (1 - y[0]) : 1 - t;
    assertEndsAt(-1, method, rhs, 1);
  }

  @ParameterizedTest
  @MethodSource("methods")
  void opensAClutch(Method method) {
    VectorField rhs =
        (t, y, dy) -> {
          dy[0] = 1 + (t < 1 ? RATE * (y[1] - y[0]) : 0);
          dy[1] = -dy[0];
        };
    assertEndsAt(3, method, rhs, 1, 1);
  }

  /** Euler's rule never evaluates {@code f} at the end of a step. */
  @Test
  void eulsimSeesASwitchInItsLastSubstep() {
    for (double time = 1; time < 2; time += 0.125) {
      double release = time;
      double[] end =
          Solver.of(OdeSystem.of(1, (t, y, dy) -> dy[0] = t < release ? 1e3 * (1 - y[0]) : -y[0]))
              .method(Methods.eulsim())
              .output(Output.finalState())
              .solve(new double[] {1}, 0, 3)
              .finalState();
      assertThat(end[0]).isCloseTo(Math.exp(release - 3), within(1e-7));
    }
  }

  /** The fault needs a step that ends, or is predicted to end, just beside the kink. */
  @ParameterizedTest
  @ValueSource(strings = {"radau5", "bdf", "eulsim"})
  void leavesWallsOfAnyStiffness(String method) {
    Random random = new Random(2);
    for (int run = 0; run < 300; run++) {
      double rate = Math.pow(10, 3 + 5 * random.nextDouble());
      double tolerance = Math.pow(10, -3 - 3 * random.nextDouble());
      double[] end =
          Solver.of(OdeSystem.of(1, (t, y, dy) -> dy[0] = 1 - t - rate * Math.max(0, y[0] - 1)))
              .method(Methods.byName(method))
              .relativeTolerance(tolerance)
              .absoluteTolerance(tolerance)
              .solve(new double[] {1}, 0, 3)
              .finalState();
      assertThat(end[0]).as("rate %s", rate).isCloseTo(-1, within(100 * tolerance));
    }
  }

  /**
   * A step that misses the release ends at {@code (1 - t) / rate} below the wall. These rates put
   * that just within the increment of a differenced Jacobian, or of a half or a quarter of it.
   */
  @ParameterizedTest
  @ValueSource(
      strings = {
        "rodas5P",
        "rodas4",
        "rosenbrock23",
        "shampine43",
        "kapsRentrop43",
        "eulsim",
        "metan",
        "simp"
      })
  void aDifferenceThatBarelyReachesTheWallHidesNothing(String method) {
    double increment = Math.sqrt(Math.ulp(1.0));
    for (double multiple : new double[] {0.25, 0.5, 1, 2, 4}) {
      for (double share = 0.99; share < 1.01; share += 0.001) {
        double rate = 2 / (multiple * share * increment);
        assertEndsAt(
            -1,
            Methods.byName(method),
            (t, y, dy) -> dy[0] = 1 - t - rate * Math.max(0, y[0] - 1),
            1 + 1 / rate);
      }
    }
  }

  /**
   * Here the forward difference leads out of the contact, and may lose a few percent to the kink.
   */
  @ParameterizedTest
  @ValueSource(strings = {"rodas4", "kapsRentrop43"})
  void leavesAFloorInEitherDirectionOfTime(String method) {
    Random random = new Random(3);
    for (int run = 0; run < 3000; run++) {
      double rate = Math.pow(10, 6 + 2 * random.nextDouble());
      double tolerance = Math.pow(10, -6 - 2 * random.nextDouble());
      double sign = run % 2 == 0 ? 1 : -1;
      VectorField rhs = (t, y, dy) -> dy[0] = t + sign * (rate * Math.max(0, 1 - y[0]) - 1);
      double[] end =
          Solver.of(OdeSystem.of(1, rhs))
              .method(Methods.byName(method))
              .output(Output.finalState())
              .relativeTolerance(tolerance)
              .absoluteTolerance(tolerance)
              .solve(new double[] {1 - 1 / rate}, 0, 3 * sign)
              .finalState();
      assertThat(end[0]).as("rate %s", rate).isCloseTo(3, within(1000 * tolerance));
    }
  }

  /** The variable rests nearer to the kink than the increment of a differenced Jacobian. */
  @ParameterizedTest
  @MethodSource("contactMethods")
  void leavesAStiffWall(Method method) {
    assertEndsAt(-1, method, (t, y, dy) -> dy[0] = 1 - t - RATE * Math.max(0, y[0] - 1), 1);
  }
}
