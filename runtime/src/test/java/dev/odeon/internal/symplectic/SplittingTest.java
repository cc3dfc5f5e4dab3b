package dev.odeon.internal.symplectic;

import static dev.odeon.internal.explicit.ExplicitMethods.euler;
import static dev.odeon.internal.explicit.ExplicitMethods.rungeKutta4;
import static dev.odeon.internal.symplectic.GeometricMethods.splitting;
import static dev.odeon.method.SplittingTable.BLANES_MOAN_4;
import static dev.odeon.method.SplittingTable.BLANES_MOAN_NYSTROM_6;
import static dev.odeon.method.SplittingTable.KAHAN_LI_6;
import static dev.odeon.method.SplittingTable.LIE_TROTTER;
import static dev.odeon.method.SplittingTable.RUTH_3;
import static dev.odeon.method.SplittingTable.SUZUKI_4;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.within;

import dev.odeon.Solution;
import dev.odeon.Solver;
import dev.odeon.internal.explicit.ExplicitMethods;
import dev.odeon.internal.support.ForwardingMethod;
import dev.odeon.method.Method;
import dev.odeon.method.SplittingTable;
import dev.odeon.system.OdeSystem;
import dev.odeon.system.Partition;
import dev.odeon.system.Partition.Structure;
import dev.odeon.system.SplitPart;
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
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.MethodSource;

class SplittingTest {
  private static final Method MIDPOINT = Models.GAUSS.apply(2);
  private static final KnownSolution THREE_PARTS = Models.threeParts();
  private static final double[] AT_REST = {1, 0};

  @TestFactory
  Stream<DynamicNode> contract() {
    return Stream.of(
            splitting(),
            splitting(KAHAN_LI_6),
            splitting().part("decay", MIDPOINT),
            splitting(BLANES_MOAN_4).group(splitting(), "push", "decay"))
        .map(method -> Contract.of(method).on(THREE_PARTS).tests());
  }

  @ParameterizedTest
  @EnumSource(
      mode = EnumSource.Mode.EXCLUDE,
      names = {"MCLACHLAN_ATELA_4", "BLANES_MOAN_NYSTROM_6"})
  void eachTableKeepsItsOrderWithThreeTimeDependentParts(SplittingTable table) {
    isAsDeclared(splitting(table), GeometricMethods.symplectic(table).order());
  }

  static Stream<Arguments> withMethods() {
    return Stream.of(
        Arguments.of(splitting(SUZUKI_4).part("decay", euler()), 1),
        Arguments.of(
            splitting(RUTH_3).part("decay", ExplicitMethods.midpoint()).sequence("pull", "push"),
            2),
        Arguments.of(splitting(SUZUKI_4).part("decay", rungeKutta4()), 4),
        Arguments.of(splitting(SUZUKI_4).part("decay", ExplicitMethods.dormandPrince54()), 4),
        Arguments.of(splitting(SUZUKI_4).part("decay", MIDPOINT).sequence("decay"), 4),
        Arguments.of(splitting(SUZUKI_4).part("decay", MIDPOINT).sequence("pull", "push"), 4),
        Arguments.of(splitting(BLANES_MOAN_4).part("decay", MIDPOINT).sequence("pull", "push"), 4),
        Arguments.of(splitting(RUTH_3).part("decay", MIDPOINT), 3),
        Arguments.of(splitting(KAHAN_LI_6).group(MIDPOINT, "pull", "push"), 6),
        Arguments.of(splitting(SUZUKI_4).group(splitting(), "push", "decay", "pull"), 4),
        Arguments.of(splitting(SUZUKI_4).group(splitting(LIE_TROTTER), "decay", "pull"), 1),
        Arguments.of(
            splitting(KAHAN_LI_6)
                .group(
                    GeometricMethods.composition(splitting().part("decay", MIDPOINT), SUZUKI_4),
                    "decay",
                    "pull"),
            6),
        Arguments.of(splitting(2, new double[] {0, 1}, new double[] {0.5, 0.5}), 2),
        Arguments.of(splitting(2, new double[] {0.25, 0.75}, new double[] {2.0 / 3, 1.0 / 3}), 2));
  }

  @ParameterizedTest
  @MethodSource("withMethods")
  void isAsDeclared(Method method, int order) {
    assertThat(method.order()).isEqualTo(order);
    Models.showsItsOrder(method, THREE_PARTS);
    assertThat(Models.asymmetry(THREE_PARTS, method) < 1e-13).isEqualTo(method.isSymmetric());
    assertThat(method.isSymplectic()).isFalse();
  }

  @Test
  void mergesNeighbouringFlows() {
    var run =
        Solver.of(THREE_PARTS.system()).method(splitting(SUZUKI_4)).stepSize(1).start(AT_REST, 0);
    run.step();
    long first = run.statistics().evaluations();
    run.step();

    // Five of Strang's steps of five flows each share four ends.
    assertThat(run.statistics().evaluations() - first).isEqualTo(21);
  }

  @Test
  void givesThePrintedValuesOfSofroniouAndKnapp() {
    SplitPart kick = Models.shear("kick", (t, y, dy) -> Arrays.setAll(dy, i -> -i * y[0]));
    SplitPart drift = Models.shear("drift", (t, y, dy) -> Arrays.setAll(dy, i -> (1 - i) * y[1]));
    for (var system : List.of(Models.oscillator(), Models.sum(2, kick, drift).build())) {
      for (Method method :
          List.of(splitting(), splitting().part("kick", euler()).part("drift", euler()))) {
        assertThat(Models.advance(system, method, 0.1, AT_REST, 1))
            .containsExactly(new double[] {0.5399512509335085, -0.8406435124348495}, within(1e-15));
      }
    }
  }

