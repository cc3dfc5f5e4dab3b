package dev.odeon.internal.extrapolation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.odeon.IntegrationException;
import dev.odeon.Methods;
import dev.odeon.Output;
import dev.odeon.Solver;
import dev.odeon.method.Extrapolation.Scheme;
import dev.odeon.method.Method;
import dev.odeon.problems.Problem;
import dev.odeon.problems.Problems;
import dev.odeon.testing.KnownSolution;
import dev.odeon.testing.StandardSystems;
import java.util.List;
import java.util.function.ToLongFunction;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

/** The presets on the standard problems. */
class ExtrapolationProblemsTest {
  /** Adds the runs of a thousand variables with dense output, and the transistor at 1e-10. */
  private static final boolean LONG = Boolean.getBoolean("odeon.long");

  private static final double[] TOLERANCES = {1e-4, 1e-7, 1e-10};

  static Stream<Method> stiffPresets() {
    return Stream.of(Extrapolations.eulsim(), Extrapolations.metan(), Extrapolations.simp());
  }

  static Stream<Arguments> stiffRuns() {
    return Problems.all().stream()
        .filter(problem -> problem.kind() != Problem.Kind.NONSTIFF)
        .flatMap(problem -> stiffPresets().map(method -> Arguments.of(method, problem)));
  }

  static Stream<Arguments> nonstiffRuns() {
    return Problems.all().stream()
        .filter(p -> p.kind() == Problem.Kind.NONSTIFF || p.kind() == Problem.Kind.MILDLY_STIFF)
        .flatMap(
            problem ->
                Stream.of(
                        Extrapolations.bulirschStoer(),
                        Extrapolations.eulex(),
                        Extrapolations.difex())
                    .map(method -> Arguments.of(method, problem)));
  }

  private static double error(Method method, Problem problem, double tolerance, Output output) {
    return problem.error(
        StandardSystems.solver(problem, method, tolerance)
            .output(output)
            .solve(problem.initialState(), 0, problem.endTime())
            .finalState());
  }

  @ParameterizedTest
  @MethodSource("stiffRuns")
  void stiffErrorFallsWithTheTolerance(Method method, Problem problem) {
    for (boolean isDense : new boolean[] {false, true}) {
      Output output = isDense ? Output.dense() : Output.finalState();
      double before = Double.POSITIVE_INFINITY;
      for (double tolerance : TOLERANCES) {
        boolean isSlow =
            (isDense && problem.dimension() >= 1000)
                || (problem == Problems.TRANSISTOR && tolerance < 1e-7);
        if (isSlow && !LONG) {
          break;
        }
        double error = error(method, problem, tolerance, output);
        assertThat(error)
            .as("error at %s, dense %s", tolerance, isDense)
            .isLessThan(30 * tolerance)
            .isLessThan(before);
        before = error;
      }
    }
  }

  @ParameterizedTest
  @MethodSource("nonstiffRuns")
  void nonstiffErrorFallsWithTheTolerance(Method method, Problem problem) {
    for (Output output : List.of(Output.finalState(), Output.dense())) {
      double before = Double.POSITIVE_INFINITY;
      for (double tolerance : TOLERANCES) {
        double error = error(method, problem, tolerance, output);
        // How far local errors grow depends on the problem, so peers set the scale.
        double peer =
            Math.max(
                error(Methods.dormandPrince54(), problem, tolerance, output),
                error(Methods.cashKarp54(), problem, tolerance, output));
        assertThat(error)
            .as("error at %s", tolerance)
            .isLessThan(20 * Math.max(peer, tolerance))
            .isLessThan(before / 10);
        before = error;
      }
    }
  }

  /** By its last correction alone, a table that had blown up to 1e79 passed here. */
  @Test
  void aDivergingTableIsNotTakenAtALooseTolerance() {
    Method bare = Extrapolations.of(Scheme.LINEARLY_IMPLICIT_MODIFIED_MIDPOINT);
    for (Method method : List.of(bare, Extrapolations.metan(), Extrapolations.simp())) {
      assertThat(error(method, Problems.VDPOL, 1e-2, Output.finalState())).isLessThan(0.1);
    }
  }

  /** Steps end off the algebraic equations by more than the diodes' 26 mV. */
  @ParameterizedTest
  @MethodSource("stiffPresets")
  void recoversFromAnInconsistentStep(Method method) {
    assertThat(error(method, Problems.TRANSISTOR, 1e-2, Output.finalState())).isLessThan(0.1);
  }

  /** SIMP's rule for raising the order has a fixed point at which D4 takes thousands of steps. */
  @Test
  void simpDoesNotSettleOnALowOrder() {
    assertThat(
            StandardSystems.advance(Problems.D4, Extrapolations.simp(), 1e-10).statistics().steps())
        .isLessThan(100);
  }

  @Test
  void theUnsmoothedRuleFailsLoudlyWhereStiffComponentsMustBeDamped() {
    Solver<double[]> solver =
        StandardSystems.solver(
                Problems.ROBER, Extrapolations.of(Scheme.LINEARLY_IMPLICIT_MIDPOINT), 1e-7)
            .output(Output.finalState())
            .maxSteps(1000);
    assertThatThrownBy(() -> solver.solve(Problems.ROBER.initialState(), 0, 1e11))
        .isInstanceOf(IntegrationException.class);
  }

  @Test
  void stoermersRuleNeedsLittleMoreThanHalfTheEvaluations() {
    KnownSolution orbit = KnownSolution.kepler();
    Solver<double[]> solver =
        Solver.of(orbit.system()).relativeTolerance(1e-12).absoluteTolerance(1e-12);
    ToLongFunction<Method> cost =
        method ->
            solver.method(method).solve(orbit.initialState(), 0, 30).statistics().evaluations();
    assertThat((double) cost.applyAsLong(Extrapolations.of(Scheme.STOERMER)))
        .isLessThan(0.65 * cost.applyAsLong(Extrapolations.bulirschStoer()));
  }
}
