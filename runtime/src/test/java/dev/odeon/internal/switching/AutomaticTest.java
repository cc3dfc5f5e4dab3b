package dev.odeon.internal.switching;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.odeon.Integrator;
import dev.odeon.Methods;
import dev.odeon.Solver;
import dev.odeon.Statistics;
import dev.odeon.internal.support.Fusable;
import dev.odeon.method.Method;
import dev.odeon.problems.Problem;
import dev.odeon.problems.Problems;
import dev.odeon.system.OdeSystem;
import dev.odeon.testing.StandardSystems;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

class AutomaticTest {
  static Stream<Arguments> cases() {
    return Problems.all().stream()
        .flatMap(
            problem ->
                Stream.of(1e-4, 1e-7, 1e-10).map(tolerance -> Arguments.of(problem, tolerance)));
  }

  @ParameterizedTest
  @MethodSource("cases")
  void solvesEveryProblemNearlyAsCheaplyAsTheBestMethod(Problem problem, double tolerance) {
    Integrator<double[]> run = StandardSystems.advance(problem, Methods.automatic(), tolerance);
    double leastWork = Double.POSITIVE_INFINITY;
    for (Method rival : rivals(problem)) {
      leastWork = Math.min(leastWork, work(StandardSystems.advance(problem, rival, tolerance)));
    }
    assertThat(problem.error(run.state())).isLessThan(magnification(problem) * tolerance);
    assertThat(work(run)).isLessThan(3 * leastWork);
    if (problem.kind() == Problem.Kind.NONSTIFF) {
      assertThat(run.statistics().jacobians()).isZero();
    }
  }

  @Test
  void aSystemTooLargeForADenseJacobianStaysExplicit() {
    int n = 50_000;
    var system = OdeSystem.of(n, (t, y, dy) -> Arrays.setAll(dy, i -> 1 - y[i]));
    Integrator<double[]> run = Solver.of(system).relativeTolerance(1e-3).start(new double[n], 0);
    run.advanceTo(150);
    assertThat(run.value(0)).isCloseTo(1, within(1e-2));
    assertThat(run.statistics().jacobians()).isZero();
  }

  @Test
  void aStiffModelWithChangingInputsRunsInRealTime() {
    double[] input = {0};
    var system =
        OdeSystem.builder(1, (t, y, dy) -> dy[0] = 1e8 * (input[0] - y[0])).inputs(input).build();
    Integrator<double[]> run = Solver.of(system).start(new double[1], 0);
    for (int frame = 1; frame <= 50; frame++) {
      input[0] = frame % 3;
      run.advanceTo(frame * 1e-3);
      assertThat(run.value(0)).isCloseTo(input[0], within(1e-7));
    }
    // An explicit method would take 15,000 steps a frame.
    assertThat(run.statistics().steps()).isLessThan(50 * 150);
  }

  @Test
  void namesThreeTablesForKernels() {
    var shape = new Fusable.Shape(3, Optional.empty(), List.of());
    assertThat(((Fusable) Methods.automatic()).kernelTables(shape)).hasSize(3);
  }

  private static List<Method> rivals(Problem problem) {
    return switch (problem.kind()) {
      case NONSTIFF, MILDLY_STIFF ->
          List.of(Methods.tsitouras54(), Methods.dormandPrince853(), Methods.verner98());
      case STIFF -> List.of(Methods.rodas5P(), Methods.radau5(), Methods.bdf());
      case DAE -> List.of(Methods.rodas5P(), Methods.radau5());
    };
  }

  /** In explicit stages. An attempt has a cost of its own, which is most of a multistep one's. */
  private static double work(Integrator<double[]> run) {
    Statistics counts = run.statistics();
    return counts.evaluations()
        + 8.0 * (counts.steps() + counts.rejectedSteps())
        + 8.0 * counts.factorizations();
  }

  /** Orbits magnify an error in their period over many turns or a close encounter. */
  private static double magnification(Problem problem) {
    return problem == Problems.ARENSTORF || problem == Problems.OUTER_SOLAR_SYSTEM ? 1e5 : 500;
  }
}
