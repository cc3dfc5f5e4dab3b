package dev.odeon.internal.controllers;

import static dev.odeon.internal.controllers.Controllers.doubleStep;
import static dev.odeon.internal.controllers.Controllers.fixedStep;
import static dev.odeon.internal.controllers.Controllers.projection;
import static dev.odeon.internal.explicit.ExplicitMethods.euler;
import static dev.odeon.internal.implicit.ImplicitMethods.implicitEuler;
import static dev.odeon.internal.implicit.ImplicitMethods.radauIIA;
import static dev.odeon.internal.implicit.ImplicitMethods.trapezoid;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.odeon.IntegrationException;
import dev.odeon.Methods;
import dev.odeon.Solution;
import dev.odeon.Solver;
import dev.odeon.internal.extrapolation.Extrapolations;
import dev.odeon.internal.implicit.ImplicitMethods;
import dev.odeon.internal.rosenbrock.RosenbrockMethods;
import dev.odeon.internal.support.ForwardingMethod;
import dev.odeon.method.Method;
import dev.odeon.problems.Problem;
import dev.odeon.problems.Problems;
import dev.odeon.system.OdeSystem;
import dev.odeon.testing.KnownSolution;
import dev.odeon.testing.StandardSystems;
import dev.odeon.testing.StiffSolutions;
import java.util.List;
import org.junit.jupiter.api.Test;

class DoubleStepTest {
  private static final Method RK4 = UsersRungeKutta.METHOD;

  private static double amplification(Method method, double z) {
    return Solver.of(OdeSystem.of(1, (t, y, dy) -> dy[0] = z * y[0]))
        .method(fixedStep(method))
        .stepSize(1)
        .solve(new double[] {1}, 0, 1)
        .finalState()[0];
  }

  @Test
  void aStepIsTheTwoHalvesPlusTheEstimate() {
    // At z = 1/2 the halves give 25/16, and the whole step 3/2.
    assertThat(amplification(doubleStep(euler()).localExtrapolation(false), 0.5)).isEqualTo(1.5625);
    assertThat(amplification(doubleStep(euler()), 0.5)).isEqualTo(1.625);
  }

  /** The whole step and the halves all end on sin t, however long they are. */
  @Test
  void denseOutputIsAccurateWithinStiffSteps() {
    KnownSolution problem = StiffSolutions.protheroRobinson(1e6);
    for (Method method :
        List.of(
            doubleStep(Methods.radau5()),
            doubleStep(RosenbrockMethods.rodas5P()),
            doubleStep(RosenbrockMethods.rodas4()),
            doubleStep(implicitEuler()),
            doubleStep(trapezoid()).localExtrapolation(false),
            doubleStep(doubleStep(implicitEuler())))) {
      Solution<double[]> solution =
          Solver.of(problem.system())
              .method(method)
              .relativeTolerance(1e-6)
              .absoluteTolerance(1e-6)
              .solve(problem.initialState(), 0, 10);
      for (double t = 0; t <= 10; t += 0.0625) {
        assertThat(problem.error(t, solution.at(t))).as(method.name()).isLessThan(1e-5);
      }
    }
  }

  @Test
  void theStatedBoundaryIsWhereStepsBecomeUnstable() {
    for (Method method :
        List.of(doubleStep(euler()), doubleStep(RK4), doubleStep(RK4).localExtrapolation(false))) {
      double boundary = method.stabilityBoundary();
      assertThat(Math.abs(amplification(method, -0.999 * boundary))).isLessThan(1);
      assertThat(Math.abs(amplification(method, -1.001 * boundary))).isGreaterThan(1);
    }
  }

  @Test
  void extrapolatingTheTrapezoidalRuleLosesItsStabilityAndSaysSo() {
    assertThat(amplification(doubleStep(trapezoid()), -1e9)).isCloseTo(5.0 / 3, within(1e-6));
    assertThat(doubleStep(trapezoid()).isStiff()).isFalse();
    assertThat(doubleStep(trapezoid()).localExtrapolation(false).isStiff()).isTrue();
  }

  @Test
  void aUsersMethodSolvesTheBrusselator() {
    for (Method method : List.of(doubleStep(RK4), doubleStep(doubleStep(RK4)))) {
      double[] end = StandardSystems.solve(Problems.BRUSSELATOR, method, 1e-8).finalState();
      assertThat(Problems.BRUSSELATOR.error(end)).isLessThan(2e-7);
    }
  }

  @Test
  void aBaseOfVeryHighOrderIsNotTrustedWithHugeSteps() {
    for (Method base : List.of(Extrapolations.bulirschStoer(), ImplicitMethods.gauss(16))) {
      double[] end = StandardSystems.solve(Problems.KEPLER, doubleStep(base), 1e-8).finalState();
      assertThat(Problems.KEPLER.error(end)).as(base.name()).isLessThan(1e-6);
    }
  }

  @Test
  void anExplicitBaseFindsRobertsonStiff() {
    for (Method method : List.of(doubleStep(euler()), doubleStep(RK4))) {
      assertThatThrownBy(() -> StandardSystems.solve(Problems.ROBER_1E5, method, 1e-6))
          .isInstanceOf(IntegrationException.class)
          .hasMessageContaining("stiff");
    }
  }

  @Test
  void anImplicitBaseSolvesRobertsonWithSoundDenseOutput() {
    Problem problem = Problems.ROBER_1E5;
    Solution<double[]> tight = StandardSystems.solve(problem, RosenbrockMethods.rodas5P(), 1e-10);
    for (Method method :
        List.of(
            doubleStep(implicitEuler()),
            doubleStep(radauIIA(3)),
            doubleStep(RosenbrockMethods.rodas4()))) {
      Solution<double[]> solution = StandardSystems.solve(problem, method, 1e-6);
      assertThat(problem.error(solution.finalState())).as(method.name()).isLessThan(2e-5);
      for (double t = 1e-2; t < 1e5; t *= 1.7) {
        assertThat(solution.at(t)[1] / tight.at(t)[1]).as(method.name()).isCloseTo(1, within(1e-3));
      }
    }
  }

  @Test
  void aMultistepMethodIsRefusedAtAnyDepth() {
    Method multistep =
        new ForwardingMethod(RK4) {
          @Override
          public boolean isMultistep() {
            return true;
          }
        };
    assertThatIllegalArgumentException()
        .isThrownBy(() -> doubleStep(projection(fixedStep(multistep))))
        .withMessageContaining("one-step method");
  }
}
