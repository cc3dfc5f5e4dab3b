package dev.odeon;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.odeon.IntegrationException.Reason;
import dev.odeon.method.Method;
import dev.odeon.system.OdeSystem;
import dev.odeon.system.StateAction;
import dev.odeon.system.Trigger;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Events that have hurt users of other solvers, with every method. Values are closed forms. */
class EventEdgeCasesTest {
  private static final double G = 9.8;

  private static Trigger bounce(double floor, double restitution) {
    return Trigger.onZero("ground", (t, y) -> y[0] - floor).then((t, y) -> y[1] *= -restitution);
  }

  @ParameterizedTest
  @MethodSource(Trial.ALL)
  void zeroAtTheStartDoesNotFire(Trial trial) {
    var solver = trial.integral(t -> 1).event(Trigger.onZero("level", (t, y) -> y[0] - 15).stop());
    for (double end : new double[] {10, 2}) {
      var solution = solver.solve(trial.state(15), 6, end);
      assertThat(solution.events()).isEmpty();
      assertThat(solution.finalState()[0]).isCloseTo(9 + end, within(1e-11));
    }
  }

  @ParameterizedTest
  @MethodSource(Trial.ALL)
  void returnToTheZeroOfTheStartFires(Trial trial) {
    var solver =
        trial
            .solver(Trial.particle((t, x) -> -2))
            .event(Trigger.onZero("ground", (t, y) -> y[0]).stop());
    assertThat(solver.solve(new double[] {0, 1}, 0, 9).finalTime())
        .isCloseTo(1, within(trial.error()));
    if (trial.order() > 2 && !trial.method().isMultistep()) {
      // The whole flight lies in the first thousandth of the first step.
      var huge = trial.method().isAdaptive() ? solver.initialStep(1e4) : solver.stepSize(1e4);
      assertThat(huge.solve(new double[] {0, 1}, 0, 1e5).finalTime()).isCloseTo(1, within(1e-5));
    }
  }

  @ParameterizedTest
  @MethodSource(Trial.ALL)
  void resetAtTheEndFiresOnce(Trial trial) {
    for (double end : new double[] {1, -1}) {
      var solution =
          trial
              .withStep(trial.integral(t -> 1), 0.25)
              .event(Trigger.onZero("end", (t, y) -> t - end).then((t, y) -> y[0] = 7))
              .solve(trial.state(0), 0, end);
      assertThat(Trial.times(solution)).containsExactly(end);
      assertThat(solution.at(end)[0]).isCloseTo(end, within(1e-12));
      assertThat(solution.events().get(0).state()[0]).isCloseTo(end, within(1e-12));
      assertThat(solution.finalState()[0]).isEqualTo(7);
    }
  }

  @ParameterizedTest
  @MethodSource(Trial.ALL)
  void tiesFireInDeclarationOrder(Trial trial) {
    var solution =
        trial
            .solver(
                trial
                    .quadrature(t -> 1)
                    .event(Trigger.onZero("a", (t, y) -> t - 5).then((t, y) -> y[0] = 1)))
            .event(Trigger.onZero("b", (t, y) -> t - 5))
            .event(Trigger.onZero("c", (t, y) -> 5 - t).then((t, y) -> y[0] *= 3))
            .solve(trial.state(0), 0, 6);
    assertThat(Trial.names(solution)).containsExactly("a", "b", "c");
    assertThat(Trial.times(solution)).containsOnly(5);
    assertThat(solution.finalState()[0]).isCloseTo(4, within(1e-11));
  }

  @ParameterizedTest
  @MethodSource(Trial.ALL)
  void actionDoesNotHideAnEventThatOnlyRoundingPartsFromIt(Trial trial) {
    var solution =
        trial
            .integral(t -> 0.7)
            .event(Trigger.onZero("cube", (t, y) -> y[0] * y[0] * y[0] - 0.027))
            .event(Trigger.onZero("reset", (t, y) -> y[0] - 0.3).then((t, y) -> y[0] = 0))
            .event(Trigger.onZero("scaled", (t, y) -> 10 * y[0] / 3 - 1))
            .solve(trial.state(0), 0, 1);
    assertThat(Trial.names(solution))
        .containsExactly("cube", "reset", "scaled", "cube", "reset", "scaled");
  }

