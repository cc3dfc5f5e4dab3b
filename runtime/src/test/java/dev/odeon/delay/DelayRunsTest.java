package dev.odeon.delay;

import static dev.odeon.delay.Equations.decay;
import static dev.odeon.delay.Equations.decayFrom;
import static dev.odeon.delay.Equations.error;
import static dev.odeon.delay.Equations.response;
import static dev.odeon.delay.Equations.sine;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.within;

import dev.odeon.Checkpoint;
import dev.odeon.Integrator;
import dev.odeon.Methods;
import dev.odeon.Output;
import dev.odeon.Solution;
import dev.odeon.Solver;
import dev.odeon.Status;
import dev.odeon.system.OdeSystem;
import dev.odeon.system.Trigger;
import dev.odeon.testing.Allocations;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class DelayRunsTest {
  private static final double[] ZERO = {0};
  private static final double[] ONE = {1};

  /** Its steps are exact on these polynomials, so any error comes from a misplaced breakpoint. */
  private static Solver<double[]> exactOnPieces(Solver<double[]> solver) {
    return solver.method(Methods.fixedStep(Methods.dormandPrince853())).stepSize(0.37);
  }

  @ParameterizedTest
  @ValueSource(doubles = {0, 0.1, -0.7, 1234.567})
  void jumpAtTheStartIsReadFromTheRightSide(double from) {
    Solution<double[]> solution = exactOnPieces(decayFrom(0, 0.7)).solve(ONE, from, from + 4);
    assertThat(error(solution, t -> response(t - from, 0.7))).isLessThan(1e-11);
  }

  @Test
  void sumsThatDifferByRoundingAreOneBreakpoint() {
    DelayField rhs = (t, y, past, dy) -> dy[0] = past[0][0] + past[1][0] + past[2][0];
    Solver<double[]> solver =
        Solver.of(DelaySystem.of(1, new double[] {0.1, 0.2, 0.3}, rhs).withConstantHistory(ZERO));
    Solution<double[]> solution = exactOnPieces(solver).breakpoints(0.6).solve(ONE, 0, 2.4);
    assertThat(solution.statistics().steps()).isEqualTo(24);
    assertThat(solution.at(0.3)[0]).isCloseTo(1.3 + 0.1 * 0.1 * 0.1 / 0.2, within(1e-14));
  }

  @Test
  void manyDelaysMakeBoundedlyManyBreakpoints() {
    double[] delays = IntStream.range(2, 42).mapToDouble(Math::log).toArray();
    DelayField rhs =
        (t, y, past, dy) -> dy[0] = Math.cos(t) - past[39][0] + Math.sin(t - delays[39]);
    Solution<double[]> solution =
        Solver.of(DelaySystem.of(1, delays, rhs).withHistory((t, y) -> y[0] = Math.sin(t)))
            .solve(ZERO, 0, 10);
    assertThat(error(solution, Math::sin)).isLessThan(1e-7);
    assertThat(solution.statistics().steps()).isLessThan(1200);
  }

  @Test
  void declaredJumpsOfTheHistoryAndOfTheModelArePropagated() {

    DelayField rhs = (t, y, past, dy) -> dy[0] = -past[0][0] + (t > 0.85 ? 1 : 0);
    Solver<double[]> solver =
        Solver.of(
            DelaySystem.of(1, new double[] {1}, rhs)
                .withHistory((t, y) -> y[0] = t < -0.4 ? 0 : 1));
    Solution<double[]> solution = exactOnPieces(solver).breakpoints(-0.4, 0.85).solve(ONE, 0, 5);
    // A unit of forcing from s on adds the integral of the response, 1 - response(t - s + 1).
    assertThat(
            error(solution, t -> response(t + 0.4, 1) + (t > 0.85 ? 1 - response(t + 0.15, 1) : 0)))
        .isLessThan(1e-13);
  }

  @Test
  void actionsMakeBreakpoints() {
    Trigger kick =
        Trigger.onZero("kick", (t, y) -> y[0] - 0.75).falling().onlyIf((t, y) -> t < 1.3);
    Solution<double[]> solution =
        exactOnPieces(decayFrom(0, 1)).event(kick.then((t, y) -> y[0] += 2)).solve(ONE, 0, 6);
    assertThat(solution.events()).hasSize(1);
    assertThat(solution.events().get(0).time()).isCloseTo(1.25, within(1e-14));
    assertThat(error(solution, t -> response(t, 1) + 2 * response(t - 1.25, 1))).isLessThan(1e-12);
  }

  @Test
  void eventsOfTheSystemReadThePast() {
    DelaySystem<double[]> system =
        DelaySystem.of(
            new double[] {Math.PI / 2, 1e-3},
            past ->
                OdeSystem.builder(1, (t, y, dy) -> dy[0] = -past[0][0])
                    .event(Trigger.onZero("echo", (t, y) -> past[1][0]).stopAfter(3))
                    .build());
    Solution<double[]> solution =
        Solver.of(system.withHistory(t -> new double[] {Math.cos(t)}))
            .solve(ONE, 0, Double.POSITIVE_INFINITY);
    assertThat(solution.status()).isEqualTo(Status.STOPPED);
    assertThat(solution.finalTime()).isCloseTo(2.5 * Math.PI + 1e-3, within(1e-7));
  }

  @ParameterizedTest
  @ValueSource(strings = {"automatic", "adams", "rodas5P"})
  void eventThatEchoesAnActionFiresOnceOnItsBreakpoint(String name) {
    for (double tau : new double[] {0.1, 0.37, 1, Math.E}) {
      // A relay that turns the slope round a delay after each zero makes a triangular wave.
      double[] slope = {1};
      DelaySystem<double[]> relay =
          DelaySystem.of(
              new double[] {tau},
              past ->
                  OdeSystem.builder(1, (t, y, dy) -> dy[0] = slope[0])
                      .inputs(slope)
                      .event(Trigger.onZero("zero", (t, y) -> y[0] - 0.3).then((t, y) -> {}))
                      .event(
                          Trigger.onZero("echo", (t, y) -> past[0][0] - 0.3)
                              .then((t, y) -> slope[0] *= -1))
                      .build());
      Solution<double[]> solution =
          Solver.of(relay.withConstantHistory(ZERO))
              .method(Methods.byName(name))
              .solve(ZERO, 0, 0.3 + 40.5 * tau);
      assertThat(solution.events()).hasSize(41);
      assertThat(solution.finalState()[0]).isCloseTo(0.3 + tau / 2, within(1e-10));
    }
  }

  @Test
  void laggedJumpAcrossZeroFires() {
    DelaySystem<double[]> system =
        DelaySystem.of(
            new double[] {0.7},
            past ->
                OdeSystem.builder(1, (t, y, dy) -> {})
                    .event(
                        Trigger.onZero("arrival", (t, y) -> past[0][0] - 0.5)
                            .then((t, y) -> y[0]++))
                    .build());
    Solution<double[]> solution = Solver.of(system.withConstantHistory(ZERO)).solve(ONE, 0, 3);
    assertThat(solution.events()).hasSize(1);
    assertThat(solution.events().get(0).time()).isCloseTo(0.7, within(1e-14));
  }

  @Test
  void changedInputsAndStatesMakeBreakpoints() {
    double[] force = {0};
    DelaySystem<double[]> system =
        DelaySystem.of(
            ONE,
            past ->
                OdeSystem.builder(1, (t, y, dy) -> dy[0] = force[0] - past[0][0])
                    .inputs(force)
                    .build());
    Integrator<double[]> run =
        exactOnPieces(Solver.of(system.withConstantHistory(ZERO))).start(ZERO, 0);
    run.advanceTo(0.2);
    force[0] = 1;
    run.advanceTo(0.55);
    run.setValue(0, run.value(0) + 3);
    run.advanceTo(5);
    assertThat(run.value(0)).isCloseTo(1 - response(5.8, 1) + 3 * response(4.45, 1), within(1e-12));
  }

  @Test
  void advancesThatEndWithinRoundingOfBreakpointsLoseNothing() {
    Integrator<double[]> run = decayFrom(0, 0.7).method(Methods.dormandPrince54()).start(ONE, 0);
    double t = 0;
    for (int i = 0; i < 300; i++) {
      t += 0.01;
      run.advanceTo(t);
    }
    assertThat(run.value(0)).isCloseTo(response(t, 0.7), within(1e-13));
    assertThat(run.statistics().rejectedSteps()).isZero();
  }

  @ParameterizedTest
  @ValueSource(strings = {"automatic", "adams", "radau5", "bulirschStoer"})
  void checkpointsAndResetsRepeatBitForBit(String name) {
    DelayField rhs = (t, y, past, dy) -> dy[0] = past[0][0] * (1 - past[1][0]);
    Integrator<double[]> run =
        Solver.of(DelaySystem.of(1, new double[] {0.004, 1.7}, rhs).withConstantHistory(ONE))
            .method(Methods.byName(name))
            .relativeTolerance(1e-6)
            .start(new double[] {0.5}, 0);
    run.advanceTo(2.5);
    Checkpoint checkpoint = run.newCheckpoint();
    run.advanceTo(8);
    double first = run.value(0);
    run.setValue(0, 3);
    run.advanceTo(9);

    run.restore(checkpoint);
    run.advanceTo(8);
    assertThat(run.value(0)).isEqualTo(first);
    run.reset(new double[] {0.5}, 0);
    run.advanceTo(2.5);
    run.advanceTo(8);
    assertThat(run.value(0)).isEqualTo(first);
  }

  @ParameterizedTest
  @ValueSource(doubles = {3, 1e-3})
  void longRunKeepsOnlyTheLongestDelayAndAllocatesNothing(double tau) {
    Integrator<double[]> run = sine(tau, -2, -1).start(ZERO, 0);
    run.advanceTo(60);
    // Each advance triples the run, so a store that grew with it would have to grow each time.
    assertThat(Allocations.afterWarmUp(() -> run.advanceTo(3 * run.time()))).isZero();
    assertThat(run.value(0)).isCloseTo(Math.sin(run.time()), within(1e-7));
  }

  @Test
  void runsOfOneSolverHavePastsOfTheirOwn() {
    Solver<double[]> solver = decayFrom(0, 1).output(Output.finalState());
    Integrator<double[]> run = solver.start(ONE, 0);
    run.advanceTo(1.5);
    assertThat(solver.solve(new double[] {7}, 0, 3).finalState()[0]).isCloseTo(-3.5, within(1e-12));
    run.advanceTo(3);
    assertThat(run.value(0)).isCloseTo(-0.5, within(1e-12));
  }

  @Test
  void probedPatternSeesTermsThatTheHistoryHides() {
    var past = new Past(ONE, OdeSystem.of(2, (t, y, dy) -> {}), (t, y) -> {}, new double[0]);
    past.begin(0);
    past.fillWithProbe();
    assertThat(past.lagged[0]).doesNotContain(0.0);
    past.lookUp(0);
    assertThat(past.lagged[0]).containsOnly(0.0);
  }

  @Test
  void backwardRunsAreRefusedWithTheReason() {
    assertThatIllegalArgumentException()
        .isThrownBy(() -> decayFrom(1, 1).solve(ONE, 0, -1))
        .withMessageContaining("only forward");
    Integrator<double[]> run = decayFrom(1, 1).start(ONE, 0);
    run.advanceTo(1);
    assertThatIllegalArgumentException()
        .isThrownBy(() -> run.advanceTo(0.5))
        .withMessageContaining("states not yet computed");
    run.advanceTo(2);
    assertThat(run.value(0)).isCloseTo(-0.5, within(1e-12));
  }

  @Test
  void badArgumentsAreNamed() {
    assertRefused(() -> decay(0), "delays[0]");
    assertRefused(() -> decay(Double.NaN), "delays[0]");
    assertRefused(() -> DelaySystem.of(1, new double[0], (t, y, past, dy) -> {}), "delays");
    assertRefused(() -> decay(1).withConstantHistory(new double[2]), "length 1");
    assertRefused(() -> decayFrom(Double.NaN, 1).solve(ONE, 0, 1), "history must be finite");
    assertRefused(() -> decayFrom(1, 1).system().rhs(0, ONE, new double[1]), "has delays");
    assertRefused(
        () -> decayFrom(1, 1).method(Methods.yoshida4()).stepSize(0.1).solve(ONE, 0, 1),
        "outside of its steps");
  }

  @Test
  void historyThatFailsLaterLeavesTheSolutionSoFar() {
    Solution<double[]> solution =
        Solver.of(decay(1).withHistory((t, y) -> y[0] = t < -0.5 ? 1 : Double.NaN))
            .maxStep(0.1)
            .trySolve(ONE, 0, 2);
    assertThat(solution.failure().orElseThrow()).hasStackTraceContaining("history must be finite");
    assertThat(solution.finalTime()).isBetween(0.4, 0.5);
    assertThat(solution.finalState()[0]).isCloseTo(1 - solution.finalTime(), within(1e-12));
  }

  private static void assertRefused(Runnable call, String words) {
    assertThatIllegalArgumentException().isThrownBy(call::run).withMessageContaining(words);
  }
}
