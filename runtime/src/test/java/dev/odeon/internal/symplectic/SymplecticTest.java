package dev.odeon.internal.symplectic;

import static dev.odeon.internal.symplectic.GeometricMethods.leapfrog;
import static dev.odeon.internal.symplectic.GeometricMethods.symplectic;
import static dev.odeon.internal.symplectic.GeometricMethods.yoshida4;
import static dev.odeon.internal.symplectic.Models.GAUSS;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.within;

import dev.odeon.Solver;
import dev.odeon.internal.explicit.ExplicitMethods;
import dev.odeon.method.Method;
import dev.odeon.method.SplittingTable;
import dev.odeon.system.OdeSystem;
import dev.odeon.system.Partition;
import dev.odeon.system.Partition.Structure;
import dev.odeon.system.VectorField;
import dev.odeon.testing.Contract;
import dev.odeon.testing.KnownSolution;
import dev.odeon.testing.Orders;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicNode;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

class SymplecticTest {
  private static final double[] AT_REST = {1, 0};

  @TestFactory
  Stream<DynamicNode> contract() {
    return Stream.concat(
        Stream.of(leapfrog(), yoshida4(), symplectic(3, GAUSS), symplectic(6, GAUSS))
            .map(method -> Contract.of(method).on(Models.driven(false)).tests()),
        Stream.of(Contract.of(symplectic(GAUSS)).on(Models.driven(false)).variableOrder().tests()));
  }

  @ParameterizedTest
  @EnumSource
  void eachTableHasItsOrderItsSymmetryAndKeepsTheForm(SplittingTable table) {
    Method method = symplectic(table);
    KnownSolution problem = Models.driven(PublishedTables.read(table).quadraticKinetic());

    Models.showsItsOrder(method, problem);
    assertThat(Models.symplecticDefect(problem.system(), method)).isLessThan(5e-9);
    assertThat(Models.asymmetry(problem, method) < 1e-13).isEqualTo(method.isSymmetric());
  }

  @Test
  void rungeKuttaFailsTheTestOfTheForm() {
    assertThat(Models.symplecticDefect(Models.driven(true).system(), ExplicitMethods.rungeKutta4()))
        .isGreaterThan(1e-4);
  }

  @ParameterizedTest
  @EnumSource
  void declaresForcesOutsideTheStep(SplittingTable table) {
    var times = new java.util.DoubleSummaryStatistics();
    var run =
        Solver.of(Models.oscillator())
            .method(symplectic(table))
            .stepSize(1)
            .onEvaluation((t, y) -> times.accept(t))
            .start(AT_REST, 0);
    run.step();

    assertThat(times.getMin() >= 0 && times.getMax() <= 1)
        .isEqualTo(symplectic(table).staysWithinStep());
  }

  @ParameterizedTest
  @CsvSource({"1, 100", "2, 101", "3, 300", "4, 501", "6, 1101", "8, 2101", "10, 3501"})
  void reusesTheLastForce(int order, long forces) {
    Method method = symplectic(order, GAUSS);
    var run = Solver.of(Models.oscillator()).method(method).stepSize(0.125).start(AT_REST, 0);
    run.advanceTo(12.5);

    assertThat(method.order()).isEqualTo(order);
    assertThat(run.statistics().evaluations()).isBetween(forces, forces + 1);
  }

  @ParameterizedTest
  @CsvSource({"1, 2", "2, 2", "3, 4", "4, 4", "6, 6", "8, 8"})
  void takesGaussForAnInseparableHamiltonian(int asked, int order) {
    Method method = symplectic(asked, GAUSS);

    assertThat(Orders.observed(method, Models.inseparable())).isCloseTo(order, within(0.35));
    assertThat(Models.symplecticDefect(Models.inseparable().system(), method)).isLessThan(5e-9);
  }

  @Test
  void givesThePrintedValuesOfSofroniouAndKnapp() {
    for (Method method : List.of(leapfrog(), symplectic(2, GAUSS), GeometricMethods.splitting())) {
      assertThat(Models.advance(Models.oscillator(), method, 0.1, AT_REST, 1))
          .containsExactly(new double[] {0.5399512509335085, -0.8406435124348495}, within(1e-15));
    }
    for (Method method :
        List.of(
            yoshida4(),
            GeometricMethods.composition(leapfrog(), SplittingTable.TRIPLE_JUMP_4),
            GeometricMethods.composition(symplectic(2, GAUSS), SplittingTable.TRIPLE_JUMP_4))) {
      assertThat(Models.advance(Models.oscillator(), method, 0.1, AT_REST, 1))
          .containsExactly(new double[] {0.5403078808898406, -0.8414706295697821}, within(1e-15));
    }
  }

