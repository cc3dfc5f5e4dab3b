package dev.odeon;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.odeon.internal.radau.RadauMethod;
import dev.odeon.internal.rosenbrock.RosenbrockMethods;
import dev.odeon.method.Method;
import dev.odeon.method.Radau;
import dev.odeon.method.Rosenbrock;
import dev.odeon.problems.Problem;
import dev.odeon.problems.Problems;
import dev.odeon.system.ConstantMatrix;
import dev.odeon.system.OdeSystem;
import dev.odeon.system.VectorField;
import dev.odeon.testing.Allocations;
import dev.odeon.testing.Contract;
import dev.odeon.testing.KnownSolution;
import dev.odeon.testing.Orders;
import dev.odeon.testing.StandardSystems;
import dev.odeon.testing.StiffSolutions;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicNode;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

/** What the Rosenbrock methods and Radau IIA have in common. */
class OneStepStiffTest {
  /** Adds the runs of a hundred thousand steps and more. */
  private static final boolean LONG = Boolean.getBoolean("odeon.long");

  private static final Rosenbrock RODAS5P = RosenbrockMethods.rodas5P();
  private static final Rosenbrock RODAS4 = RosenbrockMethods.rodas4();
  private static final Rosenbrock ROSENBROCK23 = RosenbrockMethods.rosenbrock23();
  private static final Rosenbrock SHAMPINE = RosenbrockMethods.shampine43();
  private static final Rosenbrock KAPS_RENTROP = RosenbrockMethods.kapsRentrop43();
  private static final Radau RADAU5 = RadauMethod.radau5();

  static Stream<Method> methods() {
    return Stream.concat(daeMethods(), Stream.of(SHAMPINE, KAPS_RENTROP));
  }

  static Stream<Method> daeMethods() {
    return Stream.of(RODAS5P, RODAS4, ROSENBROCK23, RADAU5);
  }

  static Stream<Arguments> standardRuns() {
    return Problems.all().stream()
        .filter(problem -> problem.kind() != Problem.Kind.NONSTIFF)
        .flatMap(
            problem ->
                (problem.kind() == Problem.Kind.DAE ? daeMethods() : methods())
                    .map(method -> Arguments.of(method, problem)));
  }

  private static int denseOrder(Method method) {
    return method == RADAU5 ? 3 : Math.max(2, method.order() - 1);
  }

  /** A method of order 2 that controls its own local error has a global one like its 2/3 power. */
  private static double allowedError(Method method, double tolerance) {
    return method == ROSENBROCK23 ? 10 * Math.pow(tolerance, 2.0 / 3) : 30 * tolerance;
  }

  @TestFactory
  Stream<DynamicNode> contract() {
    return methods().map(method -> Contract.of(method).denseOrder(denseOrder(method)).tests());
  }

  @ParameterizedTest
  @MethodSource("methods")
  void keepsItsOrdersWithARegularMassMatrix(Method method) {
    KnownSolution problem = StiffSolutions.regularMass();
    assertThat(Orders.observed(method, problem)).isGreaterThan(method.order() - 0.35);
    assertThat(Orders.observedDense(method, problem)).isGreaterThan(denseOrder(method) - 0.35);
  }

  @ParameterizedTest
  @MethodSource("daeMethods")
  void keepsItsOrderWithASingularMassMatrix(Method method) {
    KnownSolution problem = StiffSolutions.indexOne();
    assertThat(Orders.observed(method, problem)).isGreaterThan(method.order() - 0.35);
    // An algebraic variable's local error is its global one, so one power less is enough.
    assertThat(Orders.observedDense(method, problem)).isGreaterThan(denseOrder(method) - 1.35);
  }

  @ParameterizedTest
  @MethodSource("standardRuns")
  void errorFallsWithTheTolerance(Method method, Problem problem) {
    double[] tolerances = {1e-4, 1e-7, 1e-10};
    int count = LONG || method.order() == 5 ? 3 : 2;
    if (method == ROSENBROCK23 && problem == Problems.TRANSISTOR) {
      count--;
    }
    double before = Double.POSITIVE_INFINITY;
    for (double tolerance : Arrays.copyOf(tolerances, count)) {
      double error = problem.error(StandardSystems.advance(problem, method, tolerance).state());
      assertThat(error)
          .as("error at %s", tolerance)
          .isLessThan(allowedError(method, tolerance))
          .isLessThan(before / 5);
      before = error;
    }
  }

  @Test
  void rosenbrock23RunsOutOfStepsOnTheTransistorAtTheTightestTolerance() {
    Problem problem = Problems.TRANSISTOR;
    Solver<double[]> solver =
        StandardSystems.solver(problem, ROSENBROCK23, 1e-10).maxSteps(LONG ? 1_000_000 : 10_000);
    assertThatThrownBy(() -> solver.start(problem.initialState(), 0).advanceTo(problem.endTime()))
        .isInstanceOf(IntegrationException.class)
        .hasMessageContaining("limit");
  }

  @ParameterizedTest
  @MethodSource("daeMethods")
  void solvesRobertsonWithItsConservationLawAsAnEquation(Method method) {
    // The last variable starts far too small for its own increment to survive the sum.
    Problem problem = Problems.ROBER_1E5;
    VectorField rhs =
        (t, y, f) -> {
          problem.rhs(t, y, f);
          f[2] = y[0] + y[1] + y[2] - 1;
        };
    OdeSystem<double[]> system =
        OdeSystem.builder(3, rhs).autonomous().massMatrix(ConstantMatrix.diagonal(1, 1, 0)).build();
    for (double tolerance : new double[] {1e-4, 1e-8}) {
      Solver<double[]> solver = Solver.of(system).method(method).relativeTolerance(tolerance);
      assertThat(problem.error(solver.solve(new double[] {1, 0, 1e-3}, 0, 1e5).finalState()))
          .isLessThan(allowedError(method, tolerance));
      assertThat(problem.error(solver.solve(new double[] {1, 0, 0}, 0, 1e5).finalState()))
          .isLessThan(allowedError(method, tolerance));
    }
  }

