package dev.odeon.sensitivity;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.within;

import dev.odeon.Methods;
import dev.odeon.system.ConstantMatrix;
import dev.odeon.system.OdeSystem;
import dev.odeon.system.SystemBuilder;
import dev.odeon.system.Trigger;
import dev.odeon.system.VectorField;
import java.util.Arrays;
import org.assertj.core.data.Offset;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class EventSensitivitiesTest {
  private static final Offset<Double> CLOSE = within(1e-8);
  private static final double[] DROP = {5, 0};

  /** Gravity, restitution and the height of the floor. From {@link #DROP}, it lands at t = 1. */
  private final double[] p = {10, 0.8, 0};

  private final Trigger floor = Trigger.onZero("floor", (t, y) -> y[0] - p[2]).falling();

  private SystemBuilder ball() {
    VectorField rhs =
        (t, y, dy) -> {
          dy[0] = y[1];
          dy[1] = -p[0];
        };
    return OdeSystem.builder(2, rhs).parameters(p, "g", "e", "floor");
  }

  private static SensitivitySolution<double[]> solve(SystemBuilder system, double to, double... y) {
    return Sensitivities.of(Models.tight(system.build())).solve(y, 0, to);
  }

  /** After the bounce at T = sqrt(2 (h - floor) / g), the speed is (1 + e) g T - g t. */
  @ParameterizedTest
  @ValueSource(strings = {"automatic", "rodas5P", "adams"})
  void bounceMovesWithTheStateAndEveryParameter(String method) {
    var system = ball().event(floor.then((t, y) -> y[1] *= -p[1])).build();
    var change =
        Sensitivities.of(Models.tight(system).method(Methods.byName(method))).solve(DROP, 0, 1.5);
    assertThat(change.toInitialState()[1]).containsExactly(new double[] {1.8, 1}, CLOSE);
    assertThat(change.toInitialState()[0][0]).isCloseTo(0.8 * 0.5 - 3 * 0.1, CLOSE);
    assertThat(change.toParameter("e")).containsExactly(new double[] {5, 10}, CLOSE);
    assertThat(change.toParameter("g")[1]).isCloseTo(0.9 - 1.5, CLOSE);
    assertThat(change.toParameter("floor")).containsExactly(new double[] {0.9, -1.8}, CLOSE);
    assertThat(change.toParameter("e", 0.5)).containsExactly(new double[] {0, 0}, CLOSE);
    assertThat(change.finalTimeToParameter("g")).isZero();
  }

  @Test
  void stopMovesTheFinalTime() {
    var change = solve(ball().event(floor.stop()), Double.POSITIVE_INFINITY, DROP);
    assertThat(change.finalTimeToInitialState()).containsExactly(new double[] {0.1, 0.1}, CLOSE);
    assertThat(change.finalTimeToParameter("g")).isCloseTo(-0.05, CLOSE);
    assertThat(change.toInitialState()[0]).containsExactly(new double[] {0, 0}, CLOSE);
    assertThat(change.toInitialState()[1]).containsExactly(new double[] {-1, 0}, CLOSE);
    assertThat(change.toParameter("floor")).containsExactly(new double[] {1, 1}, CLOSE);
    double end = change.solution().finalTime();
    assertThat(change.toInitialState(end)[0]).containsExactly(new double[] {1, 1}, CLOSE);
  }

  @Test
  void stopCountsAndTiesWithAnAction() {
    var system = ball().event(floor.then((t, y) -> y[1] *= -p[1])).event(floor.stopAfter(2));
    var change = solve(system, 10, DROP);
    // The second landing is at (1 + 2 e) T, and leaves a speed of e² g T.
    assertThat(change.finalTimeToParameter("e")).isCloseTo(2, CLOSE);
    assertThat(change.toParameter("e")).containsExactly(new double[] {0, 16}, CLOSE);
  }

  @Test
  void eventWithoutActionCarriesAJumpOfTheRightHandSide() {
    var system =
        OdeSystem.builder(1, (t, y, dy) -> dy[0] = y[0] < 1 ? 1 : 3)
            .jacobian((t, y, j) -> j[0] = 0)
            .event(Trigger.onZero("edge", (t, y) -> y[0] - 1));
    assertThat(solve(system, 2, 0.25).toInitialState()[0][0]).isCloseTo(3, CLOSE);
    assertThat(solve(system, -2, 1.5).toInitialState()[0][0]).isCloseTo(1.0 / 3, CLOSE);
  }

  @Test
  void actionMaySwitchAnInput() {
    double[] u = {1};
    var system =
        OdeSystem.builder(1, (t, y, dy) -> dy[0] = u[0])
            .parameters(u, "u")
            .event(Trigger.onZero("top", (t, y) -> y[0] - 1).then((t, y) -> u[0] = -u[0]));
    var change = solve(system, 2, 0.25);
    assertThat(change.toInitialState()[0][0]).isCloseTo(-1, CLOSE);
    assertThat(change.parameterNames()).isEmpty();
    assertThatIllegalArgumentException()
        .isThrownBy(() -> change.toParameter("u"))
        .withMessageContaining("'top'");
  }

  @Test
  void conditionOnTimeAloneMayAct() {
    var system =
        OdeSystem.builder(1, (t, y, dy) -> dy[0] = -y[0])
            .event(Trigger.onTrue("dose", (t, y) -> t > 1).then((t, y) -> y[0] *= y[0]));
    assertThat(solve(system, 2, 3).toInitialState()[0][0]).isCloseTo(6 * Math.exp(-3), CLOSE);
  }

  @Test
  void refusesEventsWhoseEffectHasNoDerivative() {
    assertRefused(ball().event(Trigger.onTrue("below", (t, y) -> y[0] < 0).stop()), "condition");
    assertRefused(ball().event(floor.stop().locatedBy(Trigger.Location.STEP_END)), "BRENT");
    assertRefused(ball().event(floor.stop()).massMatrix(ConstantMatrix.diagonal(1, 2)), "mass");
    assertRefused(ball().event(floor.then((t, y) -> p[0] = y[1])), "leaves a value");

    double[] hidden = {1};
    var undeclared =
        OdeSystem.builder(2, (t, y, dy) -> Arrays.fill(dy, -5 * hidden[0]))
            .event(floor.then((t, y) -> hidden[0] = 2 * hidden[0]));
    assertRefused(undeclared, "'floor'");
  }

  private static void assertRefused(SystemBuilder system, String reason) {
    assertThatIllegalArgumentException()
        .isThrownBy(() -> solve(system, 2, DROP))
        .withMessageContaining(reason);
  }
}
