package dev.odeon.internal.controllers;

import static dev.odeon.internal.controllers.Controllers.doubleStep;
import static dev.odeon.internal.controllers.Controllers.fixedStep;
import static dev.odeon.internal.controllers.Controllers.orthogonalProjection;
import static dev.odeon.internal.controllers.Controllers.projection;
import static dev.odeon.internal.explicit.ExplicitMethods.dormandPrince54;
import static dev.odeon.internal.explicit.ExplicitMethods.euler;
import static dev.odeon.internal.implicit.ImplicitMethods.gauss;
import static dev.odeon.internal.implicit.ImplicitMethods.implicitEuler;
import static dev.odeon.internal.implicit.ImplicitMethods.implicitMidpoint;
import static dev.odeon.internal.implicit.ImplicitMethods.radauIIA;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.odeon.Methods;
import dev.odeon.Solution;
import dev.odeon.Solver;
import dev.odeon.internal.support.Fusable;
import dev.odeon.internal.support.KernelTable;
import dev.odeon.method.Method;
import dev.odeon.problems.Problems;
import dev.odeon.system.ConservedQuantity;
import dev.odeon.system.OdeSystem;
import dev.odeon.testing.Contract;
import dev.odeon.testing.KnownSolution;
import dev.odeon.testing.Orders;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicNode;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;

class NestingTest {
  private static final Method RK4 = UsersRungeKutta.METHOD;

  /** A point on the unit circle, which is a 2 by 1 orthonormal matrix, at the angle t². */
  private static final KnownSolution CIRCLE =
      new KnownSolution(
          observer ->
              OdeSystem.builder(2, KnownSolution.observed(NestingTest::turn, observer))
                  .invariant(ConservedQuantity.of("radius", (t, y) -> y[0] * y[0] + y[1] * y[1]))
                  .build(),
          t -> new double[] {Math.cos(t * t), Math.sin(t * t)},
          0.5,
          2.5);

  private static void turn(double t, double[] y, double[] dy) {
    double rate = 2 * t + (y[0] - Math.cos(t * t)) / 8;
    dy[0] = -rate * y[1];
    dy[1] = rate * y[0];
  }

  @TestFactory
  Stream<DynamicNode> controllersKeepTheContract() {
    return Stream.of(
            fixedStep(dormandPrince54()),
            doubleStep(euler()),
            doubleStep(RK4),
            doubleStep(RK4).localExtrapolation(false),
            doubleStep(doubleStep(RK4)),
            doubleStep(implicitEuler()),
            fixedStep(doubleStep(fixedStep(doubleStep(doubleStep(euler()))))))
        .map(method -> Contract.of(method).tests());
  }

  @TestFactory
  Stream<DynamicNode> projectionsKeepTheContract() {
    return Stream.of(
            projection(RK4),
            projection(dormandPrince54()),
            projection(doubleStep(RK4)),
            doubleStep(projection(RK4)),
            orthogonalProjection(dormandPrince54(), 2, 1),
            projection(
                doubleStep(orthogonalProjection(fixedStep(projection(implicitEuler())), 1, 2))))
        .map(method -> Contract.of(method).on(CIRCLE).tests());
  }

  /** Over a stiff method the dense output is that method's own, of the order that it has. */
  @TestFactory
  DynamicNode doubleStepOfAStiffMethodKeepsTheContract() {
    return Contract.of(doubleStep(radauIIA(3))).denseOrder(2).tests();
  }

  @Test
  void extrapolationGainsTwoOrdersOverASymmetricMethod() {
    assertThat(doubleStep(implicitMidpoint()).order()).isEqualTo(4);
    assertThat(Orders.observed(doubleStep(implicitMidpoint()))).isBetween(3.8, 4.2);
    assertThat(Orders.observed(doubleStep(gauss(4)))).isBetween(5.7, 6.3);
  }

  @Test
  void propertiesPassThroughOnlyWhereTheyHold() {
    Method plain = doubleStep(gauss(4)).localExtrapolation(false);
    assertThat(List.of(fixedStep(gauss(4)), plain))
        .allMatch(method -> method.isSymmetric() && method.isSymplectic() && method.isStiff());
    assertThat(
            List.of(doubleStep(gauss(4)), projection(gauss(4)), orthogonalProjection(plain, 2, 2)))
        .noneMatch(method -> method.isSymmetric() || method.isSymplectic());
    assertThat(projection(doubleStep(fixedStep(radauIIA(5)))))
        .returns("projection(doubleStep(fixedStep(radauIIA(5))))", Method::name)
        .returns(6, Method::order)
        .matches(method -> method.isAdaptive() && method.isStiff() && method.supportsMassMatrix());
    assertThat(projection(fixedStep(doubleStep(RK4))).isAdaptive()).isFalse();
  }

  @Test
  void multistepAndSelfPlanningMethodsWorkUnderProjection() {
    OdeSystem<double[]> kepler = KnownSolution.kepler().system();
    OdeSystem<double[]> system =
        OdeSystem.builder(4, kepler::rhs)
            .partition(kepler.partition().orElseThrow())
            .invariant(ConservedQuantity.of("energy", (t, y) -> keplerEnergy(y)))
            .build();
    for (String name : List.of("adams", "bdf", "symplectic", "automatic")) {
      Solution<double[]> solution =
          Solver.of(system)
              .method(projection(Methods.byName(name)))
              .solve(Problems.KEPLER.initialState(), 0, 20);
      assertThat(keplerEnergy(solution.finalState())).as(name).isCloseTo(-0.5, within(1e-14));
      assertThat(Problems.KEPLER.error(solution.finalState())).as(name).isLessThan(1e-4);
      assertThat(solution.statistics().steps()).as(name).isLessThan(4000);
    }
  }

  private static double keplerEnergy(double[] y) {
    return (y[2] * y[2] + y[3] * y[3]) / 2 - 1 / Math.hypot(y[0], y[1]);
  }

  @Test
  void kernelTablesPassThrough() {
    var shape = new Fusable.Shape(3, Optional.empty(), List.of());
    Function<Method, List<String>> keys =
        method -> ((Fusable) method).kernelTables(shape).stream().map(KernelTable::key).toList();
    assertThat(keys.apply(projection(doubleStep(fixedStep(dormandPrince54())))))
        .isNotEmpty()
        .isEqualTo(keys.apply(dormandPrince54()));
    assertThat(keys.apply(doubleStep(RK4))).isEmpty();
  }
}
