package dev.odeon;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.odeon.IntegrationException.Reason;
import dev.odeon.system.Trigger;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Intervals, breakpoints and singular times, with every method. Values are closed forms. */
class TimeEdgeCasesTest {
  @ParameterizedTest
  @MethodSource(Trial.ALL)
  void modelIsNeverCalledOutsideTheInterval(Trial trial) {
    double[][] intervals = {{0, 1e-4}, {1e-4, 0}, {0.1, 0.7}, {-0.3, -1e-20}, {1e6, 1e6 + 0.1}};
    for (double[] ends : intervals) {
      double[] seen = {ends[0], ends[0]};
      var solution =
          trial
              .solver(
                  Trial.particle(
                      (t, x) -> {
                        seen[0] = Math.min(seen[0], t);
                        seen[1] = Math.max(seen[1], t);
                        return 4 * x;
                      }))
              .event(Trigger.onZero("mid", (t, y) -> 2 * t - ends[0] - ends[1]).then((t, y) -> {}))
              .solve(new double[] {1, 2}, ends[0], ends[1]);
      assertThat(solution.finalState()[0])
          .isCloseTo(Math.exp(2 * (ends[1] - ends[0])), within(5 * trial.error()));
      if (trial.method().staysWithinStep()) {
        assertThat(seen[0]).isGreaterThanOrEqualTo(Math.min(ends[0], ends[1]));
        assertThat(seen[1]).isLessThanOrEqualTo(Math.max(ends[0], ends[1]));
      }
    }
  }

  @ParameterizedTest
  @MethodSource(Trial.ALL)
  void outputComesInTheOrderOfABackwardRun(Trial trial) {
    var solution =
        trial
            .withStep(trial.integral(t -> 1), 0.3)
            .output(Output.at(1, 0.5, 0))
            .solve(trial.state(1), 1, 0);
    assertThat(solution.times()).containsExactly(1, 0.5, 0);
    assertThat(solution.values(0)).containsExactly(new double[] {1, 0.5, 0}, within(1e-12));
  }

  @ParameterizedTest
  @MethodSource(Trial.FIXED)
  void roundingAddsNoSliverOfAStep(Trial trial) {
    double[][] cases = {
      {0, 1, 0.1, 10}, {1, 0, 0.1, 10}, {0, 0.3, 0.1, 3}, {1e6, 1e6 + 0.7, 0.1, 7},
      {0, 1, 0.3, 4}, {-50, 0, 0.01, 5000}, {0, 1, 5, 1}, {0, 7e-200, 1e-200, 7}
    };
    for (double[] row : cases) {
      var solver = trial.integral(t -> 1).stepSize(row[2]);
      for (Output output : List.of(Output.steps(), Output.finalState())) {
        var solution = solver.output(output).solve(trial.state(0), row[0], row[1]);
        assertThat(solution.statistics().steps()).isEqualTo((long) row[3]);
        assertThat(solution.finalTime()).isEqualTo(row[1]);
        assertThat(solution.finalState()[0]).isCloseTo(row[1] - row[0], withinPercentage(1e-7));
      }
    }
  }

  @ParameterizedTest
  @MethodSource(Trial.ALL)
  void emptyIntervalGivesTheInitialState(Trial trial) {
    var solver = trial.solver(Trial.particle((t, x) -> -x));
    for (double from : new double[] {0, 1, -1e9}) {
      for (double to : new double[] {from, Math.nextUp(from), Math.nextDown(from)}) {
        var solution = solver.solve(new double[] {1, 2}, from, to);
        assertThat(solution.finalTime()).isEqualTo(to);
        assertThat(solution.finalState()).containsExactly(1, 2);
        assertThat(solution.at(to)).containsExactly(1, 2);
      }
    }
  }

  @ParameterizedTest
  @MethodSource(Trial.ALL)
  void runGoesOnAfterAnAdvanceOfAFewDoubles(Trial trial) {
    var run = trial.solver(Trial.particle((t, x) -> -x)).start(new double[] {1, 0}, 0);
    run.advanceTo(1e-300);
    run.advanceTo(1);
    for (int doubles = 1; doubles <= 9; doubles++) {
      run.advanceTo(run.time() + doubles * Math.ulp(1.0));
    }
    run.advanceTo(2);
    assertThat(run.value(0)).isCloseTo(Math.cos(2), within(trial.error()));
  }

  @ParameterizedTest
  @MethodSource(Trial.ADAPTIVE)
  void stepBelowTheResolutionOfTimeIsSolvedOrNamed(Trial trial) {
    var solution = trial.scalar((t, y) -> 1e50 / y).trySolve(new double[] {1e6}, 1, 2);
    if (solution.status() == Status.REACHED) {
      assertThat(solution.finalState()[0]).isCloseTo(1.41421356e25, withinPercentage(1e-3));
    } else {
      assertThat(solution.failure().orElseThrow()).hasMessageContaining("resolution of t");
    }
  }

