package dev.odeon.internal.symplectic;

import static dev.odeon.internal.explicit.ExplicitMethods.euler;
import static dev.odeon.internal.symplectic.GeometricMethods.composition;
import static dev.odeon.internal.symplectic.GeometricMethods.leapfrog;
import static dev.odeon.internal.symplectic.GeometricMethods.symplectic;
import static dev.odeon.method.SplittingTable.BLANES_MOAN_4;
import static dev.odeon.method.SplittingTable.KAHAN_LI_6;
import static dev.odeon.method.SplittingTable.LIE_TROTTER;
import static dev.odeon.method.SplittingTable.RUTH_3;
import static dev.odeon.method.SplittingTable.STRANG;
import static dev.odeon.method.SplittingTable.SUZUKI_4;
import static dev.odeon.method.SplittingTable.TRIPLE_JUMP_4;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.odeon.IntegrationException;
import dev.odeon.Solver;
import dev.odeon.internal.implicit.ImplicitMethods;
import dev.odeon.method.Method;
import dev.odeon.method.SplittingTable;
import dev.odeon.method.StepContext;
import dev.odeon.method.Stepper;
import dev.odeon.testing.Contract;
import dev.odeon.testing.KnownSolution;
import dev.odeon.testing.Orders;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicNode;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

class CompositionTest {
  private static final Method MIDPOINT = Models.GAUSS.apply(2);
  private static final Method IMPLICIT_EULER = ImplicitMethods.implicitEuler().iterateToRounding();
  private static final Method KICK_FIRST = symplectic(LIE_TROTTER);
  private static final Method DRIFT_FIRST = symplectic(1, new double[] {0, 1}, new double[] {1, 0});
  private static final Method UNMERGED_LEAPFROG = symplectic(2, Models.GAUSS);
  private static final KnownSolution DRIVEN = Models.driven(false);

  /** Euler's method as a user would write it. */
  private record OwnEuler(String name, int order) implements Method {
    @Override
    public Stepper newStepper(StepContext context) {
      return (t, y, h, increment) -> {
        context.rhs(t, y, increment);
        Arrays.setAll(increment, i -> h * increment[i]);
        return 0;
      };
    }
  }

  @TestFactory
  Stream<DynamicNode> contract() {
    return Stream.of(
            composition(MIDPOINT, SUZUKI_4),
            composition(UNMERGED_LEAPFROG, TRIPLE_JUMP_4),
            composition(KICK_FIRST, DRIFT_FIRST, BLANES_MOAN_4))
        .map(method -> Contract.of(method).on(DRIVEN).tests());
  }

  static Stream<Arguments> compositions() {
    double outer = 1 / (2 - Math.pow(2, 1.0 / 5));
    double[] fourToSix = {outer, 1 - 2 * outer, outer};
    return Stream.of(
        Arguments.of(composition(MIDPOINT, KAHAN_LI_6), 6),
        Arguments.of(composition(MIDPOINT, RUTH_3), 3),
        Arguments.of(
            composition(ImplicitMethods.trapezoid().iterateToRounding(), BLANES_MOAN_4), 4),
        Arguments.of(composition(leapfrog(), SplittingTable.KAHAN_LI_8), 8),
        Arguments.of(composition(leapfrog(), 2, new double[] {0.25, 0, 0.75}), 2),
        Arguments.of(composition(GeometricMethods.yoshida4(), STRANG), 4),
        Arguments.of(composition(composition(MIDPOINT, SUZUKI_4), 6, fourToSix), 6),
        Arguments.of(composition(GeometricMethods.splitting().hamiltonianParts(), SUZUKI_4), 4),
        Arguments.of(composition(KICK_FIRST, DRIFT_FIRST, SUZUKI_4), 4),
        Arguments.of(composition(KICK_FIRST, DRIFT_FIRST, RUTH_3), 3),
        Arguments.of(composition(KICK_FIRST, DRIFT_FIRST, 2, new double[] {0, 0.5, 0.5}), 2),
        Arguments.of(composition(new OwnEuler("own", 1), IMPLICIT_EULER, BLANES_MOAN_4), 4),
        Arguments.of(composition(composition(euler(), IMPLICIT_EULER, STRANG), SUZUKI_4), 4));
  }

  @ParameterizedTest
  @MethodSource("compositions")
  void isAsDeclared(Method method, int order) {
    assertThat(method.order()).isEqualTo(order);
    assertThat(Orders.observed(method, DRIVEN)).isCloseTo(order, within(0.35));
    assertThat(Models.asymmetry(DRIVEN, method) < 1e-13).isEqualTo(method.isSymmetric());
    assertThat(Models.symplecticDefect(DRIVEN.system(), method) < 5e-9)
        .isEqualTo(method.isSymplectic());
  }

  @Test
  void reusesTheBasesLastForceAcrossSubstepsAndSteps() {
    for (Method base : List.of(leapfrog(), UNMERGED_LEAPFROG)) {
      var run =
          Solver.of(Models.oscillator())
              .method(composition(base, SUZUKI_4))
              .stepSize(1)
              .start(new double[] {1, 0}, 0);
      run.step();
      long first = run.statistics().evaluations();
      run.advanceTo(11);

      assertThat(run.statistics().evaluations() - first).isEqualTo(50);
    }
  }

  @Test
  void failsAtOnceWithAFalseAdjoint() {
    assertThatThrownBy(() -> Orders.solveInSteps(composition(euler(), euler(), STRANG), DRIVEN, 50))
        .isInstanceOf(IntegrationException.class)
        .hasMessageContaining("isn't the adjoint");
  }

  @Test
  void refusesBasesThatWouldNotGiveTheOrder() {
    Map<String, Runnable> calls =
        Map.of(
            "base must be symmetric", () -> composition(euler(), SUZUKI_4),
            "base must not be null", () -> composition(null, SUZUKI_4),
            "quadratic", () -> composition(MIDPOINT, SplittingTable.MCLACHLAN_ATELA_4),
            "the method's order 1", () -> composition(euler(), MIDPOINT, STRANG),
            "up to order 1",
                () -> composition(euler(), IMPLICIT_EULER, 2, new double[] {0.25, 0.75}));

    calls.forEach(
        (reason, call) ->
            assertThatIllegalArgumentException()
                .isThrownBy(call::run)
                .withMessageContaining(reason));
  }
}
