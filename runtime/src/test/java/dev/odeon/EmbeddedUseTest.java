package dev.odeon;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.odeon.system.Trigger;
import dev.odeon.testing.Allocations;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** What a control loop is promised, with every method. */
class EmbeddedUseTest {
  private static final double[] START = {1, 0};

  /** A forced pendulum that bounces off a wall, with events of each kind. */
  private static Solver<double[]> plant(Trial trial, double[] torque) {
    var system = Trial.particle((t, x) -> torque[0] - 9 * Math.sin(x)).inputs(torque);
    return trial
        .withStep(trial.solver(system), 0.01)
        .relativeTolerance(1e-5)
        .event(Trigger.onZero("wall", (t, y) -> y[0] + 0.2).falling().then((t, y) -> y[1] = -y[1]))
        .event(Trigger.onZero("turn", (t, y) -> y[1]).locatedBy(Trigger.Location.LINEAR))
        .event(Trigger.onTrue("high", (t, y) -> y[0] > 0.5).then((t, y) -> torque[0] /= 2));
  }

  /** Runs ticks of 0.05, with new input on every third, and returns a digest of all they gave. */
  private static long tick(Integrator<double[]> run, double[] torque, int ticks) {
    long digest = 0;
    for (int i = 0; i < ticks; i++) {
      if (i % 3 == 2) {
        torque[0] = 0.3 * torque[0] + 0.01 * run.value(1);
      }
      run.advanceTo(run.time() + 0.05);
      digest = 31 * digest + Double.doubleToLongBits(run.value(0)) + run.eventCount();
    }
    return digest;
  }

  @ParameterizedTest
  @MethodSource(Trial.ALL)
  void nothingAllocatesWithEventsAndChangingInputs(Trial trial) {
    double[] torque = {0.1};
    double[] copy = new double[2];
    var run =
        plant(trial, torque)
            .breakpoints(0.77)
            .onStep(step -> step.at(step.time(), copy))
            .start(START, 0);
    Checkpoint checkpoint = run.newCheckpoint();
    long bytes =
        Allocations.afterWarmUp(
            () -> {
              run.reset(START, 0);
              tick(run, torque, 10);
              run.save(checkpoint);
              run.copyState(copy);
              copy[1] -= 0.1;
              run.setState(copy);
              run.step();
              run.advanceTo(5, 3);
              run.restore(checkpoint);
              tick(run, torque, 20);
            });
    assertThat(run.eventCount()).isGreaterThan(2);
    assertThat(bytes).isZero();
  }

  @ParameterizedTest
  @MethodSource(Trial.ALL)
  void restoredRunRepeatsBitForBit(Trial trial) {
    double[] torque = {0.1};
    var run = plant(trial, torque).start(START, 0);
    Checkpoint checkpoint = run.newCheckpoint();
    for (int round = 0; round < 4; round++) {
      // A change that the run hasn't seen yet must come back too.
      torque[0] += round % 2;
      run.save(checkpoint);
      long first = tick(run, torque, 13);
      Statistics work = run.statistics();
      run.setValue(0, 0.3);
      tick(run, torque, 5);
      run.restore(checkpoint);
      assertThat(run.time()).isEqualTo(checkpoint.time());
      assertThat(tick(run, torque, 13)).isEqualTo(first);
      assertThat(run.statistics()).isEqualTo(work);
    }
  }

  @ParameterizedTest
  @MethodSource(Trial.ALL)
  void resetRunIsANewRun(Trial trial) {
    double[] torque = {0.1};
    var run = plant(trial, torque).start(START, 0);
    long first = tick(run, torque, 30);
    run.advanceTo(1.4);
    torque[0] = 0.1;
    run.reset(START, 0);
    assertThat(run.eventCount()).isZero();
    assertThat(tick(run, torque, 30)).isEqualTo(first);
  }