  @ParameterizedTest
  @MethodSource(Trial.FIXED)
  void fixedStepBelowTheResolutionOfTimeIsNamed(Trial trial) {
    var solution = trial.integral(t -> 1).stepSize(1e-9).trySolve(trial.state(0), 1e9, 1e9 + 1);
    assertThat(Trial.reason(solution)).isEqualTo(Reason.STEP_TOO_SMALL);
  }

  /** One linear solve a step, with no error control, passes a pole with finite values. */
  static Stream<Trial> thatMeetAPole() {
    return Trial.general().filter(trial -> !trial.name().startsWith("linearlyImplicit"));
  }

  @ParameterizedTest
  @MethodSource("thatMeetAPole")
  void blowUpIsNeverASuccess(Trial trial) {
    for (double sign : new double[] {1, -1}) {
      var solution = trial.scalar((t, y) -> sign * y * y).trySolve(new double[] {1}, 0, 2 * sign);
      assertThat(solution.status()).isEqualTo(Status.FAILED);
      assertThat(solution.finalTime())
          .isCloseTo(sign, within(trial.method().isAdaptive() ? 1e-4 : 0.03));
      assertThat(solution.at(sign / 2)[0]).isCloseTo(2, within(10 * trial.error()));
      assertThat(solution.finalState()[0]).isFinite();
    }
  }

  @ParameterizedTest
  @MethodSource(Trial.GENERAL)
  void shortPulseBetweenBreakpointsIsNotMissed(Trial trial) {
    double exact = Math.exp(-2) + 20 * (Math.exp(-0.95) - Math.exp(-1));
    List<DoubleUnaryOperator> pulses =
        List.of(t -> t > 1 && t < 1.05 ? 20 : 0, t -> t >= 1 && t <= 1.05 ? 20 : 0);
    for (DoubleUnaryOperator pulse : pulses) {
      var solver = trial.scalar((t, y) -> pulse.applyAsDouble(t) - y).breakpoints(1.05, 1, 7);
      var solution = solver.solve(new double[] {1}, 0, 2);
      assertThat(solution.finalState()[0]).isCloseTo(exact, within(trial.error()));
      assertThat(solution.times()).contains(1, 1.05);
      assertThat(solver.solve(new double[] {exact}, 2, 0).finalState()[0])
          .isCloseTo(1, within(10 * trial.error()));
    }
  }

  @ParameterizedTest
  @MethodSource(Trial.ALL)
  void modelIsNotCalledAtABreakpointNorAcrossIt(Trial trial) {
    var run =
        trial
            .integral(t -> t == 0 || t == 1 ? Double.NaN : t > 0 && t < 1 ? 1 : -2)
            .breakpoints(0, 1)
            .start(trial.state(0), 0);
    if (trial.method().staysWithinStep()) {
      run.advanceTo(1);
      assertThat(run.value(0)).isCloseTo(1, within(1e-12));
      run.advanceTo(2);
      assertThat(run.value(0)).isCloseTo(-1, within(1e-12));
      run.advanceTo(-1);
      assertThat(run.value(0)).isCloseTo(2, within(1e-12));
    }
  }

  @ParameterizedTest
  @MethodSource(Trial.ALL)
  void changedInputLeavesNoStaleStageOrHistory(Trial trial) {
    for (boolean declared : new boolean[] {true, false}) {
      double[] p = {1};
      var system = trial.quadrature(t -> p[0]);
      var run = trial.solver(declared ? system.inputs(p) : system).start(trial.state(0), 0);
      run.advanceTo(1);
      p[0] = -1;
      if (!declared) {
        run.restart();
      }
      run.advanceTo(2);
      assertThat(run.value(0)).isCloseTo(0, within(1e-12));
      run.advanceTo(3);
      assertThat(run.statistics().restarts()).isEqualTo(1);
    }
  }

  @ParameterizedTest
  @MethodSource(Trial.ALL)
  void infiniteEndNeedsSomethingThatStops(Trial trial) {
    var solver = trial.integral(t -> 1);
    assertThatIllegalArgumentException()
        .isThrownBy(() -> solver.solve(trial.state(0), 0, Double.POSITIVE_INFINITY))
        .withMessageContaining("to is Infinity");
    var stopping = solver.event(Trigger.onZero("far", (t, y) -> y[0] + 3).stop()).maxSteps(5000);
    assertThat(stopping.solve(trial.state(0), 0, Double.NEGATIVE_INFINITY).finalTime())
        .isCloseTo(-3, within(1e-11));
    assertThat(stopping.trySolve(trial.state(0), 0, Double.POSITIVE_INFINITY).status())
        .isEqualTo(Status.FAILED);
  }
}