  @Test
  void tablesWithoutADaeOrderRefuseASingularMassMatrix() {
    for (Method method : List.of(SHAMPINE, KAPS_RENTROP)) {
      assertThatIllegalArgumentException()
          .isThrownBy(() -> StandardSystems.solve(Problems.TRANSISTOR, method, 1e-4))
          .withMessageContainingAll(method.name(), "singular", "rodas5P");
    }
  }

  @ParameterizedTest
  @MethodSource("methods")
  void solvesFem2ex(Method method) {
    assertThat(largestError(method, StiffSolutions.fem2ex(), 1e-4)).isLessThan(1e-3);
    assertThat(largestError(method, StiffSolutions.fem2ex(), 1e-7))
        .isLessThan(method == ROSENBROCK23 ? 1e-5 : 1e-6);
  }

  @ParameterizedTest
  @MethodSource("methods")
  void denseOutputIsAccurateWithinStiffSteps(Method method) {
    assertThat(largestError(method, StiffSolutions.protheroRobinson(1e6), 1e-6)).isLessThan(2e-5);
  }

  @Test
  void denseOutputOfAnAlgebraicVariableIsControlledUnlessThatIsTurnedOff() {
    KnownSolution sine =
        new KnownSolution(
            unobserved ->
                OdeSystem.builder(1, (t, y, f) -> f[0] = y[0] - Math.sin(t))
                    .massMatrix(ConstantMatrix.diagonal(0))
                    .build(),
            t -> new double[] {Math.sin(t)},
            0,
            10);
    assertThat(daeMethods().map(m -> largestError(m, sine, 1e-6))).allMatch(e -> e < 2e-5);
    assertThat(largestError(RODAS5P.denseOutputControl(false), sine, 1e-6)).isGreaterThan(1e-3);
    assertThat(largestError(RADAU5.denseOutputControl(false), sine, 1e-6)).isGreaterThan(1e-3);
  }

  @Test
  void aDifferencedJacobianNeverCallsTheExactOne() {
    OdeSystem<double[]> system =
        StandardSystems.builder(Problems.D4)
            .jacobian(
                (t, y, entries) -> {
                  throw new AssertionError("the exact Jacobian was called");
                })
            .build();
    for (Method method : List.of(RODAS5P.differencedJacobian(), RADAU5.differencedJacobian())) {
      double[] end =
          Solver.of(system).method(method).solve(Problems.D4.initialState(), 0, 50).finalState();
      assertThat(Problems.D4.error(end)).isLessThan(1e-6);
    }
  }

  @ParameterizedTest
  @MethodSource("methods")
  void startsWhereTheExactDerivativesAreInfinite(Method method) {
    // The two roots cancel along y = t.
    OdeSystem<double[]> tank =
        OdeSystem.builder(1, (t, y, dy) -> dy[0] = 1 + Math.sqrt(t) - Math.sqrt(y[0]))
            .jacobian((t, y, entries) -> entries[0] = -0.5 / Math.sqrt(y[0]))
            .timeDerivative((t, y, out) -> out[0] = 0.5 / Math.sqrt(t))
            .build();
    assertThat(Solver.of(tank).method(method).solve(new double[] {0}, 0, 2).finalState()[0])
        .isCloseTo(2, within(1e-6));
  }

  @Test
  void aSingularMatrixShrinksTheStep() {
    // With gamma = 1/4, the matrix of a first step of 1 is 4 - J = 0.
    OdeSystem<double[]> growth =
        OdeSystem.builder(1, (t, y, dy) -> dy[0] = 4 * y[0])
            .jacobian((t, y, entries) -> entries[0] = 4)
            .build();
    Solution<double[]> solution =
        Solver.of(growth).method(RODAS4).initialStep(1).solve(new double[] {1}, 0, 1);
    assertThat(solution.statistics().rejectedSteps()).isPositive();
    assertThat(solution.finalState()[0]).isCloseTo(Math.exp(4), within(1e-5));
  }

  @ParameterizedTest
  @MethodSource("daeMethods")
  void aDaeRunFromInconsistentValuesAllocatesNothing(Method method) {
    Problem problem = Problems.TRANSISTOR;
    double[] start = problem.initialState();
    start[7] = 0.5;
    Integrator<double[]> run = StandardSystems.solver(problem, method, 1e-3).start(start, 0);
    Runnable again =
        () -> {
          run.reset(start, 0);
          run.advanceTo(0.005);
        };
    assertThat(Allocations.afterWarmUp(again)).isZero();
  }

  private static double largestError(Method method, KnownSolution problem, double tolerance) {
    Solution<double[]> solution =
        Solver.of(problem.system())
            .method(method)
            .relativeTolerance(tolerance)
            .absoluteTolerance(tolerance)
            .solve(problem.initialState(), problem.from(), problem.to());
    return IntStream.rangeClosed(0, 200)
        .mapToDouble(i -> problem.timeAt(i / 200.0))
        .map(t -> problem.error(t, solution.at(t)))
        .max()
        .orElseThrow();
  }
}
