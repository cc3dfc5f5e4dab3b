package dev.odeon;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.odeon.IntegrationException.Reason;
import dev.odeon.system.ConstantMatrix;
import dev.odeon.system.OdeSystem;
import dev.odeon.system.Trigger;
import dev.odeon.system.Trigger.Location;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Directions, guards, locations and actions. Most tests follow x = cos t. */
class EventOptionsTest {
  private static final double[] START = {1, 0};
  private static final double QUARTER = Math.PI / 2;
  private static final Trigger AXIS = Trigger.onZero("axis", (t, y) -> y[0]);

  private final Solver<double[]> oscillator =
      Solver.of(Trial.particle((t, x) -> -x).build()).method(Methods.dormandPrince853());

  private static double[] quarters(double... counts) {
    return Arrays.stream(counts).map(count -> count * QUARTER).toArray();
  }

  private void assertFires(Trigger trigger, double to, double... times) {
    assertThat(Trial.times(oscillator.event(trigger).solve(START, 0, to)))
        .containsExactly(times, within(1e-7));
  }

  @Test
  void directionIsThatOfIncreasingTime() {
    assertFires(AXIS, 9, quarters(1, 3, 5));
    assertFires(AXIS.falling(), 9, quarters(1, 5));
    assertFires(AXIS.rising(), 9, quarters(3));
    assertFires(AXIS.rising(), -9, quarters(-1, -5));
    assertFires(Trigger.onTrue("left", (t, y) -> y[0] < 0), 9, quarters(1, 5));
    assertFires(Trigger.onTrue("left", (t, y) -> y[0] < 0), -9, quarters(-3));
  }

  @ParameterizedTest
  @ValueSource(doubles = {5, 1, 0.01})
  void straightFlightFindsBothEdgesOfASmallDisc(double radius) {
    double halfChord = radius * Math.sqrt(0.75);
    Solver<double[]> flight =
        Solver.of(OdeSystem.of(1, (t, y, dy) -> dy[0] = 1))
            .event(Trigger.onZero("disc", (t, y) -> Math.hypot(y[0] - 500, radius / 2) - radius));
    for (int i = 0; i < 100; i++) {
      double start = -1.7 * i;
      double centre = 500 - start;
      assertThat(Trial.times(flight.solve(new double[] {start}, 0, 1000)))
          .containsExactly(new double[] {centre - halfChord, centre + halfChord}, within(1e-9));
      assertThat(Trial.times(flight.solve(new double[] {start + 1000}, 1000, 0)))
          .containsExactly(new double[] {centre + halfChord, centre - halfChord}, within(1e-9));
    }
  }

  @Test
  void guardAndCountChooseAmongCrossings() {
    assertFires(AXIS.onlyIf((t, y) -> t > 2).stopAfter(2), 99, quarters(3, 5));
    var run = oscillator.event(AXIS.stopAfter(2)).start(START, 0);
    assertThat(run.lastEvent()).isEmpty();
    for (int quarter = 3; quarter < 20; quarter += 4) {
      assertThat(run.advanceTo(99)).isEqualTo(Status.STOPPED);
      assertThat(run.time()).isCloseTo(quarter * QUARTER, within(1e-6));
      assertThat(run.lastEvent().orElseThrow().time()).isEqualTo(run.time());
    }
    assertThat(run.eventCount()).isEqualTo(10);
  }

  @Test
  void runThatTurnsRoundOnAnEventDoesNotFireItAgain() {
    var run = oscillator.event(AXIS.stop()).start(START, 0);
    run.advanceTo(9);
    run.advanceTo(-9);
    assertThat(run.time()).isCloseTo(-QUARTER, within(1e-7));
  }

  @Test
  void callerMayPlayTheActionAfterAStop() {
    var run = oscillator.event(AXIS.stop()).start(START, 0);
    for (int quarter = 1; quarter < 9; quarter += 2) {
      run.advanceTo(99);
      assertThat(run.time()).isCloseTo(quarter * QUARTER, within(1e-6));
      run.setValue(1, -run.value(1));
    }
  }

