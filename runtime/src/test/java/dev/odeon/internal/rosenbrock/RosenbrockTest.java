package dev.odeon.internal.rosenbrock;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.odeon.ErrorNorm;
import dev.odeon.Integrator;
import dev.odeon.Solution;
import dev.odeon.Solver;
import dev.odeon.internal.support.Fusable;
import dev.odeon.internal.support.KernelTable;
import dev.odeon.method.Method;
import dev.odeon.method.Rosenbrock;
import dev.odeon.method.StepControl;
import dev.odeon.problems.Problems;
import dev.odeon.spi.Arithmetic;
import dev.odeon.spi.Kernel;
import dev.odeon.system.OdeSystem;
import dev.odeon.system.VectorField;
import dev.odeon.testing.StandardSystems;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class RosenbrockTest {
  private static final double[] START = {1, 1};

  static Stream<Rosenbrock> methods() {
    return Stream.of(
        RosenbrockMethods.rodas5P(),
        RosenbrockMethods.rodas4(),
        RosenbrockMethods.rosenbrock23(),
        RosenbrockMethods.shampine43(),
        RosenbrockMethods.kapsRentrop43());
  }

  @Test
  void d4TakesThe29StepsOfNumericalRecipes() {
    // Their errors are relative to max(1, |y|), and no variable exceeds 1.5.
    Method method =
        RosenbrockMethods.shampine43().stepControl(StepControl.integral().ratioBounds(0.5, 1.5));
    Solution<double[]> solution =
        Solver.of(StandardSystems.of(Problems.D4))
            .method(method)
            .relativeTolerance(1e-15)
            .absoluteTolerance(1e-4)
            .errorNorm(ErrorNorm.maximum())
            .initialStep(2.9e-4)
            .solve(Problems.D4.initialState(), 0, 50);
    assertThat(solution.statistics().steps()).isEqualTo(29);
    assertThat(solution.finalState())
        .containsExactly(Problems.D4.reference().orElseThrow().values(), within(1e-4));
  }

  @Test
  void aBreakpointTellsOfStiffnessThatVanishes() {
    OdeSystem<double[]> released =
        OdeSystem.of(1, (t, y, dy) -> dy[0] = t < 1 ? -1e9 * (y[0] - 1) : -y[0]);
    Solver<double[]> solver = Solver.of(released).method(RosenbrockMethods.rodas5P());
    assertThat(solver.breakpoints(1).solve(new double[] {1}, 0, 3).finalState()[0])
        .isCloseTo(Math.exp(-2), within(1e-7));
  }

  @Test
  void followingTheTrendSparesMostRejections() {
    Rosenbrock method = RosenbrockMethods.rodas5P();
    Method plain = method.stepControl(StepControl.integral().ratioBounds(0.2, 6));
    assertThat(StandardSystems.advance(Problems.VDPOL, method, 1e-4).statistics().rejectedSteps())
        .isLessThan(
            StandardSystems.advance(Problems.VDPOL, plain, 1e-4).statistics().rejectedSteps() / 2);
  }

  @ParameterizedTest
  @MethodSource("methods")
  void aKernelAgreesWithTheGeneralLoop(Rosenbrock method) {
    for (int refusalPeriod : new int[] {Integer.MAX_VALUE, 3, 1}) {
      for (double forcing : new double[] {0, 1}) {
        Fused fused = new Fused(method, forcing, refusalPeriod);
        Solution<double[]> actual = solve(fused, method);
        Solution<double[]> expected = solve(new Fused(null, forcing, 1), method);
        assertThat(fused.calls).isGreaterThanOrEqualTo(actual.statistics().steps() - 1);
        assertThat(actual.statistics().steps()).isEqualTo(expected.statistics().steps());
        for (double t = 0.01; t < 2; t += 0.13) {
          assertThat(actual.at(t)).containsExactly(expected.at(t), within(1e-9));
        }
      }
    }
  }

  @ParameterizedTest
  @MethodSource("methods")
  void aKernelsWorkIsCounted(Rosenbrock method) {
    Fused fused = new Fused(method, 0, Integer.MAX_VALUE);
    Integrator<double[]> run = Solver.of(fused).method(method).start(START, 0);
    run.advanceTo(0.1);
    assertThat(run.statistics().evaluations()).isEqualTo(fused.evaluations);
    assertThat(run.statistics().factorizations()).isEqualTo(fused.calls);
  }

  @Test
  void aDifferencedJacobianUsesNoKernel() {
    Rosenbrock method = RosenbrockMethods.rodas5P();
    Fused fused = new Fused(method, 0, Integer.MAX_VALUE);
    solve(fused, method.differencedJacobian());
    assertThat(fused.calls).isZero();
  }

  private static Solution<double[]> solve(OdeSystem<double[]> system, Method method) {
    return Solver.of(system)
        .method(method)
        .relativeTolerance(1e-5)
        .absoluteTolerance(1e-5)
        .solve(START, 0, 2);
  }

  /** Kaps's stiff problem with a forcing, and a kernel that interprets the method's table. */
  private static final class Fused implements OdeSystem<double[]>, Kernel.Rosenbrock {
    private static final double RATE = 1000;

    private final KernelTable.Rosenbrock table;
    private final double forcing;
    private final int refusalPeriod;
    long calls;
    long evaluations;

    Fused(Method method, double forcing, int refusalPeriod) {
      Fusable.Shape shape = new Fusable.Shape(2, Optional.empty(), List.of());
      table =
          method instanceof Fusable fusable
              ? (KernelTable.Rosenbrock) fusable.kernelTables(shape).get(0)
              : null;
      this.forcing = forcing;
      this.refusalPeriod = refusalPeriod;
    }

    @Override
    public int dimension() {
      return 2;
    }

    @Override
    public void rhs(double t, double[] y, double[] dy) {
      evaluations++;
      dy[0] = -(RATE + 2) * y[0] + RATE * y[1] * y[1];
      dy[1] = y[0] - y[1] - y[1] * y[1] + forcing * Math.sin(t);
    }

    private static void entries(double t, double[] y, double[] out) {
      out[0] = -(RATE + 2);
      out[1] = 2 * RATE * y[1];
      out[2] = 1;
      out[3] = -1 - 2 * y[1];
    }

    private void byTime(double t, double[] y, double[] out) {
      out[0] = 0;
      out[1] = forcing * Math.cos(t);
    }

    @Override
    public boolean isAutonomous() {
      return forcing == 0;
    }

    @Override
    public Optional<VectorField> exactJacobian() {
      return Optional.of(Fused::entries);
    }

    @Override
    public Optional<VectorField> timeDerivative() {
      return Optional.of(this::byTime);
    }

    @Override
    public void pack(double[] state, double[] y) {
      System.arraycopy(state, 0, y, 0, 2);
    }

    @Override
    public double[] unpack(double[] y) {
      return y.clone();
    }

    @Override
    public Optional<Kernel> kernel(String key) {
      return table != null && table.key().equals(key) ? Optional.of(this) : Optional.empty();
    }

    @Override
    public double attempt(
        double t,
        double[] y,
        double h,
        double[][] kept,
        boolean keepStages,
        double[] tolerances,
        double[] increment) {
      if (++calls % refusalPeriod == 0) {
        return -1;
      }
      double[][] u = stages(t, y, h);
      double sum = 0;
      for (int k = 0; k < 2; k++) {
        increment[k] = sum(table.b(), u, k);
        double weight = Arithmetic.weight(tolerances[k], tolerances[2], y[k], increment[k]);
        sum += Math.pow(sum(table.error(), u, k) / weight, 2);
      }
      for (int i = 0; keepStages && i < u.length; i++) {
        pack(u[i], kept[i]);
      }
      return sum / 2;
    }

    private double[][] stages(double t, double[] y, double h) {
      double[] j = new double[4];
      double[] ft = new double[2];
      entries(t, y, j);
      byTime(t, y, ft);
      double shift = 1 / (table.gamma() * h);
      double determinant = (shift - j[0]) * (shift - j[3]) - j[1] * j[2];
      double[][] u = new double[table.c().length][2];
      double[] f = new double[2];
      for (int i = 0; i < u.length; i++) {
        double[] point = {y[0] + sum(table.a()[i], u, 0), y[1] + sum(table.a()[i], u, 1)};
        if (i == 0 || table.c()[i] != table.c()[i - 1] || !repeats(i)) {
          rhs(t + table.c()[i] * h, point, f);
        }
        double r0 = f[0] + sum(table.coupling()[i], u, 0) / h + h * table.d()[i] * ft[0];
        double r1 = f[1] + sum(table.coupling()[i], u, 1) / h + h * table.d()[i] * ft[1];
        u[i][0] = ((shift - j[3]) * r0 + j[1] * r1) / determinant;
        u[i][1] = ((shift - j[0]) * r1 + j[2] * r0) / determinant;
      }
      return u;
    }

    private boolean repeats(int stage) {
      return table.a()[stage][stage - 1] == 0;
    }

    private static double sum(double[] weights, double[][] u, int component) {
      return IntStream.range(0, weights.length)
          .mapToDouble(i -> weights[i] * u[i][component])
          .sum();
    }
  }
}
