package dev.odeon.internal.multistep;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.odeon.Checkpoint;
import dev.odeon.Integrator;
import dev.odeon.Methods;
import dev.odeon.Solver;
import dev.odeon.Statistics;
import dev.odeon.method.Method;
import dev.odeon.problems.Problem;
import dev.odeon.problems.Problems;
import dev.odeon.system.OdeSystem;
import dev.odeon.testing.StandardSystems;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

/** The caller lands where it likes, and neither accuracy nor cost may suffer much. */
class CutStepsTest {
  private static final double TOLERANCE = 1e-8;

  static Stream<Arguments> cases() {
    return Stream.of(
        Arguments.of(Multistep.adams(), Problems.RIGID_BODY),
        Arguments.of(Multistep.adamsPece(), Problems.RIGID_BODY),
        Arguments.of(Multistep.bdf(), Problems.HIRES),
        Arguments.of(Multistep.bdf(), Problems.VDPOL),
        Arguments.of(Multistep.bdf(), Problems.ROBER_1E5));
  }

  @ParameterizedTest
  @MethodSource("cases")
  void sliversLeaveTheStepsBetweenThemAlone(Method method, Problem problem) {
    Integrator<double[]> plain = StandardSystems.advance(problem, method, TOLERANCE);
    Integrator<double[]> run = start(method, problem);
    Random random = new Random(1);
    int slivers = 0;
    while (run.time() < problem.endTime()) {
      double before = run.time();
      run.stepToward(problem.endTime());
      double sliver = (run.time() - before) * Math.pow(10, -1 - 12 * random.nextDouble());
      run.advanceTo(Math.min(run.time() + sliver, problem.endTime()));
      slivers++;
    }
    assertThat(slivers).isLessThan((int) (1.15 * plain.statistics().steps()));
    assertAsAccurate(problem, run, plain);
  }

  @ParameterizedTest
  @MethodSource("cases")
  void ticksCostAtMostAStepAndAHalfEach(Method method, Problem problem) {
    Integrator<double[]> plain = StandardSystems.advance(problem, method, TOLERANCE);
    for (int ticks : new int[] {30, 170, 3000}) {
      Integrator<double[]> run = start(method, problem);
      for (int tick = 1; tick <= ticks; tick++) {
        run.advanceTo(problem.endTime() * ((double) tick / ticks));
      }
      Statistics work = run.statistics();
      assertThat(work.steps() + work.rejectedSteps())
          .isLessThan((long) (1.1 * plain.statistics().steps() + 1.5 * ticks));
      assertAsAccurate(problem, run, plain);
    }
  }

  @ParameterizedTest
  @MethodSource("cases")
  void aRestoredRunRepeatsThroughSlivers(Method method, Problem problem) {
    Integrator<double[]> run = start(method, problem);
    double middle = problem.endTime() / 3;
    run.advanceTo(middle);
    run.advanceTo(middle * (1 + 1e-9));
    Checkpoint checkpoint = run.newCheckpoint();
    run.save(checkpoint);
    double[][] ends = new double[2][];
    for (int pass = 0; pass < 2; pass++) {
      run.advanceTo(middle * (1 + 1e-6));
      run.advanceTo(problem.endTime());
      ends[pass] = run.state();
      run.restore(checkpoint);
    }
    assertThat(ends[1]).isEqualTo(ends[0]);
  }

  @Test
  void denseOutputHoldsWithinSliversAndAfterThem() {
    OdeSystem<double[]> system = OdeSystem.of(1, (t, y, dy) -> dy[0] = Math.cos(t) * y[0]);
    for (Method method :
        List.of(Multistep.adams(), Multistep.bdf(), Multistep.adamsPece(), Methods.adamsPece(8))) {
      double[] out = new double[1];
      Solver<double[]> solver =
          Solver.of(system)
              .method(method)
              .relativeTolerance(1e-11)
              .absoluteTolerance(1e-11)
              .onStep(
                  step -> {
                    double t = step.startTime() + 0.4 * step.size();
                    double exact = Math.exp(Math.sin(t));
                    assertThat(step.at(t)[0]).as(method.name()).isCloseTo(exact, within(1e-8));
                    step.derivativeAt(t, out);
                    assertThat(out[0])
                        .as(method.name())
                        .isCloseTo(Math.cos(t) * exact, within(1e-5));
                  });
      Integrator<double[]> run =
          (method.isAdaptive() ? solver : solver.stepSize(0.02)).start(new double[] {1}, 0);
      for (int tick = 0; tick < 10; tick++) {
        run.advanceTo(0.47 * tick + 1e-12);
        run.advanceTo(0.47 * tick + 2e-3);
      }
      assertThat(run.value(0)).isCloseTo(Math.exp(Math.sin(run.time())), within(1e-8));
    }
  }

  @Test
  void aJumpWithinASliverIsSeen() {
    OdeSystem<double[]> system = OdeSystem.of(1, (t, y, dy) -> dy[0] = t <= 1 ? Math.cos(t) : 100);
    for (Method method : List.of(Multistep.adams(), Multistep.bdf(), Multistep.adamsPece())) {
      for (double sliver : new double[] {1e-12, 1e-9, 1e-6, 1e-3, 1e-2}) {
        Integrator<double[]> run = Solver.of(system).method(method).start(new double[] {0}, 0);
        run.advanceTo(1);
        for (double t : new double[] {1 + sliver, 1 + 2 * sliver, 1.1}) {
          run.advanceTo(t);
          assertThat(run.value(0))
              .as("%s at %s", method, t)
              .isCloseTo(Math.sin(1) + 100 * (t - 1), within(1e-6));
        }
      }
    }
  }

  private static Integrator<double[]> start(Method method, Problem problem) {
    return StandardSystems.solver(problem, method, TOLERANCE).start(problem.initialState(), 0);
  }

  private static void assertAsAccurate(
      Problem problem, Integrator<double[]> run, Integrator<double[]> plain) {
    assertThat(problem.error(run.state()))
        .isLessThan(5 * Math.max(problem.error(plain.state()), 10 * TOLERANCE));
  }
}