  @Test
  void keepsTheEnergyToRoundingOverTwoMillionSteps() {
    var run =
        Solver.of(Models.oscillator())
            .method(symplectic(8, GAUSS))
            .stepSize(0.04)
            .start(AT_REST, 0);
    double largest = 0;
    for (int t = 8; t <= 80_000; t += 8) {
      run.advanceTo(t);
      double twiceEnergy = run.value(0) * run.value(0) + run.value(1) * run.value(1);
      largest = Math.max(largest, Math.abs(twiceEnergy - 1));
    }

    assertThat(run.statistics().steps()).isEqualTo(2_000_000);
    assertThat(largest).isLessThan(5e-14);
  }

  /** Blocks of 1 use the list of indices, and longer ones the loop over ranges. */
  @ParameterizedTest
  @ValueSource(ints = {1, 20, 60})
  void solvesParticlesInAnyLayout(int block) {
    int[] positions = IntStream.range(0, 120).filter(i -> i / block % 2 == 1).toArray();
    int[] momenta = Arrays.stream(positions).map(i -> i - block).toArray();
    VectorField velocity =
        (t, y, dy) -> Arrays.setAll(dy, i -> i / block % 2 == 1 ? y[i - block] : Double.NaN);
    VectorField force =
        (t, y, dy) -> Arrays.setAll(dy, i -> i / block % 2 == 0 ? -y[i + block] : Double.NaN);
    VectorField rhs =
        (t, y, dy) -> Arrays.setAll(dy, i -> i / block % 2 == 0 ? -y[i + block] : y[i - block]);
    var partition = Partition.of(positions, momenta, velocity, force, Structure.QUADRATIC_KINETIC);
    double[] start = new double[120];
    Arrays.stream(positions).forEach(i -> start[i] = i);

    double[] end =
        Models.advance(
            OdeSystem.builder(120, rhs).partition(partition).build(), leapfrog(), 0.1, start, 1);

    for (int i : positions) {
      assertThat(end[i] / i).isCloseTo(0.5399512509335085, within(1e-15));
      assertThat(end[i - block] / i).isCloseTo(-0.8406435124348495, within(1e-15));
    }
  }

  @Test
  void noticesAChangedInputDespiteTheCarriedForce() {
    double[] push = {1};
    VectorField rhs =
        (t, y, dy) -> {
          dy[0] = y[1];
          dy[1] = push[0];
        };
    var system = Models.mechanical(2, rhs, Structure.QUADRATIC_KINETIC).inputs(push).build();
    var run = Solver.of(system).method(leapfrog()).stepSize(0.25).start(new double[2], 0);
    run.advanceTo(1);
    push[0] = -1;
    run.advanceTo(2);

    assertThat(run.state()).containsExactly(1, 0);
  }

  @Test
  void takesOwnCoefficientsThatBeginWithADrift() {
    Method method = symplectic(2, new double[] {0, 1, 0}, new double[] {0.5, 0.25, 0.25});

    assertThat(method.isSymmetric()).isTrue();
    assertThat(Orders.observed(method, Models.driven(false))).isCloseTo(2, within(0.1));
  }

  @Test
  void refusesSystemsThatDoNotSuit() {
    OdeSystem<double[]> plain = OdeSystem.of(2, (t, y, dy) -> Arrays.fill(dy, 1));
    for (Method method : List.of(leapfrog(), symplectic(4, GAUSS), symplectic(GAUSS))) {
      refuses(plain, method, "needs positions and momenta");
      refuses(Models.oscillator(Structure.COUPLED), method, "forces depend on the momenta");
    }
    refuses(Models.oscillator(Structure.HAMILTONIAN), leapfrog(), "symplectic(order)");
    Table nystrom = PublishedTables.read(SplittingTable.MCLACHLAN_ATELA_4);
    for (Method method :
        List.of(
            symplectic(SplittingTable.BLANES_MOAN_NYSTROM_6),
            symplectic(4, nystrom.kick(), nystrom.drift()))) {
      refuses(Models.oscillator(Structure.SEPARABLE), method, "quadratic kinetic energy");
    }
  }

  private static void refuses(OdeSystem<double[]> system, Method method, String reason) {
    assertThatIllegalArgumentException()
        .isThrownBy(() -> Models.advance(system, method, 0.1, AT_REST, 1))
        .withMessageContaining(reason);
  }
}
