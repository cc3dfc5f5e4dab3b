package dev.odeon;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.odeon.system.OdeSystem;
import dev.odeon.system.Trigger;
import dev.odeon.system.VectorField;
import java.util.function.DoubleBinaryOperator;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The event times that Sofroniou and Knapp print, each to the digits printed. */
class PublishedEventsTest {
  private static final double FOREVER = Double.POSITIVE_INFINITY;

  /** The methods of which six digits can be asked. */
  static Stream<Trial> accurate() {
    return Trial.adaptive().filter(trial -> trial.order() > 3);
  }

  private static Solver<double[]> solver(Trial trial, int dimension, VectorField f) {
    return Solver.of(OdeSystem.of(dimension, f))
        .method(trial.method())
        .relativeTolerance(1e-10)
        .absoluteTolerance(1e-12);
  }

  private static VectorField secondOrder(DoubleBinaryOperator acceleration) {
    return (t, y, dy) -> {
      dy[0] = y[1];
      dy[1] = acceleration.applyAsDouble(y[0], y[1]);
    };
  }

  @ParameterizedTest
  @MethodSource("accurate")
  void pendulum(Trial trial) {
    var solver = solver(trial, 2, secondOrder((x, v) -> -Math.sin(x)));
    var lowest = solver.event(Trigger.onZero("lowest", (t, y) -> y[0]).stop());
    assertThat(lowest.solve(new double[] {1, 0}, 0, 10).finalTime())
        .isCloseTo(1.67499, within(5e-6));
    var period = solver.event(Trigger.onZero("period", (t, y) -> y[1]).falling().stop());
    assertThat(period.solve(new double[] {3, 0}, 0, FOREVER).finalTime())
        .isCloseTo(16.1555, within(5e-5));
  }

  @ParameterizedTest
  @MethodSource("accurate")
  void fallingBody(Trial trial) {
    var solver =
        solver(trial, 2, secondOrder((x, v) -> v * v - 1))
            .event(Trigger.onZero("ground", (t, y) -> y[0]).stop());
    assertThat(solver.solve(new double[] {1, 0}, 0, FOREVER).finalTime())
        .isCloseTo(1.65745, within(5e-6));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"automatic", "rodas5P", "rodas4", "radau5", "bdf", "metan", "simp", "eulsim"})
  void periodOfVanDerPol(String name) {
    var solver =
        solver(Trial.of(name), 2, secondOrder((x, v) -> 1000 * (1 - x * x) * v - x))
            .event(Trigger.onZero("period", (t, y) -> y[1]).falling().stop());
    assertThat(solver.solve(new double[] {2, 0}, 0, 3000).finalTime())
        .isCloseTo(1614.29, within(5e-3));
  }

  @ParameterizedTest
  @MethodSource("accurate")
  void returnOfTheThreeBodyOrbit(Trial trial) {
    double mu = 1 / 82.45;
    double nu = 1 - mu;
    VectorField f =
        (t, y, dy) -> {
          double earth = nu / Math.pow(Math.hypot(y[0] + mu, y[1]), 3);
          double moon = mu / Math.pow(Math.hypot(y[0] - nu, y[1]), 3);
          dy[0] = y[2];
          dy[1] = y[3];
          dy[2] = 2 * y[3] + y[0] - earth * (y[0] + mu) - moon * (y[0] - nu);
          dy[3] = -2 * y[2] + y[1] - (earth + moon) * y[1];
        };
    Trigger distance = Trigger.onZero("extreme", (t, y) -> y[2] * (y[0] - 1.2) + y[3] * y[1]);
    var solution =
        solver(trial, 4, f)
            .event(distance.rising().stop())
            .event(distance.falling())
            .solve(new double[] {1.2, 0, 0, -1.04935750983031990726}, 0, FOREVER);
    // The orbit is symmetric, so it is farthest at half its period.
    assertThat(Trial.times(solution))
        .containsExactly(new double[] {6.19217 / 2, 6.19217}, within(5e-6));
  }

  @ParameterizedTest
  @MethodSource("accurate")
  void discontinuity(Trial trial) {
    var solver =
        solver(trial, 1, (t, y, dy) -> dy[0] = t * t + 2 * y[0] * y[0])
            .event(
                Trigger.onZero("circle", (t, y) -> Math.hypot(t + 0.05, y[0] + 0.15) - 1)
                    .rising()
                    .stop());
    assertThat(solver.solve(new double[] {0.3}, 0, 1).finalTime())
        .isCloseTo(0.623418, within(5e-7));
  }

  @ParameterizedTest
  @MethodSource("accurate")
  void turningPointsOfTheDrivenPendulum(Trial trial) {
    VectorField f =
        (t, y, dy) -> {
          dy[0] = y[1];
          dy[1] = 0.1 * (Math.cos(t) - y[1]) - Math.sin(y[0]);
        };
    var solution =
        solver(trial, 2, f)
            .event(Trigger.onZero("turn", (t, y) -> y[1]).rising())
            .solve(new double[] {1, 0}, 0, 50);
    double[] times = {3.55407, 10.4762, 17.1857, 23.7723, 30.2805, 36.7217, 43.1012, 49.4282};
    double[] angles = {
      -0.879336, -0.832217, -0.874939, -0.915352, -0.927186, -0.910817, -0.877708, -0.841083
    };
    assertThat(Trial.times(solution)).containsExactly(times, within(5e-5));
    assertThat(solution.events().stream().mapToDouble(event -> event.value(0)).toArray())
        .containsExactly(angles, within(1e-6));
  }
}
