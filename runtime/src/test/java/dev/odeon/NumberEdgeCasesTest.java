package dev.odeon;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.catchThrowableOfType;
import static org.assertj.core.api.Assertions.within;

import dev.odeon.IntegrationException.Reason;
import dev.odeon.internal.support.ForwardingMethod;
import dev.odeon.method.Linearization;
import dev.odeon.method.StepContext;
import dev.odeon.method.Stepper;
import dev.odeon.problems.Problems;
import dev.odeon.system.OdeSystem;
import dev.odeon.testing.StandardSystems;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Bad numbers, tight domains and models that throw, with every method. */
class NumberEdgeCasesTest {
  private static final double[] NOT_FINITE = {
    Double.NaN, Double.POSITIVE_INFINITY, Double.NEGATIVE_INFINITY
  };

  private static void assertRefused(String words, Runnable call) {
    assertThatIllegalArgumentException().isThrownBy(call::run).withMessageContaining(words);
  }

  @ParameterizedTest
  @MethodSource(Trial.ALL)
  void badStartIsRefusedByName(Trial trial) {
    var solver = trial.solver(Trial.particle((t, x) -> Math.log(x)));
    double[] good = {1, 0};
    var run = solver.start(good, 0);
    for (double bad : NOT_FINITE) {
      assertRefused("v is " + bad, () -> solver.trySolve(new double[] {1, bad}, 0, 1));
      assertRefused("x is " + bad, () -> run.reset(new double[] {bad, 1}, 0));
      assertRefused("x is " + bad, () -> run.setState(new double[] {bad, 1}));
      assertRefused("from", () -> solver.solve(good, bad, 1));
      assertRefused("to ", () -> solver.solve(good, 0, bad));
      assertRefused("time", () -> solver.start(good, bad));
      assertRefused("time", () -> run.advanceTo(bad));
    }
    assertRefused("derivative of v", () -> solver.solve(new double[] {-1, 0}, 0, 1));
    assertRefused("derivative of v", () -> solver.start(new double[] {0, 0}, 0));
    assertRefused("length 2", () -> solver.solve(new double[3], 0, 1));
    assertRefused("length 2", () -> run.copyState(new double[1]));
    assertThat(run.state()).containsExactly(good);
  }

  @Test
  void badOptionIsRefusedByName() {
    var solver = Solver.of(Trial.particle((t, x) -> -x).build());
    double[] start = {1, 0};
    assertRefused("1e-15, the smallest", () -> solver.relativeTolerance(1e-20));
    for (double bad : new double[] {-1, Double.NaN, Double.NEGATIVE_INFINITY}) {
      assertRefused("relativeTolerance", () -> solver.relativeTolerance(bad));
      assertRefused("absoluteTolerance", () -> solver.absoluteTolerance(bad));
      assertRefused("absoluteTolerance of v", () -> solver.absoluteTolerance(1, bad));
      assertRefused("stepSize", () -> solver.stepSize(bad));
      assertRefused("initialStep", () -> solver.initialStep(bad));
      assertRefused("maxStep", () -> solver.maxStep(bad));
      assertRefused("spacing", () -> Output.every(bad));
    }
    assertRefused("length 2", () -> solver.absoluteTolerance(1, 1, 1));
    assertRefused("maxSteps", () -> solver.maxSteps(0));
    assertRefused("breakpoint", () -> solver.breakpoints(Double.NaN));
    assertRefused("fixedStep", () -> solver.stepSize(0.1).start(start, 0));
    assertRefused("set stepSize", () -> solver.method(Methods.euler()).start(start, 0));
    assertRefused("output time 2.0", () -> solver.output(Output.at(2)).solve(start, 0, 1));
    assertRefused("initial", () -> solver.start(null, 0));
    assertRefused("rodas5P", () -> Methods.byName("rodas"));
  }

  @ParameterizedTest
  @MethodSource(Trial.ADAPTIVE)
  void trialThatLeavesTheDomainIsRetried(Trial trial) {
    var solver = trial.scalar((t, y) -> -Math.sqrt(y));
    for (var each : List.of(solver, solver.initialStep(100))) {
      var solution = each.solve(new double[] {1}, 0, 1.99);
      assertThat(solution.finalState()[0]).isCloseTo(2.5e-5, within(trial.error() / 10));
      assertThat(solution.at(1.9)[0]).isCloseTo(2.5e-3, within(trial.error()));
    }
  }

  @ParameterizedTest
  @MethodSource(Trial.ALL)
  void retriesAtTheEdgeOfTheDomainAreBounded(Trial trial) {
    for (double edge : new double[] {0, 1}) {
      var solution = trial.integral(t -> t > edge ? Double.NaN : 1).trySolve(trial.state(0), 0, 2);
      assertThat(solution.status()).isEqualTo(Status.FAILED);
      assertThat(solution.finalState()[0]).isCloseTo(solution.finalTime(), within(1e-9));
      // A method that never evaluates at the end of a step may get a little past the edge.
      assertThat(solution.finalTime()).isBetween(edge - 0.01, 1.2 * edge + 0.01);
      assertThat(solution.statistics().rejectedSteps()).isLessThan(3000);
    }
  }

