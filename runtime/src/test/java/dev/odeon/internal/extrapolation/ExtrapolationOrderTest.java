package dev.odeon.internal.extrapolation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.odeon.Methods;
import dev.odeon.Solution;
import dev.odeon.Solver;
import dev.odeon.method.Extrapolation;
import dev.odeon.method.Extrapolation.Control;
import dev.odeon.method.Extrapolation.Scheme;
import dev.odeon.method.Extrapolation.Sequence;
import dev.odeon.method.Method;
import dev.odeon.testing.Contract;
import dev.odeon.testing.KnownSolution;
import dev.odeon.testing.Orders;
import dev.odeon.testing.StiffSolutions;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicNode;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

/** Orders, and the contract of every method, over the combinations of parts. */
class ExtrapolationOrderTest {
  private static KnownSolution problemFor(Scheme scheme) {
    return scheme == Scheme.STOERMER ? KnownSolution.kepler() : KnownSolution.general();
  }

  private static Extrapolation ofOrder(Extrapolation method, int order) {
    return method.orders(order, order);
  }

  private static void assertOrders(Method method, KnownSolution problem, int order) {
    assertThat(method.order()).isEqualTo(order);
    assertThat(Orders.observed(method, problem)).as("order").isGreaterThan(order - 0.4);
    assertThat(Orders.observedDense(method, problem)).as("dense order").isGreaterThan(order - 1.4);
  }

  @TestFactory
  Stream<DynamicNode> presetsKeepTheContract() {
    return Stream.of(
            Extrapolations.bulirschStoer(),
            Extrapolations.eulex(),
            Extrapolations.difex(),
            Extrapolations.eulsim(),
            Extrapolations.metan(),
            Extrapolations.simp(),
            Extrapolations.bulirschStoer().rational().sequence(Sequence.BULIRSCH),
            Extrapolations.of(Methods.rungeKutta4()),
            Extrapolations.of(Methods.linearlyImplicitEuler()))
        .map(method -> Contract.of(method).variableOrder().tests());
  }

  @TestFactory
  Stream<DynamicNode> schemesKeepTheContractAtAFixedOrder() {
    return Arrays.stream(Scheme.values())
        .map(
            scheme ->
                Contract.of(Extrapolations.of(scheme).orders(4, 5)).on(problemFor(scheme)).tests());
  }

  @TestFactory
  Stream<DynamicNode> linearlyImplicitRulesKeepTheContractOnTheirOwn() {
    return Stream.of(
            Extrapolations.linearlyImplicitEuler(), Extrapolations.linearlyImplicitMidpoint())
        .map(method -> Contract.of(method).tests());
  }

  @ParameterizedTest
  @CsvSource({
    "EULER, 2",
    "EULER, 6",
    "MIDPOINT, 6",
    "MODIFIED_MIDPOINT, 6",
    "MODIFIED_MIDPOINT, 8",
    "STOERMER, 6",
    "LINEARLY_IMPLICIT_EULER, 2",
    "LINEARLY_IMPLICIT_MIDPOINT, 6",
    "LINEARLY_IMPLICIT_MODIFIED_MIDPOINT, 3"
  })
  void eachRowRaisesTheOrder(Scheme scheme, int order) {
    assertOrders(ofOrder(Extrapolations.of(scheme), order), problemFor(scheme), order);
  }

  @ParameterizedTest
  @EnumSource(Sequence.class)
  void everySequenceGivesTheOrder(Sequence sequence) {
    KnownSolution problem = KnownSolution.general();
    assertOrders(ofOrder(Extrapolations.eulex().sequence(sequence), 3), problem, 3);
    assertOrders(ofOrder(Extrapolations.difex().sequence(sequence), 6), problem, 6);
  }

  @Test
  void aSequenceOfOnesOwnGivesTheOrder() {
    assertOrders(Extrapolations.difex().sequence(1, 4, 5), KnownSolution.general(), 6);
  }

  /** The rule of Aitken and Neville would gain nothing from the third row here. */
  @Test
  void anyOneStepMethodGainsAnOrderARowOrTwoIfSymmetric() {
    KnownSolution general = KnownSolution.general();
    assertOrders(ofOrder(Extrapolations.of(Methods.rungeKutta4()), 6), general, 6);
    assertOrders(ofOrder(Extrapolations.of(Methods.midpoint()), 5), general, 5);
    assertOrders(ofOrder(Extrapolations.of(Methods.gauss(2)), 6), general, 6);
    assertOrders(ofOrder(Extrapolations.of(Methods.yoshida4()), 6), KnownSolution.kepler(), 6);
  }

  @Test
  void massMatricesKeepTheOrder() {
    assertOrders(ofOrder(Extrapolations.eulsim(), 4), StiffSolutions.regularMass(), 4);
    assertOrders(ofOrder(Extrapolations.metan(), 5), StiffSolutions.regularMass(), 5);
    assertThat(Orders.observed(ofOrder(Extrapolations.eulsim(), 3), StiffSolutions.indexOne()))
        .isGreaterThan(2.6);
    assertThat(Orders.observed(Extrapolations.linearlyImplicitEuler(), StiffSolutions.indexOne()))
        .isCloseTo(1, within(0.1));
  }

  /** One step on y' = -y multiplies by 1 / (1 + h), or by (1 - h / 2) / (1 + h / 2). */
  @Test
  void linearlyImplicitRulesHaveTheirStabilityFunctions() {
    KnownSolution decay =
        KnownSolution.of((t, y, dy) -> dy[0] = -y[0], t -> new double[] {Math.exp(-t)}, 0, 98);
    assertThat(Orders.solveInSteps(Methods.linearlyImplicitEuler(), decay, 1).finalState()[0])
        .isCloseTo(1.0 / 99, within(1e-7));
    assertThat(Orders.solveInSteps(Methods.linearlyImplicitMidpoint(), decay, 1).finalState()[0])
        .isCloseTo(-48.0 / 50, within(1e-7));
  }

  @ParameterizedTest
  @EnumSource(Scheme.class)
  void everyControlHoldsTheToleranceWithEitherTable(Scheme scheme) {
    KnownSolution problem = problemFor(scheme);
    for (Control control : Control.values()) {
      Extrapolation polynomial = Extrapolations.of(scheme).control(control);
      for (Method method : List.of(polynomial, polynomial.rational())) {
        Solution<double[]> solution =
            Solver.of(problem.system())
                .method(method)
                .relativeTolerance(1e-9)
                .absoluteTolerance(1e-9)
                .solve(problem.initialState(), problem.from(), problem.to());
        assertThat(problem.error(problem.to(), solution.finalState()))
            .as("%s", control)
            .isLessThan(1e-7);
        assertThat(solution.statistics().steps()).as("%s", control).isLessThan(60);
      }
    }
  }
}