  @ParameterizedTest
  @MethodSource(Trial.ALL)
  void eventsAtNeighbouringDoublesEachFireOnce(Trial trial) {
    for (double middle : new double[] {0.5, 0.3, 1e6 + 0.5}) {
      double[] times = {Math.nextDown(middle), middle, Math.nextUp(middle)};
      var solver = trial.withStep(trial.integral(t -> 1), 0.25);
      for (double time : times) {
        solver = solver.event(Trigger.onZero("e", (t, y) -> t - time).then((t, y) -> y[0] = 0));
      }
      double from = Math.floor(middle);
      assertThat(Trial.times(solver.solve(trial.state(0), from, from + 1))).containsExactly(times);
      var back = solver.solve(trial.state(0), from + 1, from);
      assertThat(Trial.times(back)).containsExactly(times[2], times[1], times[0]);
      assertThat(back.finalState()[0]).isCloseTo(from - middle, within(1e-9));
    }
  }

  @ParameterizedTest
  @MethodSource(Trial.ALL)
  void jumpAcrossZeroIsNoCrossing(Trial trial) {
    var solution =
        trial
            .integral(t -> 0)
            .event(Trigger.onZero("set", (t, y) -> t - 1).then((t, y) -> y[0] = 1))
            .event(Trigger.onZero("down", (t, y) -> y[0]).then((t, y) -> y[0] = -1))
            .event(Trigger.onZero("up", (t, y) -> y[0]).then((t, y) -> y[0] = 1))
            .solve(trial.state(-1), 0, 2);
    assertThat(Trial.names(solution)).containsExactly("set");
    assertThat(solution.finalState()[0]).isEqualTo(1);
  }

  @ParameterizedTest
  @MethodSource(Trial.ALL)
  void allRootsOfACubicAreFoundInHugeSteps(Trial trial) {
    var solver =
        trial.integral(t -> 3 * t * t + 12 * t - 4).event(Trigger.onZero("y", (t, y) -> y[0]));
    var near = within(30 * trial.error());
    assertThat(Trial.times(solver.solve(trial.state(-120), -8, 4)))
        .containsExactly(new double[] {-6, -2, 2}, near);
    assertThat(Trial.times(solver.solve(trial.state(120), 4, -8)))
        .containsExactly(new double[] {2, -2, -6}, near);
  }

  @Test
  void threeRootsAreFoundInOneStep() {
    Trial trial = Trial.of("rungeKutta4");
    var solution =
        trial
            .integral(t -> 3 * t * t + 12 * t - 4)
            .stepSize(12)
            .event(Trigger.onZero("y", (t, y) -> y[0]))
            .solve(trial.state(-120), -8, 4);
    assertThat(solution.statistics().steps()).isEqualTo(1);
    assertThat(Trial.times(solution)).containsExactly(new double[] {-6, -2, 2}, within(1e-13));
  }

  @ParameterizedTest
  @MethodSource(Trial.ALL)
  void everyZeroOfAQuickeningSineIsFound(Trial trial) {
    var solver =
        (trial.needsPartition() ? trial.integral(Math::exp) : trial.scalar((t, y) -> y))
            .event(Trigger.onZero("whole", (t, y) -> Math.sin(Math.PI * y[0])));
    solver = trial.withStep(solver, trial.order() == 1 ? 5e-4 : 5e-3).output(Output.finalState());
    assertThat(solver.solve(trial.state(Math.exp(-1)), -1, 5).events()).hasSize(148);
    assertThat(solver.solve(trial.state(Math.exp(5)), 5, -1).events()).hasSize(148);
  }

  @ParameterizedTest
  @MethodSource(Trial.ALL)
  void bouncesPileUpAndTheBallNeverFallsThrough(Trial trial) {
    double impact = Math.sqrt(2 / G);

    for (double floor : new double[] {0, 1000}) {
      // Bounces may be lost once they are as low as a few tolerances, or last a few crude steps.
      double lowest = 3 * (floor == 0 ? 1e-9 : 1e-8);
      boolean crude = !trial.method().isAdaptive() && trial.order() <= 2;
      double resolution = crude ? 30 * Trial.STEP : 4 * Math.sqrt(2 * lowest / G);
      for (double restitution : new double[] {0.5, 0.01, 0}) {
        for (Trigger ground :
            List.of(bounce(floor, restitution), bounce(floor, restitution).falling())) {
          var solution =
              trial
                  .solver(Trial.particle((t, x) -> -G))
                  .relativeTolerance(floor == 0 ? 1e-8 : 1e-11)
                  .event(ground)
                  .trySolve(new double[] {floor + 1, 0}, 0, 2);
          assertThat(Trial.times(solution)[0]).isCloseTo(impact, within(trial.error()));
          assertThat(Arrays.stream(solution.values(0)).min().orElseThrow())
              .isGreaterThan(floor - 1e-9);
          // Euler's method feeds in energy, and so keeps the ball hopping.
          if (!trial.name().equals("euler") || restitution == 0) {
            assertThat(Trial.reason(solution)).isEqualTo(Reason.EVENTS_PILED_UP);
            assertThat(solution.finalTime())
                .isCloseTo(impact * (1 + restitution) / (1 - restitution), within(resolution));
          }
        }
      }
    }
  }

