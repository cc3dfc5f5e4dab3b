package dev.odeon.internal.extrapolation;

import static org.assertj.core.api.Assertions.assertThat;

import dev.odeon.Integrator;
import dev.odeon.Methods;
import dev.odeon.Solution;
import dev.odeon.Solver;
import dev.odeon.method.Extrapolation.Scheme;
import dev.odeon.method.Extrapolation.Sequence;
import dev.odeon.method.Method;
import dev.odeon.problems.Problem;
import dev.odeon.problems.Problems;
import dev.odeon.testing.Allocations;
import dev.odeon.testing.KnownSolution;
import dev.odeon.testing.StandardSystems;
import dev.odeon.testing.StiffSolutions;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

/** The error between the steps, which are long. */
class ExtrapolationDenseOutputTest {
  private static final double[] TOLERANCES = {1e-4, 1e-7, 1e-10};
  private static final double[] THETAS = {0.01, 0.03, 0.1, 0.3, 0.5, 0.8, 0.97};

  static Stream<Method> stiffPresets() {
    return ExtrapolationProblemsTest.stiffPresets();
  }

  static Stream<Arguments> runs() {
    Stream<Arguments> nonstiff =
        Stream.of(
                Extrapolations.bulirschStoer(),
                Extrapolations.eulex(),
                Extrapolations.difex(),
                Extrapolations.of(Scheme.MIDPOINT).sequence(Sequence.ROMBERG).rational(),
                Extrapolations.of(Methods.rungeKutta4()))
            .flatMap(
                m -> Stream.of(Problems.KEPLER, Problems.BRUSSELATOR).map(p -> Arguments.of(m, p)));
    Stream<Arguments> stiff =
        Stream.of(Problems.ROBER, Problems.VDPOL, Problems.HIRES, Problems.CHEMICAL_OSCILLATOR)
            .flatMap(problem -> stiffPresets().map(method -> Arguments.of(method, problem)));
    return Stream.concat(nonstiff, stiff);
  }

  /** Compares with a far tighter run of another method from the start of the same step. */
  private static double largestLocalError(Method method, Problem problem, double tolerance) {
    Solution<double[]> solution = StandardSystems.solve(problem, method, tolerance);
    Method peer = method.isStiff() ? Methods.radau5() : Methods.verner98();
    Integrator<double[]> exact =
        StandardSystems.solver(problem, peer, tolerance / 1000).start(problem.initialState(), 0);
    int steps = solution.sampleCount() - 1;
    double largest = 0;
    for (int step = 0; step < steps; step += 1 + steps / 150) {
      double[] start = solution.state(step);
      exact.reset(start, solution.time(step));
      for (double theta : THETAS) {
        exact.advanceTo(
            solution.time(step) + theta * (solution.time(step + 1) - solution.time(step)));
        double[] y = solution.at(exact.time());
        double squares = 0;
        for (int i = 0; i < y.length; i++) {
          double size = Math.max(Math.abs(start[i]), Math.abs(solution.value(step + 1, i)));
          double weight = problem.absoluteTolerance(tolerance) + tolerance * size;
          squares += Math.pow((y[i] - exact.value(i)) / weight, 2);
        }
        largest = Math.max(largest, Math.sqrt(squares / y.length));
      }
    }
    return largest;
  }

  private static double largestError(
      Solver<double[]> solver, KnownSolution known, double tolerance) {
    Solution<double[]> solution =
        solver
            .relativeTolerance(tolerance)
            .absoluteTolerance(tolerance)
            .solve(known.initialState(), known.from(), known.to());
    return IntStream.rangeClosed(0, 300)
        .mapToDouble(i -> known.timeAt(Math.pow(i / 300.0, 3)))
        .map(t -> known.error(t, solution.at(t)) / tolerance)
        .max()
        .orElseThrow();
  }

  @ParameterizedTest
  @MethodSource("runs")
  void followsTheToleranceWithinSteps(Method method, Problem problem) {
    for (double tolerance : TOLERANCES) {
      assertThat(largestLocalError(method, problem, tolerance))
          .as("at %s", tolerance)
          .isLessThan(20);
    }
  }

  /** A step of any length lands on the solution, so only the dense output's control limits it. */
  @ParameterizedTest
  @MethodSource("stiffPresets")
  void followsAStiffOrAlgebraicVariableThatIsDriven(Method method) {
    for (KnownSolution known :
        List.of(StiffSolutions.protheroRobinson(1e8), StiffSolutions.indexOne())) {
      for (double tolerance : TOLERANCES) {
        assertThat(largestError(Solver.of(known.system()).method(method), known, tolerance))
            .as("at %s", tolerance)
            .isLessThan(20);
      }
    }
  }

  @ParameterizedTest
  @MethodSource("stiffPresets")
  void doesNotStepOverATransient(Method method) {
    KnownSolution decay =
        KnownSolution.of(
            (t, y, dy) -> dy[0] = 1e6 * (1 - y[0]),
            t -> new double[] {1 + Math.exp(-1e6 * t)},
            0,
            1);
    assertThat(largestError(Solver.of(decay.system()).method(method).initialStep(1), decay, 1e-6))
        .isLessThan(20);
  }

  @Test
  void allocatesNothing() {
    for (Method method : List.of(Extrapolations.bulirschStoer(), Extrapolations.simp())) {
      Problem problem = method.isStiff() ? Problems.TRANSISTOR : Problems.KEPLER;
      double[] start = problem.initialState();
      double[] middle = new double[start.length];
      Integrator<double[]> run =
          StandardSystems.solver(problem, method, 1e-3)
              .onStep(step -> step.at(step.time() - step.size() / 2, middle))
              .start(start, 0);
      Runnable again =
          () -> {
            run.reset(start, 0);
            run.advanceTo(problem.endTime() / 4);
          };
      assertThat(Allocations.afterWarmUp(again)).as(method.name()).isZero();
      assertThat(middle[1]).isNotZero();
    }
  }
}