  @Test
  void splitsASeparableSystemIntoKickAndDrift() {
    KnownSolution problem = Models.driven(false);
    Method driftFirst = splitting(RUTH_3).sequence("drift");
    Method general = splitting(RUTH_3).sequence("drift").part("kick", splitting());

    assertThat(Orders.observed(driftFirst, problem)).isCloseTo(3, within(0.2));
    assertThat(Orders.solveInSteps(driftFirst, problem, 10).finalState())
        .containsExactly(Orders.solveInSteps(general, problem, 10).finalState(), within(1e-13));
    assertThat(Orders.observed(splitting(BLANES_MOAN_NYSTROM_6), Models.driven(true)))
        .isCloseTo(6, within(0.35));
  }

  @Test
  void isSymplecticWithHamiltonianPartsAndSymplecticMethods() {
    var circle = Models.inseparable().system();
    SplitPart kick =
        Models.shear("kick", (t, y, dy) -> Arrays.setAll(dy, i -> i * Math.sin(t - y[0])));
    var system =
        Models.sum(2, kick.hamiltonian(), SplitPart.of("circle", circle::rhs).hamiltonian())
            .partition(
                Partition.of(
                    new int[] {0}, new int[] {1}, circle::rhs, circle::rhs, Structure.HAMILTONIAN))
            .build();
    for (Method inner : List.of(GeometricMethods.symplectic(4, Models.GAUSS), rungeKutta4())) {
      Method method = splitting().hamiltonianParts().otherParts(inner);

      assertThat(method.isSymplectic()).isEqualTo(inner.isSymplectic());
      assertThat(Models.symplecticDefect(system, method) < 5e-9).isEqualTo(inner.isSymplectic());
    }
  }

  @ParameterizedTest
  @EnumSource(names = {"STRANG", "LIE_TROTTER"})
  void denseOutputStaysNearTheSolutionOverAStiffPart(SplittingTable table) {
    SplitPart fast =
        SplitPart.of("fast", (t, y, dy) -> dy[0] = 1e6 * (1 - y[0]))
            .withFlow((t, y, h, out) -> out[0] = Math.expm1(-1e6 * h) * (y[0] - 1));
    SplitPart slow = Models.shear("slow", (t, y, dy) -> dy[0] = Math.cos(t));
    Solution<double[]> solution =
        Solver.of(Models.sum(1, slow, fast).build())
            .method(splitting(table))
            .stepSize(0.01)
            .solve(new double[] {0}, 0, 1);

    assertThat(solution.at(0.005)[0]).isBetween(0.0, 1.2);
    for (double t = 0.011; t < 1; t += 0.0137) {
      assertThat(solution.at(t)[0]).isCloseTo(1, within(0.01));
    }
  }

  /** At the top of the arc the chord vanishes, which sends the interpolation the way of values. */
  @Test
  void denseOutputKeepsItsOrderAtATurningPoint() {
    SplitPart rise = Models.shear("rise", (t, y, dy) -> dy[0] = Math.cos(t));
    Solution<double[]> arc =
        Solver.of(Models.sum(1, rise).build())
            .method(splitting(SplittingTable.SOFRONIOU_SPALETTA_10))
            .stepSize(1)
            .solve(new double[] {Math.sin(1.125)}, 1.125, 2.125);

    for (double t = 1.125; t < 2.125; t += 0.07) {
      assertThat(arc.at(t)[0]).isCloseTo(Math.sin(t), within(1e-11));
    }
  }

  @Test
  void refusesWhatDoesNotFit() {
    OdeSystem<double[]> three = THREE_PARTS.system();
    SplitPart bare = SplitPart.of("bare", (t, y, dy) -> Arrays.fill(dy, 1));
    refuses(OdeSystem.of(2, bare.field()), splitting(), "declares parts");
    refuses(Models.oscillator(Structure.HAMILTONIAN), splitting(), "separable");
    refuses(Models.sum(2, bare).build(), splitting(), "bare has no exact flow");
    refuses(Models.sum(2, bare, bare).build(), splitting(), "different names");
    refuses(Models.sum(2).part(bare).build(), splitting().otherParts(euler()), "must sum to");
    refuses(three, splitting().part("psuh", euler()), "[psuh]; its parts are [push, decay, pull]");
    refuses(three, splitting().sequence("kick"), "no part [kick]");
    refuses(three, splitting().hamiltonianParts(), "push has no Hamiltonian");
    refuses(three, splitting(BLANES_MOAN_NYSTROM_6), "quadratic kinetic energy");
    refuses(Models.oscillator(), splitting(BLANES_MOAN_NYSTROM_6).sequence("drift"), "quadratic");
    refuses(three, splitting().part("pull", GeometricMethods.leapfrog()), "for the part [pull]");
  }

  @Test
  void refusesBadOptions() {
    Method multistep =
        new ForwardingMethod(euler()) {
          @Override
          public boolean isMultistep() {
            return true;
          }
        };
    Map<String, Runnable> calls =
        Map.of(
            "one-step", () -> splitting().part("a", multistep),
            "method must not be null", () -> splitting().otherParts(null),
            "name must not be null", () -> splitting().part(null, euler()),
            "must differ", () -> splitting().sequence("a", "a"),
            "at least one", () -> splitting().group(euler()),
            "overlap", () -> splitting().part("a", euler()).group(euler(), "a", "b"));

    calls.forEach(
        (reason, call) ->
            assertThatIllegalArgumentException()
                .isThrownBy(call::run)
                .withMessageContaining(reason));
  }

  private static void refuses(OdeSystem<double[]> system, Method method, String reason) {
    assertThatIllegalArgumentException()
        .isThrownBy(() -> Models.advance(system, method, 0.1, AT_REST, 1))
        .withMessageContaining(reason);
  }
}
