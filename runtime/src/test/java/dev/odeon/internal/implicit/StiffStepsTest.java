package dev.odeon.internal.implicit;

import static dev.odeon.internal.controllers.Controllers.fixedStep;
import static dev.odeon.internal.implicit.ImplicitMethods.gauss;
import static dev.odeon.internal.implicit.ImplicitMethods.implicitEuler;
import static dev.odeon.internal.implicit.ImplicitMethods.implicitMidpoint;
import static dev.odeon.internal.implicit.ImplicitMethods.lobattoIIIA;
import static dev.odeon.internal.implicit.ImplicitMethods.lobattoIIIC;
import static dev.odeon.internal.implicit.ImplicitMethods.radauIA;
import static dev.odeon.internal.implicit.ImplicitMethods.radauIIA;
import static dev.odeon.internal.implicit.ImplicitMethods.trapezoid;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.within;

import dev.odeon.Integrator;
import dev.odeon.Solution;
import dev.odeon.Solver;
import dev.odeon.internal.rosenbrock.RosenbrockMethods;
import dev.odeon.method.Method;
import dev.odeon.problems.Problem;
import dev.odeon.problems.Problems;
import dev.odeon.system.OdeSystem;
import dev.odeon.system.Sparsity;
import dev.odeon.system.VectorField;
import dev.odeon.testing.StandardSystems;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class StiffStepsTest {
  private static final OdeSystem<double[]> PROTHERO_ROBINSON =
      OdeSystem.of(1, (t, y, dy) -> dy[0] = -1e7 * (y[0] - Math.cos(t)) - Math.sin(t));

  @ParameterizedTest
  @ValueSource(strings = {"rober", "vdpol", "hires", "transistor"})
  void dampingMethodsSolveTheStiffProblems(String name) {
    Problem problem = Problems.byName(name);
    for (Method method : List.of(radauIIA(9), lobattoIIIC(8))) {
      Integrator<double[]> run = StandardSystems.advance(problem, method, 1e-6);
      assertThat(problem.error(run.state())).as(method.name()).isLessThan(1e-5);
      assertThat(run.statistics().steps()).as(method.name()).isLessThan(1500);
    }
  }

  /** On a linear system the defect has zeros of its own, which differ from table to table. */
  @Test
  void everyAdaptiveTableSeesItsErrorOnALinearSystem() {
    OdeSystem<double[]> decay = OdeSystem.of(1, (t, y, dy) -> dy[0] = -y[0]);
    List<Method> methods = new ArrayList<>();
    for (int order = 4; order <= 10; order += 2) {
      methods.addAll(List.of(radauIA(order - 1), radauIIA(order - 1), lobattoIIIC(order)));
      methods.add(gauss(order).adaptive());
      methods.add(lobattoIIIA(order).adaptive());
      methods.add(ImplicitMethods.lobattoIIIB(order).adaptive());
    }
    for (Method method : methods) {
      Solution<double[]> solution =
          Solver.of(decay).method(method).relativeTolerance(1e-7).solve(new double[] {1}, 0, 3);
      for (double t = 0; t <= 3; t += 0.125) {
        assertThat(solution.at(t)[0]).as(method.name()).isCloseTo(Math.exp(-t), within(2e-6));
      }
    }
  }

  @Test
  void aLargeBandedSystemIsSolvedInItsBands() {
    // Dense, the Newton matrix of 3 stages and 20,000 variables would take 29 GB.
    int n = 20_000;
    double k = (n + 1.0) * (n + 1.0);
    VectorField heat =
        (t, u, du) -> {
          for (int i = 0; i < n; i++) {
            du[i] = k * (((i > 0 ? u[i - 1] : 0) - u[i]) + ((i < n - 1 ? u[i + 1] : 0) - u[i]));
          }
        };
    double[] start = new double[n];
    Arrays.setAll(start, i -> Math.sin(Math.PI * (i + 1) / (n + 1)));
    Integrator<double[]> run =
        Solver.of(OdeSystem.builder(n, heat).sparsity(Sparsity.banded(n, 1, 1)).build())
            .method(fixedStep(gauss(6)))
            .stepSize(0.01)
            .start(start, 0);
    run.advanceTo(0.05);
    double rate = 4 * k * Math.pow(Math.sin(Math.PI / (2 * (n + 1))), 2);
    assertThat(run.value(n / 2)).isCloseTo(start[n / 2] * Math.exp(-0.05 * rate), within(1e-10));
    assertThat(run.statistics().jacobians()).isLessThanOrEqualTo(2);
  }

  /** At the start the Jacobian shows no stiffness, and the stage equations have a second root. */
  @Test
  void fixedStepsCrossRobertsonsTransient() {
    Problem problem = Problems.ROBER;
    for (Method method :
        List.of(implicitEuler(), implicitMidpoint(), radauIA(3), radauIIA(5), lobattoIIIC(4))) {
      double[] end =
          Solver.of(StandardSystems.of(problem))
              .method(fixedStep(method))
              .stepSize(0.1)
              .solve(problem.initialState(), 0, 40)
              .finalState();
      double[] tight =
          StandardSystems.solver(problem, RosenbrockMethods.rodas5P(), 1e-8)
              .solve(problem.initialState(), 0, 40)
              .finalState();
      assertThat(end).as(method.name()).containsExactly(tight, within(1e-3));
    }
  }

  @Test
  void denseOutputIsAccurateWithinStiffFixedSteps() {
    for (Method method :
        List.of(gauss(8), radauIA(7), radauIIA(7), lobattoIIIA(8), lobattoIIIC(8))) {
      Solution<double[]> solution =
          Solver.of(PROTHERO_ROBINSON)
              .method(fixedStep(method))
              .stepSize(0.1)
              .solve(new double[] {1}, 0, 2);
      assertThat(largestError(solution)).as(method.name()).isLessThan(1e-6);
    }
  }

  @Test
  void denseOutputOfAdaptiveStiffStepsIsWithinTolerance() {
    for (Method method :
        List.of(radauIA(7), radauIIA(9), lobattoIIIA(8).adaptive(), lobattoIIIC(8))) {
      Solution<double[]> solution =
          Solver.of(PROTHERO_ROBINSON).method(method).solve(new double[] {1}, 0, 2);
      assertThat(largestError(solution)).as(method.name()).isLessThan(5e-8);
      assertThat(solution.statistics().steps()).as(method.name()).isLessThan(300);
    }
  }

  @Test
  void denseOutputStaysBoundedOverAnUnresolvedTransient() {
    for (Method method : List.of(trapezoid(), gauss(6), lobattoIIIA(6), radauIIA(7))) {
      Solution<double[]> solution =
          Solver.of(PROTHERO_ROBINSON)
              .method(fixedStep(method))
              .stepSize(0.1)
              .solve(new double[] {2}, 0, 2);
      assertThat(largestError(solution)).as(method.name()).isLessThan(1.5);
    }
  }

  private static double largestError(Solution<double[]> solution) {
    return IntStream.rangeClosed(0, 331)
        .mapToDouble(i -> 2 * i / 331.0)
        .map(t -> Math.abs(solution.at(t)[0] - Math.cos(t)))
        .max()
        .orElseThrow();
  }

  @Test
  void aJacobianThatHasBecomeFarTooStiffFreezesNoVariable() {
    VectorField rhs =
        (t, y, dy) -> {
          dy[0] = Math.cos(t);
          dy[1] = t <= 1 ? -1e12 * (y[1] - 1) : 1;
        };
    for (Method method : List.of(radauIIA(5), radauIIA(5).iterationTolerance(0.01))) {
      Integrator<double[]> run =
          Solver.of(OdeSystem.of(2, rhs))
              .method(fixedStep(method))
              .stepSize(0.125)
              .start(new double[] {0, 1}, 0);
      run.advanceTo(3);
      assertThat(run.value(1)).isCloseTo(3, within(1e-8));
    }
  }

  @Test
  void onlyStifflyAccurateDampingMethodsTakeAMassMatrix() {
    for (Method method : List.of(gauss(4).adaptive(), radauIA(3), radauIIA(5).fixedPoint())) {
      assertThatIllegalArgumentException()
          .isThrownBy(() -> StandardSystems.solve(Problems.TRANSISTOR, method, 1e-6))
          .withMessageContaining("mass");
    }
  }
}
