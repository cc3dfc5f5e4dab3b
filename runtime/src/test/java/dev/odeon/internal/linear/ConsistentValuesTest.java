package dev.odeon.internal.linear;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.within;

import dev.odeon.Solution;
import dev.odeon.Solver;
import dev.odeon.internal.radau.RadauMethod;
import dev.odeon.internal.rosenbrock.RosenbrockMethods;
import dev.odeon.internal.support.Vectors;
import dev.odeon.method.Method;
import dev.odeon.problems.Problems;
import dev.odeon.system.ConstantMatrix;
import dev.odeon.system.OdeSystem;
import dev.odeon.system.Sparsity;
import dev.odeon.system.VectorField;
import dev.odeon.testing.KnownSolution;
import dev.odeon.testing.StandardSystems;
import dev.odeon.testing.StiffSolutions;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.DoubleBinaryOperator;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ConsistentValuesTest {
  private static double[] consistent(OdeSystem<double[]> system, double... guess) {
    return Solver.of(system).method(RosenbrockMethods.rodas5P()).start(guess, 0).state();
  }

  /** Returns {@code y[0]' = -y[1], 0 = constraint(y[0], y[1])}. */
  private static OdeSystem<double[]> semiExplicit(DoubleBinaryOperator constraint) {
    VectorField rhs =
        (t, y, f) -> {
          f[0] = -y[1];
          f[1] = constraint.applyAsDouble(y[0], y[1]);
        };
    return OdeSystem.builder(2, rhs).massMatrix(ConstantMatrix.diagonal(1, 0)).build();
  }

  @Test
  void consistentValuesStayAsTheyAre() {
    double[] start = Problems.TRANSISTOR.initialState();
    assertThat(consistent(StandardSystems.of(Problems.TRANSISTOR), start)).isEqualTo(start);
  }

  @ParameterizedTest
  @ValueSource(doubles = {1e-5, 0.3, -1, 0.6})
  void theTransistorKeepsItsChargesAndFindsItsVoltages(double offset) {
    // Both plates of each floating capacitor move together, which leaves M y as it is.
    double[] expected = Problems.TRANSISTOR.initialState();
    double[] guess = expected.clone();
    for (int node : new int[] {0, 1, 3, 4, 6, 7}) {
      guess[node] += node < 2 ? offset : -offset / 2;
    }
    assertThat(consistent(StandardSystems.of(Problems.TRANSISTOR), guess))
        .containsExactly(expected, within(1e-10));
  }

  @Test
  void aRunFromInconsistentValuesFollowsTheSolution() {
    KnownSolution problem = StiffSolutions.indexOne();
    double[] guess = Arrays.stream(problem.initialState()).map(value -> value + 5).toArray();
    for (Method method : List.of(RosenbrockMethods.rodas5P(), RadauMethod.radau5())) {
      Solution<double[]> solution =
          Solver.of(problem.system()).method(method).solve(guess, problem.from(), problem.to());
      assertThat(problem.error(problem.from(), solution.at(problem.from()))).isLessThan(1e-10);
      assertThat(problem.error(problem.to(), solution.finalState())).isLessThan(1e-7);
    }
  }

  @ParameterizedTest
  @ValueSource(doubles = {-1e3, 0, 30})
  void dampingFindsARootThatFullStepsOvershoot(double guess) {
    double[] found = consistent(semiExplicit((x, z) -> Math.atan(z - x)), 3, guess);
    assertThat(found[0]).isEqualTo(3);
    assertThat(found[1]).isCloseTo(3, within(1e-10));
  }

  @Test
  void dampingStaysInTheDomain() {
    assertThat(consistent(semiExplicit((x, z) -> Math.log(z) - x), 1, 500)[1])
        .isCloseTo(Math.E, within(1e-10));
  }

  @Test
  void aKinkOrAVariableOfNoSizeIsNotTakenForAHigherIndex() {
    assertThat(consistent(semiExplicit((x, z) -> z + 1e3 * Math.max(z, 0) - x), 0, 0))
        .containsExactly(0, 0);
    OdeSystem<double[]> offset =
        OdeSystem.builder(1, (t, y, f) -> f[0] = (6 + y[0]) - 6)
            .jacobian((t, y, entries) -> entries[0] = 1)
            .massMatrix(ConstantMatrix.diagonal(0))
            .build();
    Solver<double[]> solver =
        Solver.of(offset).method(RosenbrockMethods.rodas5P()).absoluteTolerance(1e-30);
    assertThat(solver.start(new double[] {0}, 0).value(0)).isZero();
  }

  @Test
  void aHigherIndexIsRefused() {
    assertThatIllegalArgumentException()
        .isThrownBy(() -> consistent(semiExplicit((x, z) -> x - 1), 1, 0))
        .withMessageContaining("index is above 1");
  }

  @Test
  void aHigherIndexIsRefusedWhenTheEquationsAndVariablesAreMixed() {
    // x' = -z, 0 = x - 1, where x = 0.3 u + 0.7 v and z = u - v.
    VectorField rhs =
        (t, y, f) -> {
          double rate = y[1] - y[0];
          double constraint = 0.3 * y[0] + 0.7 * y[1] - 1;
          f[0] = rate + 0.1 * constraint;
          f[1] = 3 * rate - constraint;
        };
    ConstantMatrix mass = ConstantMatrix.of(new double[][] {{0.3, 0.7}, {0.9, 2.1}});
    for (double u : new double[] {1, 1.7, -0.4}) {
      assertThatIllegalArgumentException()
          .isThrownBy(() -> consistent(OdeSystem.builder(2, rhs).massMatrix(mass).build(), u, 1))
          .withMessageContaining("index is above 1");
    }
  }

  @Test
  void equationsWithoutASolutionAreRefused() {
    assertThatIllegalArgumentException()
        .isThrownBy(() -> consistent(semiExplicit((x, z) -> z * z + x), 1, 0.7))
        .withMessageContaining("no solution");
  }

  /** Capacitors between the nodes of a grid, and none to the ground: M is a graph's Laplacian. */
  @Test
  void aLargeFloatingNetworkShiftsAsAWhole() {
    Sparsity grid = FactorsTest.grid(60);
    int n = grid.dimension();
    double[] capacities = new double[grid.size()];
    for (int row = 0; row < n; row++) {
      for (int entry = grid.rowStart(row); entry < grid.rowStart(row + 1); entry++) {
        double capacity = 1e-9 * (1 + (row + grid.column(entry)) % 7 / 3.0);
        capacities[entry] -= capacity;
        capacities[grid.indexOf(row, row)] += capacity;
      }
    }
    OdeSystem<double[]> leaking =
        OdeSystem.builder(n, (t, y, f) -> Vectors.scale(-1e-3, y, f))
            .sparsity(Sparsity.banded(n, 0, 0))
            .massMatrix(ConstantMatrix.of(grid, capacities))
            .build();
    double[] guess = new Random(3).doubles(n).toArray();
    double mean = Arrays.stream(guess).average().orElseThrow();
    assertThat(consistent(leaking, guess))
        .containsExactly(Arrays.stream(guess).map(v -> v - mean).toArray(), within(1e-10));
  }

  @Test
  void singularityDoesNotDependOnUnits() {
    assertThat(isSingular(new double[][] {{1e-18, 0}, {0, 1e9}})).isFalse();
    assertThat(isSingular(new double[][] {{0, 1e-18}, {1e9, 0}})).isFalse();
    assertThat(isSingular(new double[][] {{1e-18, 1}, {1e-18, 2}})).isFalse();
    assertThat(isSingular(new double[][] {{1e-6 + 1e-15, -1e-6}, {-1e-6, 1e-6}})).isFalse();
    assertThat(isSingular(new double[][] {{0, 1}, {0, 1e-18}})).isTrue();
    assertThat(isSingular(new double[][] {{0.1, 0.2, 0.3}, {0.4, 0.5, 0.6}, {0.7, 0.8, 0.9}}))
        .isTrue();
  }

  @Test
  void findsTheNullSpaceOfRandomMatricesOfKnownRank() {
    Random random = new Random(11);
    int n = 12;
    for (int rank = 0; rank <= n; rank++) {
      double[][] rows = new double[n][n];
      for (int term = 0; term < rank; term++) {
        double[] direction = random.doubles(n, -1, 1).toArray();
        for (double[] row : rows) {
          Vectors.addScaled(row, random.nextGaussian(), direction, row);
        }
      }
      List<DependentRows.Terms> basis = DependentRows.of(ConstantMatrix.of(rows));
      assertThat(basis).hasSize(n - rank);
      for (DependentRows.Terms terms : basis) {
        double[] sum = new double[n];
        for (int k = 0; k < terms.indices().length; k++) {
          Vectors.addScaled(sum, terms.values()[k], rows[terms.indices()[k]], sum);
        }
        assertThat(sum).containsExactly(new double[n], within(1e-10));
      }
    }
  }

  private static boolean isSingular(double[][] rows) {
    return MassMatrices.isSingular(ConstantMatrix.of(rows));
  }
}
