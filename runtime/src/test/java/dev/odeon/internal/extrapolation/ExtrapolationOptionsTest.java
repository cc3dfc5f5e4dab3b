package dev.odeon.internal.extrapolation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import dev.odeon.Integrator;
import dev.odeon.Methods;
import dev.odeon.Output;
import dev.odeon.Solution;
import dev.odeon.Solver;
import dev.odeon.method.Extrapolation;
import dev.odeon.method.Extrapolation.Check;
import dev.odeon.method.Extrapolation.Control;
import dev.odeon.method.Extrapolation.Scheme;
import dev.odeon.method.Extrapolation.Sequence;
import dev.odeon.method.Method;
import dev.odeon.problems.Problems;
import dev.odeon.system.OdeSystem;
import dev.odeon.system.Partition;
import dev.odeon.system.VectorField;
import dev.odeon.testing.KnownSolution;
import dev.odeon.testing.StandardSystems;
import dev.odeon.testing.StiffSolutions;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.function.ToLongFunction;
import org.assertj.core.api.ThrowableAssert.ThrowingCallable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class ExtrapolationOptionsTest {
  private static final Extrapolation GRAGG = Extrapolations.bulirschStoer();
  private static final Extrapolation BADER = Extrapolations.simp().checks();

  private static Solution<double[]> kepler(Method method) {
    return StandardSystems.solve(Problems.KEPLER, method, 1e-9);
  }

  private static void assertRefused(String cause, ThrowingCallable call) {
    assertThatIllegalArgumentException().isThrownBy(call).withMessageContaining(cause);
  }

  private static Integrator<double[]> start(Method method, KnownSolution problem) {
    Solver<double[]> solver = Solver.of(problem.system()).method(method);
    return (method.isAdaptive() ? solver : solver.stepSize(0.1))
        .start(problem.initialState(), problem.from());
  }

  @Test
  void ordersStayWithinTheirBounds() {
    Solution<double[]> capped = kepler(GRAGG.orders(6, 9));
    assertThat(Arrays.stream(capped.stepOrders()).skip(1).distinct()).isSubsetOf(6, 8).contains(8);
    assertThat(capped.statistics().rejectedSteps()).isLessThan(capped.statistics().steps() / 4);
    assertThat(kepler(GRAGG.orders(20, 24)).stepOrders()[1]).isEqualTo(20);
  }

  @Test
  void theOrderRisesWithTheAccuracy() {
    ToDoubleFunction<Double> meanOrder =
        tolerance ->
            Arrays.stream(StandardSystems.solve(Problems.KEPLER, GRAGG, tolerance).stepOrders())
                .average()
                .orElseThrow();
    assertThat(meanOrder.applyAsDouble(1e-12)).isGreaterThan(meanOrder.applyAsDouble(1e-4) + 4);
  }

  @Test
  void theFirstStepGoesAtMostARowBeyondTheStartingOrder() {
    Solver<double[]> solver =
        StandardSystems.solver(Problems.RIGID_BODY, GRAGG, 1e-10).initialStep(0.7);
    double[] start = Problems.RIGID_BODY.initialState();
    assertThat(solver.solve(start, 0, 2).stepOrders()[1]).isGreaterThan(6);
    assertThat(solver.method(GRAGG.startingOrder(4)).solve(start, 0, 2).stepOrders()[1])
        .isLessThanOrEqualTo(6);
  }

  @ParameterizedTest
  @EnumSource(Control.class)
  void boundsAndSafetyFactorsLimitTheSteps(Control control) {
    Extrapolation method = GRAGG.control(control);
    double[] sizes = kepler(method.ratioBounds(0.1, 1.2)).stepSizes();
    for (int i = 2; i < sizes.length - 1; i++) {
      assertThat(sizes[i] / sizes[i - 1]).isLessThan(1.2001);
    }
    assertThat(kepler(method.orders(8, 8).safety(0.5, 0.1)).statistics().steps())
        .isGreaterThan(kepler(method.orders(8, 8)).statistics().steps() * 3 / 2);
  }

  @Test
  void aStrictOrderSafetyKeepsTheOrderLow() {
    Extrapolation method = GRAGG.startingOrder(6);
    assertThat(Arrays.stream(kepler(method.orderSafety(1, 0.1)).stepOrders()).max().orElseThrow())
        .isLessThan(Arrays.stream(kepler(method).stepOrders()).max().orElseThrow());
  }

  /** A step with k rows takes 1 + n1 + ... + nk evaluations, and the run one to check the start. */
  @Test
  void theSequenceSetsTheCostOfAStep() {
    Integrator<double[]> run =
        start(
            Methods.fixedStep(GRAGG.sequence(Sequence.BULIRSCH).orders(10, 10)),
            KnownSolution.general());
    long before = run.statistics().evaluations();
    run.step();
    assertThat(run.statistics().evaluations() - before).isEqualTo(1 + 2 + 4 + 6 + 8 + 12);
  }

  @Test
  void onlySimpStretchesAStepByATenthToReachTheEnd() {
    Solver<double[]> solver =
        Solver.of(OdeSystem.of(1, (t, y, dy) -> dy[0] = 1)).initialStep(1).output(Output.steps());
    assertThat(solver.method(BADER).solve(new double[1], 0, 1.09).stepSizes())
        .containsExactly(0, 1.09);
    assertThat(solver.method(GRAGG).solve(new double[1], 0, 1.09).stepSizes()).hasSize(3);
  }

  /** The first attempt leaps over the blow-up of y' = y² at t = 1. */
  @ParameterizedTest
  @EnumSource(Check.class)
  void eachCheckGivesUpOnAWildStepInItsFirstRow(Check check) {
    ToLongFunction<Method> evaluationsOfFirstAttempt =
        method -> {
          List<Double> times = new ArrayList<>();
          OdeSystem<double[]> system =
              OdeSystem.builder(1, (t, y, dy) -> dy[0] = y[0] * y[0])
                  .autonomous()
                  .jacobian((t, y, entries) -> entries[0] = 2 * y[0])
                  .build();
          Solver.of(system)
              .method(method)
              .initialStep(0.96)
              .onEvaluation((t, y) -> times.add(t))
              .start(new double[] {1}, 0)
              .stepToward(5);
          // The second row of that attempt begins at a sixth of it.
          return times.stream().filter(t -> Math.abs(t - 0.8) < 1e-12).count();
        };
    assertThat(evaluationsOfFirstAttempt.applyAsLong(BADER)).isPositive();
    assertThat(evaluationsOfFirstAttempt.applyAsLong(BADER.checks(check))).isZero();
  }

  @Test
  void optionsLeaveTheMethodAndItsArgumentsApart() {
    int[] substeps = {2, 4, 6};
    Extrapolation own = GRAGG.sequence(substeps);
    double[] before = kepler(own).finalState();
    substeps[2] = 100;
    assertThat(kepler(own.control(Control.WORK_PER_STEP)).finalState()).isEqualTo(before);
    assertThat(GRAGG.order()).isEqualTo(18);
  }

  @Test
  void refusesBadOptions() {
    assertRefused("substeps[2]", () -> GRAGG.sequence(2, 4, 4));
    assertRefused("substeps[0]", () -> GRAGG.sequence(0, 4));
    assertRefused("length of substeps", () -> GRAGG.sequence(2));
    assertRefused("[4, 6, 8", () -> GRAGG.orders(5, 5));
    assertRefused("highest", () -> GRAGG.orders(8, 6));
    assertRefused("order", () -> GRAGG.startingOrder(0));
    assertRefused("MONOTONICITY", () -> GRAGG.checks(Check.MONOTONICITY));
    assertRefused("stepSafety", () -> GRAGG.safety(Double.NaN, 1));
    assertRefused("maxRatio", () -> GRAGG.ratioBounds(0.1, 0.5));
    assertRefused("higher", () -> GRAGG.orderSafety(0.8, 2));
    assertRefused("WORK_PER_STEP", () -> kepler(Extrapolations.difex().orderSafety(0.8, 0.9)));
    assertRefused("one-step", () -> Extrapolations.of(Methods.adams()));
    assertRefused("rungeKutta4", () -> Extrapolations.of(Methods.rungeKutta4()).rational());
  }

  @Test
  void refusesSystemsThatASchemeCannotHonour() {
    assertRefused("mass matrix", () -> start(GRAGG, StiffSolutions.regularMass()));
    assertRefused(
        "singular mass matrix",
        () ->
            start(Extrapolations.of(Scheme.LINEARLY_IMPLICIT_MIDPOINT), StiffSolutions.indexOne()));
    assertRefused(
        "singular mass matrix",
        () -> start(Extrapolations.linearlyImplicitMidpoint(), StiffSolutions.indexOne()));
    assertRefused(
        "positions and momenta",
        () -> start(Extrapolations.of(Scheme.STOERMER), KnownSolution.general()));
    VectorField damped =
        (t, y, dy) -> {
          dy[0] = y[1];
          dy[1] = -y[0] - y[1];
        };
    Partition coupled =
        Partition.of(new int[] {0}, new int[] {1}, damped, damped, Partition.Structure.COUPLED);
    assertRefused(
        "separable",
        () ->
            Solver.of(OdeSystem.builder(2, damped).partition(coupled).build())
                .method(Extrapolations.of(Scheme.STOERMER))
                .start(new double[] {1, 0}, 0));
  }
}
