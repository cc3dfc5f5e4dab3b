package dev.odeon.examples.boundary;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.odeon.Solver;
import dev.odeon.annotations.Ode;
import dev.odeon.annotations.Rhs;
import dev.odeon.boundary.Shooting;
import dev.odeon.examples.models.Arenstorf;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ClosedOrbitTest {
  @Ode
  record Wave(double stiffness, double lambda) {
    record State(double y, double slope) {}

    @Rhs
    State derivative(State s) {
      return new State(s.slope, -lambda / stiffness * s.y);
    }
  }

  /** The values are those of Hairer, Nørsett and Wanner's problem AREN. */
  @ParameterizedTest
  @CsvSource({"-2, 17, 64", "-2.002, 17.1, 4", "-2.0016, 17.06, 2", "-2.0016, 17.06, 8"})
  void findsThePublishedSpeedAndPeriod(double speed, double period, int segments) {
    var orbit = ClosedOrbit.find(new Arenstorf.State(0.994, 0, 0, speed), period, segments);
    assertThat(orbit.finalTime()).isCloseTo(17.0652165601579625588917206249, within(1e-8));
    assertThat(orbit.initialState().vy()).isCloseTo(-2.00158510637908252240537862224, within(1e-8));
  }

  @Test
  void componentsOfARecordMayBeUnknown() {
    var solution =
        Shooting.of(Solver.of(new WaveOde(new Wave(1, 3))).relativeTolerance(1e-11))
            .unknowns("lambda", "stiffness")
            .conditions((a, b, p) -> new double[] {a.y(), a.slope() - 1, b.y(), p[0] + p[1] - 10})
            .solve(new Wave.State(0, 1), 0, Math.PI);
    assertThat(solution.parameter("lambda")).isCloseTo(8, within(1e-8));
    assertThat(solution.parameter("stiffness")).isCloseTo(2, within(1e-8));
  }
}
