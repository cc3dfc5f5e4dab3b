package dev.odeon.internal.switching;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.odeon.Checkpoint;
import dev.odeon.Integrator;
import dev.odeon.Methods;
import dev.odeon.Solver;
import dev.odeon.method.Method;
import dev.odeon.problems.Problems;
import dev.odeon.system.OdeSystem;
import dev.odeon.system.VectorField;
import dev.odeon.testing.Allocations;
import dev.odeon.testing.Contract;
import dev.odeon.testing.StandardSystems;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicNode;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class SwitchingTest {
  private static final Method USUAL = switching(Methods.tsitouras54(), Methods.rodas5P());

  /**
   * The solution is sin t. The stiffness comes and goes, with peaks of 1e6 at multiples of 20 π.
   */
  private static final VectorField PULSING =
      (t, y, dy) ->
          dy[0] = -1e6 * Math.exp(20 * (Math.cos(t / 10) - 1)) * (y[0] - Math.sin(t)) + Math.cos(t);

  static Stream<Method> combinations() {
    return Stream.of(
        USUAL,
        switching(Methods.dormandPrince853(), Methods.bdf()),
        switching(Methods.bogackiShampine32(), Methods.radau5()),
        switching(Methods.adams(), Methods.bdf()),
        switching(Methods.doubleStep(Methods.rungeKutta4()), Methods.rodas4()),
        switching(Methods.bulirschStoer(), Methods.eulsim()));
  }

  @TestFactory
  Stream<DynamicNode> keepsTheContract() {
    return Stream.concat(combinations(), Stream.of(Methods.automatic()))
        .map(method -> Contract.of(method).variableOrder().tests());
  }

  @ParameterizedTest
  @MethodSource("combinations")
  void switchesBothWays(Method method) {
    Integrator<double[]> run = pulsing(method).start(new double[] {0}, 0);
    long[] factorizations = new long[4];
    double[] times = {10, 25, 40, 70};
    for (int i = 0; i < times.length; i++) {
      run.advanceTo(times[i]);
      factorizations[i] = run.statistics().factorizations();
      assertThat(run.value(0)).isCloseTo(Math.sin(times[i]), within(2e-4));
    }
    assertThat(factorizations[0]).isPositive();
    assertThat(factorizations[2]).as("in the calm stretch").isEqualTo(factorizations[1]);
    assertThat(factorizations[3]).isGreaterThan(factorizations[2]);
    assertThat(run.statistics().steps()).isLessThan(5000);
  }

  @ParameterizedTest
  @MethodSource("combinations")
  void aRunRepeatsFromAnyCheckpoint(Method method) {
    Integrator<double[]> run = pulsing(method).start(new double[] {0}, 0);
    Checkpoint checkpoint = run.newCheckpoint();
    for (double end = 7; end < 80; end += 7) {
      run.save(checkpoint);
      run.advanceTo(end + 20);
      double first = run.value(0);
      run.restore(checkpoint);
      run.advanceTo(end + 20);
      assertThat(run.value(0)).isEqualTo(first);
      run.restore(checkpoint);
      run.advanceTo(end);
    }
  }

  @ParameterizedTest
  @MethodSource("combinations")
  void switchesAllocateNothingAndAResetForgetsThem(Method method) {
    double[] start = {0};
    Integrator<double[]> run = pulsing(method).start(start, 0);
    run.advanceTo(70);
    double first = run.value(0);
    Runnable again =
        () -> {
          run.reset(start, 0);
          run.advanceTo(70);
        };
    assertThat(Allocations.afterWarmUp(again)).isZero();
    assertThat(run.value(0)).isEqualTo(first);
  }

  @Test
  void denseOutputHoldsAcrossSwitchesBackwardInTime() {
    VectorField mirrored =
        (t, y, dy) -> {
          PULSING.evaluate(-t, y, dy);
          dy[0] = -dy[0];
        };
    var solution =
        Solver.of(OdeSystem.of(1, mirrored)).method(USUAL).solve(new double[] {0}, 0, -70);
    assertThat(solution.statistics().factorizations()).isPositive();
    for (double t = 0; t < 70; t += 0.0917) {
      assertThat(solution.at(-t)[0]).isCloseTo(Math.sin(t), within(1e-6));
    }
  }

  @Test
  void aWeaklyDampedFastModeIsNoticed() {
    // Stability stops Tsitouras's pair at h = 2e-3, well short of its boundary on the real axis.
    VectorField ringing =
        (t, y, dy) -> {
          dy[0] = -0.1 * y[0];
          dy[1] = -10 * y[1] + 1000 * y[2];
          dy[2] = -1000 * y[1] - 10 * y[2];
        };
    var solver =
        Solver.of(OdeSystem.of(3, ringing))
            .method(USUAL)
            .relativeTolerance(1e-4)
            .absoluteTolerance(1e-6);
    assertThat(solver.solve(new double[] {1, 1, 1}, 0, 1000).statistics().steps())
        .isLessThan(20_000);
  }

  @Test
  void aVariableAtTheEdgeOfItsDomainHidesNoStiffness() {
    VectorField edge =
        (t, y, dy) -> {
          dy[0] = -1e6 * (y[0] - Math.sin(t)) + Math.cos(t);
          dy[1] = -Math.pow(y[1], 1.5);
        };
    var solution = Solver.of(OdeSystem.of(2, edge)).method(USUAL).solve(new double[2], 0, 1);
    assertThat(solution.finalState()[0]).isCloseTo(Math.sin(1), within(1e-7));
    assertThat(solution.statistics().steps()).isLessThan(500);
  }

  @Test
  void aFastOscillationInUnevenUnitsIsNotStiff() {
    VectorField spring =
        (t, y, dy) -> {
          dy[0] = y[1];
          dy[1] = -1e6 * y[0];
        };
    var solver = Solver.of(OdeSystem.of(2, spring)).method(USUAL).relativeTolerance(1e-4);
    assertThat(solver.solve(new double[] {1, 0}, 0, 3).statistics().factorizations()).isZero();
  }

  @Test
  void fixedStepsSwitchByStabilityAlone() {
    Method method = switching(Methods.rungeKutta4(), Methods.fixedStep(Methods.rodas5P()));
    var solution = pulsing(method).stepSize(0.02).solve(new double[] {0}, 0, 70);
    assertThat(solution.finalState()[0]).isCloseTo(Math.sin(70), within(1e-6));
    assertThat(solution.statistics().factorizations()).isBetween(500L, 2000L);
  }

  @Test
  void unsuitablePairsAreRefused() {
    assertThatThrownBy(() -> switching(Methods.rodas5P(), Methods.tsitouras54()))
        .hasMessageContaining("exchange");
    assertThatThrownBy(() -> switching(Methods.euler(), Methods.bdf()))
        .hasMessageContaining("doubleStep");
    assertThatThrownBy(
            () ->
                StandardSystems.solve(
                    Problems.TRANSISTOR, switching(Methods.adams(), Methods.bdf()), 1e-4))
        .isInstanceOf(IllegalArgumentException.class)
        .hasMessageContaining("mass");
  }

  private static Method switching(Method nonstiff, Method stiff) {
    return SwitchingMethods.stiffnessSwitching(nonstiff, stiff);
  }

  private static Solver<double[]> pulsing(Method method) {
    return Solver.of(OdeSystem.of(1, PULSING))
        .method(method)
        .relativeTolerance(1e-6)
        .absoluteTolerance(1e-6);
  }
}