  @ParameterizedTest
  @MethodSource(Trial.ALL)
  void cappedAndSingleStepsGiveTheBitsOfOneAdvance(Trial trial) {
    var solver =
        trial
            .withStep(trial.solver(Trial.particle((t, x) -> -x * x * x)), 0.01)
            .relativeTolerance(1e-6);
    var whole = solver.start(START, 0);
    assertThat(whole.advanceTo(7)).isEqualTo(Status.REACHED);
    var capped = solver.start(START, 0);
    for (long attempts = 3; capped.advanceTo(7, 3) == Status.OUT_OF_WORK; attempts += 3) {
      assertThat(capped.statistics().steps() + capped.statistics().rejectedSteps())
          .isEqualTo(attempts);
    }
    var single = solver.start(START, 0);
    long steps = 1;
    while (single.stepToward(7) == Status.OUT_OF_WORK) {
      steps++;
    }
    assertThat(steps).isEqualTo(whole.statistics().steps());
    assertThat(capped.state()).containsExactly(whole.state());
    assertThat(single.state()).containsExactly(whole.state());
  }

  @ParameterizedTest
  @MethodSource(Trial.ALL)
  void oneSolverGivesTheSameBitsOnSeveralThreads(Trial trial) throws Exception {
    var solver =
        trial
            .withStep(trial.solver(Trial.particle((t, x) -> -Math.sin(x))), 0.02)
            .relativeTolerance(1e-5)
            .event(Trigger.onZero("wall", (t, y) -> y[0]).then((t, y) -> y[1] *= -0.9));
    List<Callable<double[]>> jobs = new ArrayList<>();
    for (int i = 1; i <= 8; i++) {
      double[] start = {i / 4.0, 0};
      jobs.add(() -> solver.solve(start, 0, 6).values(0));
    }
    ExecutorService threads = Executors.newFixedThreadPool(4);
    try {
      List<Future<double[]>> results = threads.invokeAll(jobs);
      for (int i = 0; i < jobs.size(); i++) {
        assertThat(Arrays.equals(results.get(i).get(), jobs.get(i).call())).isTrue();
      }
    } finally {
      threads.shutdown();
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"automatic", "dormandPrince54", "rodas5P", "radau5", "bulirschStoer"})
  void tickTakesOneStepEvenIfTheInputChanges(String name) {
    double[] push = {0};
    var run =
        Trial.of(name).solver(Trial.particle((t, x) -> push[0] - x).inputs(push)).start(START, 0);
    run.advanceTo(0.1);
    long before = run.statistics().steps();
    for (int i = 1; i <= 1000; i++) {
      push[0] = i > 500 ? -run.value(1) : 0;
      run.advanceTo(0.1 + i / 1000.0);
    }
    assertThat(run.statistics().steps() - before).isEqualTo(1000);
    assertThat(run.statistics().restarts()).isEqualTo(500);
  }

  @Test
  void misuseIsRefused() {
    var solver = Trial.of("automatic").integral(t -> 1);
    Checkpoint foreign = solver.start(new double[1], 0).newCheckpoint();
    List<Integrator<double[]>> self = new ArrayList<>();
    self.add(solver.onStep(step -> self.get(0).setValue(0, 1)).start(new double[1], 0));
    assertThatIllegalArgumentException()
        .isThrownBy(() -> self.get(0).restore(foreign))
        .withMessageContaining("checkpoint");
    assertThatThrownBy(() -> self.get(0).advanceTo(1)).hasMessageContaining("its own advance");
  }

  @Test
  void compensatedSumsKeepAMillionStepsExact() {
    var run = Trial.of("euler").integral(t -> 0.1).stepSize(0.1).start(new double[] {1}, 0);
    run.advanceTo(2e5);
    assertThat(run.statistics().steps()).isEqualTo(2_000_000);
    assertThat(run.value(0)).isCloseTo(20_001, within(2 * Math.ulp(20_001.0)));
  }
}
