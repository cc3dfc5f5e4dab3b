package dev.odeon.internal.multistep;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.odeon.IntegrationException;
import dev.odeon.Methods;
import dev.odeon.Solution;
import dev.odeon.Solver;
import dev.odeon.Statistics;
import dev.odeon.internal.controllers.Controllers;
import dev.odeon.method.Method;
import dev.odeon.method.NordsieckMethod.Iteration;
import dev.odeon.problems.Problem;
import dev.odeon.problems.Problems;
import dev.odeon.system.ConservedQuantity;
import dev.odeon.system.OdeSystem;
import dev.odeon.testing.StandardSystems;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

class MultistepProblemsTest {
  private static final double[] TOLERANCES = {1e-4, 1e-7, 1e-10};

  static Stream<Problem> stiff() {
    return Stream.of(Problem.Kind.STIFF, Problem.Kind.MILDLY_STIFF)
        .flatMap(kind -> Problems.ofKind(kind).stream());
  }

  static List<Problem> nonStiff() {
    return Problems.ofKind(Problem.Kind.NONSTIFF);
  }

  @ParameterizedTest
  @MethodSource("stiff")
  void bdfSolvesTheStiffProblems(Problem problem) {
    double previous = Double.POSITIVE_INFINITY;
    for (double tolerance : TOLERANCES) {
      double error = error(problem, Multistep.bdf(), tolerance);
      // Local errors add up over thousands of steps.
      assertThat(error).as("at %s", tolerance).isLessThan(Math.min(500 * tolerance, previous / 10));
      previous = error;
    }
  }

  /** Orbits magnify errors, so the yardstick is a Runge-Kutta pair at the same tolerance. */
  @ParameterizedTest
  @MethodSource("nonStiff")
  void adamsMethodsSolveTheOthers(Problem problem) {
    for (Method method : List.of(Multistep.adams(), Multistep.adamsPece())) {
      double previous = Double.POSITIVE_INFINITY;
      for (double tolerance : new double[] {1e-6, 1e-9, 1e-12}) {
        double error = error(problem, method, tolerance);
        double yardstick = error(problem, Methods.dormandPrince54(), tolerance);
        assertThat(error)
            .as("%s at %s", method, tolerance)
            .isLessThan(Math.min(30 * yardstick, previous / 10));
        previous = error;
      }
    }
  }

  @Test
  void jacobiansAndFactorsLastForManySteps() {
    Statistics work =
        StandardSystems.advance(Problems.BRUSSELATOR_PDE, Multistep.bdf(), 1e-7).statistics();
    assertThat(work.jacobians()).isBetween(1L, work.steps() / 30);
    assertThat(work.factorizations()).isBetween(1L, work.steps() / 10);
    assertThat(work.evaluations()).isLessThan(3 * work.steps() / 2);
  }

  @Test
  void onlyTheChordIterationCallsTheExactJacobian() {
    for (Iteration iteration : Iteration.values()) {
      int[] calls = {0};
      OdeSystem<double[]> system =
          OdeSystem.builder(1, (t, y, dy) -> dy[0] = -50 * y[0])
              .jacobian(
                  (t, y, entries) -> {
                    calls[0]++;
                    entries[0] = -50;
                  })
              .build();
      Statistics work =
          Solver.of(system)
              .method(Multistep.bdf().iteration(iteration))
              .solve(new double[] {1}, 0, 1)
              .statistics();
      assertThat(calls[0]).isEqualTo(iteration == Iteration.CHORD ? work.jacobians() : 0);
      assertThat(work.jacobians() == 0).isEqualTo(iteration == Iteration.FUNCTIONAL);
    }
  }

  @ParameterizedTest
  @EnumSource(names = {"FUNCTIONAL", "CHORD_DIAGONAL"})
  void anIterationThatDoesNotSuitFailsLoudly(Iteration iteration) {
    Solver<double[]> solver =
        StandardSystems.solver(Problems.ROBER, Multistep.bdf().iteration(iteration), 1e-4)
            .maxSteps(20_000);
    assertThatThrownBy(
            () -> solver.solve(Problems.ROBER.initialState(), 0, Problems.ROBER.endTime()))
        .isInstanceOf(IntegrationException.class);
  }

  @Test
  void aDiagonalDoesNotFreezeSlowMotions() {
    Method diagonal = Multistep.bdf().iteration(Iteration.CHORD_DIAGONAL);
    assertThat(error(Problems.ROBER_1E5, diagonal, 1e-4)).isLessThan(1e-2);
    assertThat(error(Problems.HIRES, diagonal, 1e-4)).isLessThan(1e-2);
  }