  @ParameterizedTest
  @MethodSource(Trial.ADAPTIVE)
  void constantSolutionTakesAFewGrowingSteps(Trial trial) {
    for (double value : new double[] {0, 1, -1e300}) {
      var solution = trial.scalar((t, y) -> 0).solve(new double[] {value}, 0, 1000);
      assertThat(solution.at(777)).containsExactly(value);
      assertThat(solution.statistics().steps()).isLessThan(40);
      assertThat(solution.statistics().rejectedSteps()).isZero();
    }
  }

  @ParameterizedTest
  @MethodSource(Trial.ADAPTIVE)
  void absoluteToleranceOfZeroIsRefusedOnlyForAVariableAtZero(Trial trial) {
    var solver =
        trial
            .solver(
                OdeSystem.builder(
                        2,
                        (t, y, dy) -> {
                          dy[0] = -y[0];
                          dy[1] = y[0];
                        })
                    .names("a", "b"))
            .absoluteTolerance(0);
    assertRefused("b starts at 0", () -> solver.solve(new double[] {1, 0}, 0, 1));
    for (double scale : new double[] {1, 1e-200, 1e200}) {
      assertThat(solver.solve(new double[] {scale, scale}, 0, 1).finalState()[0] / scale)
          .isCloseTo(Math.exp(-1), within(trial.error()));
    }
  }

  @ParameterizedTest
  @ValueSource(doubles = {1, 1e-30, 1e30})
  void differencesFollowAVariablesOwnScale(double scale) {
    for (double absolute : new double[] {1e-10, 1e-25}) {
      Linearization[] jacobian = new Linearization[1];
      var system = OdeSystem.of(1, (t, y, dy) -> dy[0] = -((scale + y[0]) - scale));
      var spy =
          new ForwardingMethod(Methods.rodas5P()) {
            @Override
            public Stepper newStepper(StepContext context) {
              jacobian[0] = context.newLinearization();
              return super.newStepper(context);
            }
          };
      Solver.of(system)
          .method(spy)
          .absoluteTolerance(absolute * scale)
          .start(new double[] {scale}, 0);
      double[] y = {1e-12 * scale};
      double[] out = new double[1];
      system.rhs(0, y, out);
      jacobian[0].update(0, y, out, 1);
      jacobian[0].multiply(new double[] {1}, out);
      assertThat(out[0]).isCloseTo(-1, within(0.01));
    }
  }

  static Stream<Trial> explicit() {
    return Trial.adaptive()
        .filter(trial -> trial.method().stabilityBoundary() != Double.POSITIVE_INFINITY);
  }

  @ParameterizedTest
  @MethodSource("explicit")
  void stiffProblemStopsAnExplicitMethodEarly(Trial trial) {
    var solution =
        Solver.of(StandardSystems.of(Problems.ROBER))
            .method(trial.method())
            .output(Output.finalState())
            .trySolve(new double[] {1, 0, 0}, 0, 1e5);
    assertThat(Trial.reason(solution)).isEqualTo(Reason.STIFF);
    assertThat(solution.failure().orElseThrow()).hasMessageContainingAll("stiff", "rodas5P");
    assertThat(solution.statistics().steps()).isLessThan(50_000);
  }

  @ParameterizedTest
  @MethodSource("explicit")
  void longOscillationIsNotCalledStiff(Trial trial) {
    var solution =
        trial
            .solver(Trial.particle((t, x) -> -x))
            .relativeTolerance(1e-5)
            .maxSteps(9000)
            .output(Output.finalState())
            .trySolve(new double[] {1, 0}, 0, 1e9);
    assertThat(Trial.reason(solution)).isEqualTo(Reason.STEP_LIMIT);
    assertThat(solution.statistics().steps()).isEqualTo(9000);
  }

  @ParameterizedTest
  @MethodSource(Trial.ALL)
  void exceptionReachesTheCallerAndTheRunCanGoOn(Trial trial) {
    var thrown = new IllegalStateException("no data");
    int[] callsLeft = {25};
    var run =
        trial
            .solver(
                Trial.particle(
                    (t, x) -> {
                      if (--callsLeft[0] == 0) {
                        throw thrown;
                      }
                      return -x;
                    }))
            .start(new double[] {1, 0}, 0);
    var failure = catchThrowableOfType(IntegrationException.class, () -> run.advanceTo(3));
    assertThat(failure).cause().isSameAs(thrown);
    assertThat(failure.reason()).isEqualTo(Reason.MODEL_THREW);
    assertThat(failure.time()).isEqualTo(run.time());
    assertThat(run.value(0)).isCloseTo(Math.cos(run.time()), within(trial.error()));
    run.advanceTo(3);
    assertThat(run.value(0)).isCloseTo(Math.cos(3), within(trial.error()));
  }

  @ParameterizedTest
  @MethodSource(Trial.ALL)
  void interruptEndsTheRunAndStaysSet(Trial trial) {
    var run =
        trial
            .solver(
                Trial.particle(
                    (t, x) -> {
                      if (t > 1) {
                        Thread.currentThread().interrupt();
                      }
                      return -x;
                    }))
            .start(new double[] {1, 0}, 0);
    var failure = catchThrowableOfType(IntegrationException.class, () -> run.advanceTo(100));
    assertThat(Thread.interrupted()).isTrue();
    assertThat(failure.reason()).isEqualTo(Reason.INTERRUPTED);
    assertThat(run.time()).isBetween(0.9, 5.0);
    assertThat(run.value(0)).isCloseTo(Math.cos(run.time()), within(trial.error()));
  }
}
