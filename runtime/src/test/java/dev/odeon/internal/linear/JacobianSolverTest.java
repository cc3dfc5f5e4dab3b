package dev.odeon.internal.linear;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.odeon.Integrator;
import dev.odeon.Solver;
import dev.odeon.internal.radau.RadauMethod;
import dev.odeon.internal.rosenbrock.RosenbrockMethods;
import dev.odeon.internal.support.ForwardingMethod;
import dev.odeon.internal.support.RunContext;
import dev.odeon.method.Method;
import dev.odeon.method.StepContext;
import dev.odeon.method.Stepper;
import dev.odeon.problems.Problem;
import dev.odeon.problems.Problems;
import dev.odeon.system.OdeSystem;
import dev.odeon.system.Sparsity;
import dev.odeon.system.VectorField;
import dev.odeon.testing.Allocations;
import dev.odeon.testing.StandardSystems;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class JacobianSolverTest {
  /** Returns the differenced Jacobian at {@code y}, in a run of the solver from {@code start}. */
  private static double[] differenced(Solver<double[]> solver, double[] start, double[] y) {
    StepContext[] seen = new StepContext[1];
    Method spy =
        new ForwardingMethod(RosenbrockMethods.rodas5P()) {
          @Override
          public Stepper newStepper(StepContext context) {
            seen[0] = context;
            return super.newStepper(context);
          }
        };
    solver.method(spy).start(start, 0);
    JacobianSolver jacobian = new JacobianSolver(RunContext.of(seen[0]), false);
    double[] slope = new double[y.length];
    seen[0].rhs(0, y, slope);
    jacobian.update(0, y, slope, 1);
    return jacobian.values();
  }

  @ParameterizedTest
  @CsvSource({"1, 1e-10", "1, 1e-20", "1e-12, 1e-10"})
  void anIncrementNearZeroSurvivesRounding(double start, double absoluteTolerance) {
    Solver<double[]> solver =
        Solver.of(OdeSystem.of(1, (t, y, dy) -> dy[0] = -((1 + y[0]) - 1)))
            .absoluteTolerance(absoluteTolerance);
    assertThat(differenced(solver, new double[] {start}, new double[] {1e-12})[0])
        .isCloseTo(-1, within(3e-3));
  }

  @ParameterizedTest
  @ValueSource(doubles = {1e-30, -1e-9, 1, 1e30})
  void incrementsFollowTheVariablesScale(double size) {
    Solver<double[]> solver =
        Solver.of(OdeSystem.of(1, (t, y, dy) -> dy[0] = y[0] * y[0]))
            .absoluteTolerance(1e-10 * Math.abs(size));
    double[] y = {size};
    assertThat(differenced(solver, y, y)[0]).isCloseTo(2 * size, withinPercentage(1e-5));
  }

  @Test
  void columnsOfOneColourMayLieAtOppositeEndsOfTheirDomains() {
    VectorField rhs =
        (t, y, dy) -> {
          dy[0] = y[0] < 1 ? Double.NaN : 2 * y[0];
          dy[1] = y[1] > 1 ? Double.NaN : 3 * y[1];
        };
    OdeSystem<double[]> system =
        OdeSystem.builder(2, rhs).sparsity(Sparsity.banded(2, 0, 0)).build();
    double[] y = {1, 1};
    assertThat(differenced(Solver.of(system), y, y))
        .containsExactly(new double[] {2, 3}, within(1e-7));
  }

  @Test
  void aJacobianTooLargeForTheHeapIsRefusedWithTheCure() {
    int n = (int) Math.min(46_000, Math.sqrt(Runtime.getRuntime().maxMemory() / 16.0));
    Solver<double[]> solver =
        Solver.of(OdeSystem.of(n, (t, y, dy) -> {})).method(RosenbrockMethods.rodas5P());
    assertThatIllegalArgumentException()
        .isThrownBy(() -> solver.start(new double[n], 0))
        .withMessageContaining("declare its bandwidths");
  }

  @Test
  void memoryGrowsInProportionToABandedSystem() {
    assertThat(bytesPerUnknown(100_000)).isLessThan(1.1 * bytesPerUnknown(1000));
  }

  private static double bytesPerUnknown(int n) {
    Problem problem = Problems.brusselatorPde(n / 2);
    Solver<double[]> solver = StandardSystems.solver(problem, RosenbrockMethods.rodas5P(), 1e-4);
    double[] start = problem.initialState();
    return (double) Allocations.afterWarmUp(() -> solver.start(start, 0).step()) / n;
  }

  /** The heat equation on a ring, whose corner entries make the band useless. */
  @Test
  void sparseRunsAreRightAndAllocateNothing() {
    int n = 300;
    double rate = 1e4;
    VectorField rhs =
        (t, u, du) -> {
          for (int i = 0; i < n; i++) {
            du[i] = rate * (u[(i + n - 1) % n] - 2 * u[i] + u[(i + 1) % n]);
          }
        };
    OdeSystem<double[]> system = OdeSystem.builder(n, rhs).sparsity(FactorsTest.ring(n)).build();
    double[] wave = IntStream.range(0, n).mapToDouble(i -> Math.cos(2 * Math.PI * i / n)).toArray();
    double decay = Math.exp(2 * rate * (Math.cos(2 * Math.PI / n) - 1));
    for (Method method : List.of(RosenbrockMethods.rodas5P(), RadauMethod.radau5())) {
      Integrator<double[]> run =
          Solver.of(system).method(method).relativeTolerance(1e-6).start(wave, 0);
      Runnable again =
          () -> {
            run.reset(wave, 0);
            run.advanceTo(1);
          };
      assertThat(Allocations.afterWarmUp(again)).isZero();
      assertThat(run.state())
          .containsExactly(Arrays.stream(wave).map(u -> decay * u).toArray(), within(1e-7));
    }
  }
}