  @Test
  void failureJustAfterABounceDoesNotRepeatIt() {
    boolean[] armed = {false};
    var run =
        oscillator
            .event(AXIS.then((t, y) -> y[1] = -y[1]).stop())
            .onStep(step -> assertThat(armed[0]).isFalse())
            .start(START, 0);
    run.advanceTo(9);
    armed[0] = true;
    assertThatThrownBy(() -> run.advanceTo(9)).isInstanceOf(AssertionError.class);
    armed[0] = false;
    run.advanceTo(9);
    assertThat(run.time()).isCloseTo(3 * QUARTER, within(1e-7));
    assertThat(run.eventCount()).isEqualTo(2);
  }

  @Test
  void coarseLocationsUseTheEndsOfTheStep() {
    var solver = oscillator.method(Methods.rungeKutta4()).stepSize(0.1);
    double secant = 1.5 + 0.1 * Math.cos(1.5) / (Math.cos(1.5) - Math.cos(1.6));
    Map.of(Location.STEP_BEGIN, 1.5, Location.STEP_END, 1.6, Location.LINEAR, secant)
        .forEach(
            (location, time) -> {
              var solution = solver.event(AXIS.locatedBy(location).stop()).solve(START, 0, 9);
              assertThat(solution.finalTime()).isCloseTo(time, within(3e-6));
              assertThat(solution.finalState()[0]).isCloseTo(Math.cos(time), within(3e-6));
            });
  }

  @ParameterizedTest
  @MethodSource(Trial.ALL)
  void everyLocationFiresOnceACrossing(Trial trial) {
    var solver = trial.withStep(trial.solver(Trial.particle((t, x) -> -x)), 0.02).maxStep(0.5);
    for (Location location : Location.values()) {
      Trigger located = AXIS.locatedBy(location);
      for (Trigger trigger : List.of(located, located.then((t, y) -> {}))) {
        assertThat(Trial.times(solver.relativeTolerance(1e-5).event(trigger).solve(START, 0, 9)))
            .as("%s", location)
            .containsExactly(quarters(1, 3, 5), within(0.5));
      }
    }
  }

  @ParameterizedTest
  @EnumSource(Location.class)
  void noLocationLetsABallThrough(Location location) {
    var solution =
        Trial.of("rungeKutta4")
            .solver(Trial.particle((t, x) -> -9.8))
            .stepSize(0.01)
            .event(AXIS.locatedBy(location).then((t, y) -> y[1] *= -0.5))
            .trySolve(START, 0, 3);
    assertThat(Trial.reason(solution)).isEqualTo(Reason.EVENTS_PILED_UP);
    assertThat(solution.events().size()).isGreaterThan(3);
    assertThat(Arrays.stream(solution.values(0)).min().orElseThrow()).isGreaterThan(-0.05);
  }

  @Test
  void ballComesToRestByAMode() {
    double[] gravity = {9.8};
    var solution =
        Solver.of(Trial.particle((t, x) -> -gravity[0]).inputs(gravity).build())
            .event(
                AXIS.falling()
                    .then(
                        (t, y) -> {
                          y[1] = y[1] < -0.01 ? -y[1] / 2 : 0;
                          gravity[0] = y[1] == 0 ? 0 : 9.8;
                        }))
            .event(Trigger.onZero("trapdoor", (t, y) -> t - 3).then((t, y) -> gravity[0] = 2))
            .solve(START, 0, 4);
    assertThat(solution.at(2.9)[0]).isCloseTo(0, within(1e-15));
    assertThat(solution.finalState()[0]).isCloseTo(-1, within(1e-9));
  }

  @Test
  void stepsThatAreExactAndHugeStillPlaceAnEvent() {
    var solver =
        Solver.of(Trial.particle((t, x) -> -2).build())
            .method(Methods.doubleStep(Methods.implicitMidpoint()))
            .event(AXIS.stop());
    assertThat(solver.solve(START, 0, 99).finalTime()).isCloseTo(1, within(1e-7));
  }

