package dev.odeon.internal.implicit;

import static dev.odeon.internal.controllers.Controllers.fixedStep;
import static dev.odeon.internal.implicit.ImplicitMethods.gauss;
import static dev.odeon.internal.implicit.ImplicitMethods.implicitEuler;
import static dev.odeon.internal.implicit.ImplicitMethods.implicitMidpoint;
import static dev.odeon.internal.implicit.ImplicitMethods.lobattoIIIA;
import static dev.odeon.internal.implicit.ImplicitMethods.lobattoIIIB;
import static dev.odeon.internal.implicit.ImplicitMethods.lobattoIIIC;
import static dev.odeon.internal.implicit.ImplicitMethods.radauIA;
import static dev.odeon.internal.implicit.ImplicitMethods.radauIIA;
import static dev.odeon.internal.implicit.ImplicitMethods.trapezoid;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.odeon.IntegrationException;
import dev.odeon.Integrator;
import dev.odeon.Solution;
import dev.odeon.Solver;
import dev.odeon.internal.support.Vectors;
import dev.odeon.method.ImplicitRungeKutta;
import dev.odeon.method.Method;
import dev.odeon.system.OdeSystem;
import dev.odeon.system.VectorField;
import dev.odeon.testing.Contract;
import dev.odeon.testing.Drift;
import dev.odeon.testing.KnownSolution;
import dev.odeon.testing.Orders;
import dev.odeon.testing.PerturbedKepler;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicNode;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ImplicitMethodsTest {
  private static final OdeSystem<double[]> KEPLER = PerturbedKepler.builder(false).build();

  @TestFactory
  Stream<DynamicNode> contract() {
    return Stream.of(
            implicitEuler(),
            implicitMidpoint(),
            trapezoid(),
            gauss(4).adaptive(),
            gauss(6),
            gauss(6).adaptive().fixedPoint(),
            radauIA(5),
            radauIIA(5).iterateToRounding(),
            lobattoIIIA(4).adaptive(),
            lobattoIIIB(6).adaptive(),
            lobattoIIIC(4))
        .map(method -> Contract.of(method).tests());
  }

  static Stream<Method> upToOrder(int highest) {
    return IntStream.rangeClosed(1, highest).boxed().flatMap(ImplicitMethodsTest::ofOrder);
  }

  static Stream<Method> ofOrder(int p) {
    return p % 2 == 1
        ? Stream.of(radauIA(p), radauIIA(p))
        : Stream.of(gauss(p), lobattoIIIA(p), lobattoIIIB(p), lobattoIIIC(p));
  }

  @Test
  void everyFamilyShowsItsOrder() {
    assertThat(upToOrder(8))
        .allSatisfy(
            method ->
                assertThat(Orders.observed(method))
                    .as(method.name())
                    .isCloseTo(method.order(), within(0.2)));
    // Only the smoother orbit shows these orders before rounding sets in.
    for (Method method : Stream.concat(ofOrder(9), ofOrder(10)).toList()) {
      assertThat(Orders.observed(method, KnownSolution.kepler()))
          .as(method.name())
          .isCloseTo(method.order(), within(0.35));
    }
  }

  /** Orders too high to measure show in the stability function, a Padé approximant of exp. */
  @ParameterizedTest
  @ValueSource(ints = {1, 2, 3, 4, 5, 6, 9, 10, 23, 24})
  void stepsOfALinearEquationFollowThePadeApproximant(int order) {
    for (Method method : ofOrder(order).toList()) {
      boolean damps = !method.isSymmetric();
      int denominator = damps ? order / 2 + 1 : order / 2;
      int numerator = order - denominator;
      for (double z : new double[] {-0.7, -30, -1e7}) {
        double expected = pade(numerator, denominator, z) / pade(denominator, numerator, -z);
        // The explicit last stage of IIIB multiplies the others' rounding by z.
        double rounding = method.name().startsWith("lobattoIIIB") ? 1e-14 * (1 - z) : 1e-13;
        assertThat(oneStep(method, z))
            .as("%s at %s", method, z)
            .isCloseTo(expected, within(rounding));
      }
    }
  }

  @Test
  void theHighestOrderTakesFourOscillationsInAStep() {
    VectorField rhs =
        (t, y, dy) -> {
          dy[0] = y[1];
          dy[1] = -y[0];
        };
    Solution<double[]> solution =
        Solver.of(OdeSystem.of(2, rhs))
            .method(gauss(64))
            .stepSize(25)
            .solve(new double[] {1, 0}, 0, 50);
    assertThat(solution.finalState()[0]).isCloseTo(Math.cos(50), within(1e-13));
    assertThat(solution.at(20)[0]).isCloseTo(Math.cos(20), within(1e-6));
  }

  @Test
  void atInfinitySymmetricMethodsReflectAndTheOthersDamp() {
    for (Method method : upToOrder(6).toList()) {
      double expected = method.isSymmetric() ? Math.pow(-1, method.order() / 2.0) : 0;
      assertThat(oneStep(method, -1e9)).as(method.name()).isCloseTo(expected, within(1e-5));
    }
  }

  private static double oneStep(Method method, double z) {
    return Solver.of(OdeSystem.of(1, (t, y, dy) -> dy[0] = z * y[0]))
        .method(fixedStep(method))
        .stepSize(1)
        .solve(new double[] {1}, 0, 1)
        .finalState()[0];
  }

  private static double pade(int degree, int otherDegree, double z) {
    double term = 1;
    double sum = 1;
    for (int j = 0; j < degree; j++) {
      term *= z * (degree - j) / ((degree + otherDegree - j) * (j + 1.0));
      sum += term;
    }
    return sum;
  }

  @Test
  void gaussAndMidpointKeepTheSymplecticFormAndTheOthersDoNot() {
    // On an autonomous system Lobatto IIIB of order 2 is the midpoint rule.
    for (Method method : upToOrder(4).filter(m -> !m.name().equals("lobattoIIIB(2)")).toList()) {
      assertThat(areaAfterAStep(method) < 1e-9).as(method.name()).isEqualTo(method.isSymplectic());
    }
    assertThat(areaAfterAStep(implicitMidpoint().fixedPoint())).isLessThan(1e-9);
    assertThat(areaAfterAStep(gauss(8))).isLessThan(1e-9);
  }

  /** Returns the error in the determinant of a step of H = (q² + 1)(p² + 1) / 2. */
  private static double areaAfterAStep(Method method) {
    VectorField rhs =
        (t, y, dy) -> {
          dy[0] = (y[0] * y[0] + 1) * y[1];
          dy[1] = -(y[1] * y[1] + 1) * y[0];
        };
    Solver<double[]> solver =
        Solver.of(OdeSystem.of(2, rhs)).method(fixedStep(method)).stepSize(0.4);
    double d = 1e-5;
    double[][] columns = new double[2][2];
    for (int j = 0; j < 2; j++) {
      for (int sign = -1; sign <= 1; sign += 2) {
        double[] start = {0.8, 0.3};
        start[j] += sign * d;
        double[] end = solver.solve(start, 0, 0.4).finalState();
        Vectors.addScaled(columns[j], sign / (2 * d), end, columns[j]);
      }
    }
    return Math.abs(columns[0][0] * columns[1][1] - columns[0][1] * columns[1][0] - 1);
  }

  @Test
  void gaussKeepsAQuadraticInvariantToRoundingOverALongRun() {
    for (Method method : List.of(gauss(10), gauss(4).fixedPoint(), implicitMidpoint())) {
      Integrator<double[]> run = kepler(method, method.order() == 10 ? 0.1 : 0.03);
      // A random walk of 10,000 steps, each off by a tenth of a unit of rounding, reaches 2e-15.
      assertThat(Drift.over(10_000, run, PerturbedKepler::angularMomentum))
          .as(method.name())
          .isLessThan(5e-15);
    }
  }

  /** The text's example: order 10 with steps of 0.1, and its two settings of the iteration. */
  @Test
  void theEnergyErrorIsBoundedOnlyIfTheIterationReachesRounding() {
    Integrator<double[]> exact = kepler(fixedStep(gauss(10).iterateToRounding()), 0.1);
    double early = Drift.over(1000, exact, PerturbedKepler::energy);
    exact.reset(PerturbedKepler.start(), 0);
    assertThat(Drift.over(4000, exact, PerturbedKepler::energy)).isLessThan(1.5 * early);
    Integrator<double[]> rough = kepler(fixedStep(gauss(10).iterationTolerance(0.01)), 0.1);
    assertThat(Drift.over(1000, rough, PerturbedKepler::angularMomentum)).isBetween(1e-13, 1e-7);
  }

  @Test
  void adaptiveStepsKeepAQuadraticInvariantOnRequest() {
    Integrator<double[]> run =
        Solver.of(KEPLER)
            .method(gauss(8).adaptive().iterateToRounding())
            .start(PerturbedKepler.start(), 0);
    assertThat(Drift.over(2000, run, PerturbedKepler::angularMomentum)).isLessThan(1e-14);
  }

  private static Integrator<double[]> kepler(Method method, double h) {
    return Solver.of(KEPLER).method(method).stepSize(h).start(PerturbedKepler.start(), 0);
  }

  @Test
  void stageEquationsWithoutASolutionFailWithTheCause() {
    // y1 = y + h y1² has no real root once 4 h y > 1.
    Solver<double[]> solver =
        Solver.of(OdeSystem.of(1, (t, y, dy) -> dy[0] = y[0] * y[0]))
            .method(implicitEuler())
            .stepSize(0.1);
    assertThatThrownBy(() -> solver.solve(new double[] {1}, 0, 2))
        .isInstanceOf(IntegrationException.class)
        .hasMessageContaining("Newton's iteration");
  }

  @Test
  void fixedPointIterationFailsOnAStiffStepAndSaysSo() {
    ImplicitRungeKutta method = implicitMidpoint().fixedPoint();
    assertThat(method.isStiff()).isFalse();
    assertThat(method.stabilityBoundary()).isCloseTo(2, within(1e-14));
    assertThat(oneStep(method, -1)).isCloseTo(1.0 / 3, within(1e-15));
    for (double z : new double[] {-2, -2.01, -1e6}) {
      assertThatThrownBy(() -> oneStep(method, z))
          .isInstanceOf(IntegrationException.class)
          .hasMessageContaining("fixed-point iteration");
    }
  }

  @Test
  void anIterationThatLeavesTheDomainBacktracks() {
    // The root of y1 + 5 sqrt(y1) = 1; Newton's first iterate is negative.
    double root = Math.pow((Math.sqrt(29) - 5) / 2, 2);
    double[] end =
        Solver.of(OdeSystem.of(1, (t, y, dy) -> dy[0] = -Math.sqrt(y[0])))
            .method(implicitEuler())
            .stepSize(5)
            .solve(new double[] {1}, 0, 5)
            .finalState();
    assertThat(end[0]).isCloseTo(root, within(1e-15));
  }

  @Test
  void aNoisyRightHandSideDoesNotFailAnIterationToRounding() {
    OdeSystem<double[]> noisy = OdeSystem.of(1, (t, y, dy) -> dy[0] = 1e4 - (1e4 + y[0]));
    double[] end =
        Solver.of(noisy).method(gauss(8)).stepSize(0.1).solve(new double[] {1}, 0, 5).finalState();
    assertThat(end[0]).isCloseTo(Math.exp(-5), within(1e-11));
  }

  @Test
  void aJumpInTheRightHandSideIsFoundWhereverItFalls() {
    for (Method method : List.of(gauss(8).adaptive(), radauIA(5), radauIIA(5), lobattoIIIC(6))) {
      for (double jump = 0.11; jump < 1; jump += 0.088) {
        double at = jump;
        double[] end =
            Solver.of(OdeSystem.of(1, (t, y, dy) -> dy[0] = t < at ? 0 : 1))
                .method(method)
                .solve(new double[] {1}, 0, 1)
                .finalState();
        assertThat(end[0]).as(method.name()).isCloseTo(2 - at, within(1e-7));
      }
    }
  }
}