  @ParameterizedTest
  @MethodSource(Trial.ALL)
  void ballUnderAConditionNeverFallsThroughEither(Trial trial) {
    var solution =
        trial
            .solver(Trial.particle((t, x) -> -G))
            .event(Trigger.onTrue("below", (t, y) -> y[0] < 0).then((t, y) -> y[1] *= -0.5))
            .trySolve(new double[] {1, 0}, 0, 2);
    assertThat(solution.events().size()).isGreaterThan(5);
    assertThat(solution.finalState()[0]).isGreaterThan(-1e-4);
  }

  @ParameterizedTest
  @ValueSource(strings = {"automatic", "verner98", "radau5", "bdf", "rungeKutta4"})
  void aConditionTellsABodyThatSinksFromOneThatRests(String name) {
    Method method = Methods.byName(name);
    for (double restitution : new double[] {0, 1e-12, 1e-3}) {
      for (double gravityAfter : new double[] {G, 0}) {
        double[] gravity = {G};
        StateAction land =
            (t, y) -> {
              y[1] *= -restitution;
              gravity[0] = gravityAfter;
            };
        var solver =
            Solver.of(
                    OdeSystem.builder(
                            2,
                            (t, y, dy) -> {
                              dy[0] = y[1];
                              dy[1] = -gravity[0];
                            })
                        .inputs(gravity)
                        .build())
                .method(method)
                .event(Trigger.onTrue("floor", (t, y) -> y[0] <= 0).then(land));
        var solution =
            (method.isAdaptive() ? solver : solver.stepSize(0.01))
                .trySolve(new double[] {1, 0}, 0, 5);
        assertThat(solution.finalState()[0]).isGreaterThan(-1e-9);
        assertThat(solution.failure().map(IntegrationException::reason))
            .isEqualTo(gravityAfter == 0 ? Optional.empty() : Optional.of(Reason.EVENTS_PILED_UP));
      }
    }
  }