  @Test
  void grazeFarShorterThanAStepIsFound() {
    var solver = Trial.of("rungeKutta4").integral(t -> 1).stepSize(1);
    var parabola = Trigger.onZero("graze", (t, y) -> Math.pow(y[0] - 0.3, 2) - 1e-14);
    assertThat(Trial.times(solver.event(parabola).solve(new double[1], 0, 1)))
        .containsExactly(new double[] {0.3 - 1e-7, 0.3 + 1e-7}, within(1e-14));
    // No parabola fits a corner, so this one needs the rate.
    var corner =
        Trigger.onZero("graze", (t, y) -> Math.abs(y[0] - 0.3) - 1e-12)
            .withRate((t, y) -> Math.signum(y[0] - 0.3));
    assertThat(Trial.times(solver.event(corner).solve(new double[1], 0, 1)))
        .containsExactly(new double[] {0.3 - 1e-12, 0.3 + 1e-12}, within(1e-15));
  }

  @ParameterizedTest
  @MethodSource(Trial.ADAPTIVE)
  void periodicEventIsFollowedThoughTheStateNeverChanges(Trial trial) {
    var solver = trial.integral(t -> 0).event(Trigger.onZero("tick", (t, y) -> Math.sin(t)));
    assertThat(solver.solve(trial.state(1), 0, 1000).events()).hasSize(318);
  }

  @ParameterizedTest
  @MethodSource(Trial.FIXED)
  void recordingDoesNotDisturbAFixedStepRun(Trial trial) {
    var solver = trial.solver(Trial.particle((t, x) -> -Math.sin(x))).stepSize(0.05);
    var watched = solver.event(AXIS).solve(START, 0, 20);
    assertThat(watched.events()).hasSizeGreaterThanOrEqualTo(5);
    assertThat(watched.finalState())
        .containsExactly(solver.output(Output.finalState()).solve(START, 0, 20).finalState());
  }

  @Test
  void functionThatIsNaNIsNamedUnlessTheRunStopsFirst() {
    var solver = oscillator.event(Trigger.onZero("root", (t, y) -> Math.sqrt(y[0]) - 0.1));
    var failed = solver.trySolve(START, 0, 9);
    assertThat(failed.failure().orElseThrow()).hasMessageContaining("'root' is NaN");
    assertThat(failed.events()).allMatch(event -> event.time() <= failed.finalTime());
    var stopped = solver.event(Trigger.onZero("near", (t, y) -> y[0] - 1e-3).stop());
    assertThat(Trial.times(stopped.solve(START, 0, 9)))
        .containsExactly(new double[] {Math.acos(0.01), Math.acos(1e-3)}, within(1e-7));
  }

  @Test
  void actionThatFailsLeavesTheStateBeforeIt() {
    var solution = oscillator.event(AXIS.then((t, y) -> y[1] = Double.NaN)).trySolve(START, 0, 9);
    assertThat(solution.failure().orElseThrow()).hasMessageContaining("'axis' made v NaN");
    assertThat(solution.finalState()).containsExactly(new double[] {0, -1}, within(1e-7));
  }

  static Stream<Trial> forAlgebraicEquations() {
    return Stream.of("automatic", "rodas5P", "rodas4", "radau5", "eulsim").map(Trial::of);
  }

  @ParameterizedTest
  @MethodSource("forAlgebraicEquations")
  void algebraicVariableFollowsAJump(Trial trial) {
    var system =
        OdeSystem.builder(
                2,
                (t, y, dy) -> {
                  dy[0] = -2 * y[0];
                  dy[1] = y[0] * y[0] - y[1];
                })
            .massMatrix(ConstantMatrix.diagonal(2, 0));
    var solution =
        trial
            .solver(system)
            .event(
                Trigger.onZero("low", (t, y) -> y[1] - 0.25).then((t, y) -> y[0] = 1).stopAfter(3))
            .solve(new double[] {1, 0.7}, 0, 9);
    double half = Math.log(2);
    assertThat(solution.at(0)).containsExactly(new double[] {1, 1}, within(1e-9));
    assertThat(Trial.times(solution))
        .containsExactly(new double[] {half, 2 * half, 3 * half}, within(1e-6));
    assertThat(solution.finalState()).containsExactly(new double[] {1, 1}, within(1e-9));
    assertThatIllegalArgumentException()
        .isThrownBy(() -> Trial.of("tsitouras54").solver(system).start(START, 0))
        .withMessageContaining("mass matrix");
  }
}