  /** A switch holds y[0] on sin t until t = 1, while an oscillator keeps the steps short. */
  @ParameterizedTest
  @ValueSource(doubles = {1e5, 1e7, 1e9})
  void anOldJacobianDoesNotHoldAVariableThatWasReleased(double stiffness) {
    OdeSystem<double[]> system =
        OdeSystem.of(
            3,
            (t, y, dy) -> {
              dy[0] = t < 1 ? Math.cos(t) - stiffness * (y[0] - Math.sin(t)) : -1;
              dy[1] = 10 * y[2];
              dy[2] = -10 * y[1];
            });
    double[] end =
        Solver.of(system)
            .method(Multistep.bdf())
            .solve(new double[] {0, 0, 1}, 0, 1.5)
            .finalState();
    assertThat(end[0]).isCloseTo(Math.sin(1) - 0.5, within(1e-6));
  }

  @ParameterizedTest
  @ValueSource(doubles = {1e4, 1e6, 1e12})
  void norDoesItKeepUpAnEquilibriumThatWasSwitchedOff(double stiffness) {
    OdeSystem<double[]> system =
        OdeSystem.of(
            4,
            (t, y, dy) -> {
              dy[0] = Math.cos(t) - (t < 1 ? stiffness * (y[0] - y[1]) : 0);
              dy[1] = t < 1 ? Math.cos(t) + stiffness * (y[0] - y[1]) : -Math.cos(t);
              dy[2] = 10 * y[3];
              dy[3] = -10 * y[2];
            });
    for (double tolerance : TOLERANCES) {
      double[] end = bdf(system, tolerance).solve(new double[] {1, 1, 0, 1}, 0, 1.5).finalState();
      assertThat(end[0]).isCloseTo(1 + Math.sin(1.5), within(30 * tolerance));
    }
  }

  /** Eigenvalues -10 ± 100i make order 5 unstable beyond steps of 0.009: 2,200 of them. */
  @Test
  void bdfIsNotTrappedAtTheStabilityLimitOfAnOscillation() {
    OdeSystem<double[]> system =
        OdeSystem.of(
            3,
            (t, y, dy) -> {
              dy[0] = -10 * y[0] + 100 * y[1];
              dy[1] = -100 * y[0] - 10 * y[1];
              dy[2] = -0.1 * y[2];
            });
    Solution<double[]> solution = bdf(system, 1e-6).solve(new double[] {1, 1, 1}, 0, 20);
    assertThat(solution.finalState())
        .containsExactly(new double[] {0, 0, Math.exp(-2)}, within(1e-5));
    assertThat(solution.statistics().steps()).isLessThan(1100);
  }

  @Test
  void anUndeclaredJumpIsCrossedNearTheTolerance() {
    for (Method method : List.of(Multistep.adams(), Multistep.bdf(), Multistep.adamsPece())) {
      for (int i = 0; i < 10; i++) {
        double jump = 1 + 0.0917 * i;
        OdeSystem<double[]> system =
            OdeSystem.of(1, (t, y, dy) -> dy[0] = (t < jump ? 0 : 5) - y[0]);
        double[] end = Solver.of(system).method(method).solve(new double[] {1}, 0, 2).finalState();
        assertThat(end[0])
            .as(method.name())
            .isCloseTo(Math.exp(-2) - 5 * Math.expm1(jump - 2), within(1e-6));
      }
    }
  }

  @Test
  void aProjectionDoesNotCostTheHistory() {
    Problem problem = Problems.RIGID_BODY;
    OdeSystem<double[]> system =
        StandardSystems.builder(problem)
            .invariant(ConservedQuantity.of("radius", (t, y) -> y[0] * y[0] + y[1] * y[1]))
            .build();
    for (Method method : List.of(Multistep.adams(), Multistep.bdf(), Multistep.adamsPece())) {
      Solver<double[]> solver = Solver.of(system).method(method);
      long plainSteps =
          solver.solve(problem.initialState(), 0, problem.endTime()).statistics().steps();
      Solution<double[]> solution =
          solver
              .method(Controllers.projection(method))
              .solve(problem.initialState(), 0, problem.endTime());
      double[] end = solution.finalState();
      assertThat(Math.hypot(end[0], end[1])).isCloseTo(1, within(1e-12));
      assertThat(problem.error(end)).as(method.name()).isLessThan(1e-5);
      assertThat(solution.statistics().steps()).as(method.name()).isLessThan(2 * plainSteps);
    }
  }

  @Test
  void bdfTakesGivenStepsOnAStiffProblem() {
    Problem problem = Problems.D4;
    double[] end =
        StandardSystems.solver(problem, Methods.fixedStep(Multistep.bdf().maxOrder(2)), 1e-8)
            .stepSize(0.5)
            .solve(problem.initialState(), 0, problem.endTime())
            .finalState();
    assertThat(problem.error(end)).isLessThan(1e-3);
  }

  private static Solver<double[]> bdf(OdeSystem<double[]> system, double tolerance) {
    return Solver.of(system)
        .method(Multistep.bdf())
        .relativeTolerance(tolerance)
        .absoluteTolerance(tolerance);
  }

  private static double error(Problem problem, Method method, double tolerance) {
    return problem.error(StandardSystems.advance(problem, method, tolerance).state());
  }
}