  /** The state is a clock, so nothing but the search limits the steps. */
  @Test
  void findsEveryCrossingOfAnOscillationThatQuickensSharply() {
    Random random = new Random(1);
    for (int run = 0; run < 400; run++) {
      double sweep = 10 + 50 * random.nextDouble();
      double phase = 2 * Math.PI * random.nextDouble();
      Trigger wave = Trigger.onZero("wave", (t, y) -> Math.sin(phase + sweep * Math.pow(y[0], 12)));
      var solution =
          Solver.of(OdeSystem.of(1, (t, y, dy) -> dy[0] = 0.2))
              .event(wave)
              .solve(new double[] {0}, 0, 5);
      assertThat(solution.events())
          .hasSize((int) ((phase + sweep) / Math.PI) - (int) (phase / Math.PI));
    }
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "automatic",
        "dormandPrince54",
        "rodas5P",
        "adams",
        "bulirschStoer",
        "rungeKutta4"
      })
  void ballThatSlidesAsItBouncesNeverLeavesACurvedOrMovingBowl(String name) {
    for (double restitution : new double[] {0.9, 0.3, 0.01, 0}) {
      for (double lift : new double[] {0, 0.7}) {
        var bowl = Trigger.onZero("bowl", (t, y) -> 1 - Math.hypot(y[0], y[1] - lift * t));
        var outside = Trigger.onTrue("bowl", (t, y) -> bowl.function().value(t, y) < 0);
        StateAction reflect =
            (t, y) -> {
              double height = y[1] - lift * t;
              double push = (1 + restitution) * (y[2] * y[0] + (y[3] - lift) * height);
              y[2] -= push * y[0];
              y[3] -= push * height;
            };
        var system =
            OdeSystem.builder(
                4,
                (t, y, dy) -> {
                  dy[0] = y[2];
                  dy[1] = y[3];
                  dy[2] = 0;
                  dy[3] = -G;
                });
        for (Trigger wall : restitution > 0 ? List.of(bowl, outside) : List.of(bowl)) {
          var solution =
              Trial.of(name)
                  .solver(system)
                  .event(wall.then(reflect))
                  .output(Output.finalState())
                  .trySolve(new double[] {0.6, 0.1, 0.3, 0}, 0, 20);
          String which = restitution + ", " + lift + ", " + (wall == bowl);
          assertThat(Trial.reason(solution)).as(which).isEqualTo(Reason.EVENTS_PILED_UP);
          assertThat(bowl.function().value(solution.finalTime(), solution.finalState()))
              .as(which)
              .isGreaterThan(-1e-4);
        }
      }
    }
  }

  @ParameterizedTest
  @MethodSource(Trial.ALL)
  void bounceNeedsNoSignTricks(Trial trial) {
    var solver = trial.solver(Trial.particle((t, x) -> -G)).event(bounce(0, 0.8));
    var near = within(1e-6 + 20 * trial.error());
    for (double sign : new double[] {1, -1}) {
      var solution = solver.solve(new double[] {50, 0}, 0, 4 * sign);
      assertThat(Trial.times(solution)).containsExactly(new double[] {3.194383 * sign}, near);
      assertThat(solution.finalState())
          .containsExactly(new double[] {16.995652, 17.148913 * sign}, near);
    }
  }

  @ParameterizedTest
  @MethodSource(Trial.ALL)
  void stopBeforeTheOnlyOutputTimeLeavesNoSamples(Trial trial) {
    var solution =
        trial
            .withStep(trial.solver(Trial.particle((t, x) -> -0.5)), trial.order() <= 2 ? 0.01 : 0.3)
            .event(Trigger.onZero("back", (t, y) -> y[0]).falling().stop())
            .output(Output.at(66))
            .solve(new double[] {0, 10}, 0, 100);
    assertThat(solution.sampleCount()).isZero();
    assertThat(solution.status()).isEqualTo(Status.STOPPED);
    assertThat(solution.finalTime()).isCloseTo(40, within(10 * trial.error()));
    assertThat(solution.finalState()[1]).isCloseTo(-10, within(10 * trial.error()));
  }

  @ParameterizedTest
  @MethodSource(Trial.GENERAL)
  void resetJustBeforeTheEndCostsOneRestart(Trial trial) {
    var solution =
        trial
            .scalar((t, y) -> -y)
            .event(Trigger.onZero("late", (t, y) -> t - 9.9999).then((t, y) -> y[0] = 1))
            .solve(new double[] {1}, 0, 10);
    assertThat(solution.finalTime()).isEqualTo(10);
    assertThat(solution.statistics().restarts()).isEqualTo(1);
    assertThat(solution.finalState()[0]).isCloseTo(Math.exp(-1e-4), within(1e-7));
  }

  @ParameterizedTest
  @MethodSource(Trial.ALL)
  void actionThatChangesNothingLeavesTheDenseOutputWhole(Trial trial) {
    var solution =
        trial
            .withStep(trial.integral(t -> -1), 0.3)
            .event(Trigger.onZero("w", (t, y) -> y[0]).then((t, y) -> {}))
            .solve(trial.state(2), 0, 3);
    assertThat(Trial.times(solution)).containsExactly(new double[] {2}, within(1e-11));
    for (int i = 0; i <= 300; i++) {
      assertThat(solution.at(i / 100.0)[0]).isCloseTo(2 - i / 100.0, within(1e-11));
    }
  }

  @ParameterizedTest
  @MethodSource(Trial.ALL)
  void chatteringRelayIsNamed(Trial trial) {
    double[] drive = {-1};
    var solution =
        trial
            .solver(trial.quadrature(t -> drive[0]).inputs(drive))
            .event(Trigger.onZero("low", (t, y) -> y[0]).falling().then((t, y) -> drive[0] = 1))
            .event(Trigger.onZero("high", (t, y) -> y[0]).rising().then((t, y) -> drive[0] = -1))
            .trySolve(trial.state(1), 0, 3);
    assertThat(Trial.reason(solution)).isEqualTo(Reason.EVENTS_PILED_UP);
    assertThat(solution.finalTime()).isCloseTo(1, within(1e-9));
  }
}
