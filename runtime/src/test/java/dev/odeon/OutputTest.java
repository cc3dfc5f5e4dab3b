package dev.odeon;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowableOfType;
import static org.assertj.core.api.Assertions.within;

import dev.odeon.internal.support.ForwardingMethod;
import dev.odeon.method.Interpolant;
import dev.odeon.method.Method;
import dev.odeon.method.StepContext;
import dev.odeon.method.Stepper;
import dev.odeon.system.ConservedQuantity;
import dev.odeon.system.ConstantMatrix;
import dev.odeon.system.OdeSystem;
import dev.odeon.system.Trigger;
import dev.odeon.testing.ForwardingStepper;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** What solutions, listeners and monitors give. Most tests follow x = cos t. */
class OutputTest {
  private static final double[] START = {1, 0};

  private final Solver<double[]> solver =
      Solver.of(
              Trial.particle((t, x) -> -x)
                  .invariant(ConservedQuantity.of("energy", (t, y) -> y[0] * y[0] + y[1] * y[1]))
                  .build())
          .method(Methods.dormandPrince54());

  private static void assertRefused(String words, Runnable call) {
    assertThatIllegalArgumentException().isThrownBy(call::run).withMessageContaining(words);
  }

  @ParameterizedTest
  @ValueSource(doubles = {5, -5})
  void denseOutputGivesValuesAndDerivatives(double to) {
    var solution = solver.solve(START, 0, to);
    for (int i = 0; i <= 97; i++) {
      double t = to * i / 97;
      assertThat(solution.at(t)[0]).isCloseTo(Math.cos(t), within(1e-7));
      assertThat(solution.derivativeAt(t)[0]).isCloseTo(-Math.sin(t), within(1e-6));
    }
    assertRefused("outside the solution", () -> solution.at(1.001 * to));
    assertRefused("outside the solution", () -> solution.derivativeAt(-to));
    assertRefused("NaN", () -> solution.at(Double.NaN));
  }

  @Test
  void outputThatWouldExhaustTheHeapEndsTheRunWithWhatItHas() {
    int n = 1 << 20;
    Solution<double[]> partial =
        Solver.of(OdeSystem.of(n, (t, y, dy) -> dy[0] = 1))
            .method(Methods.euler())
            .stepSize(1)
            .output(Output.steps())
            .trySolve(new double[n], 0, 1e9);
    assertThat(partial.failure().orElseThrow().reason())
        .isEqualTo(IntegrationException.Reason.OUTPUT_TOO_LARGE);
    assertThat(partial.value(10, 0)).isEqualTo(10);
    assertThat(partial.finalState()[0]).isEqualTo(partial.finalTime());
  }

  @Test
  void samplesAreThoseOfTheDenseOutput() {
    var dense = solver.solve(START, 0, 3);
    var given = solver.output(Output.at(2, 0.5, 3, 0.5, 0)).solve(START, 0, 3);
    assertThat(given.times()).containsExactly(0, 0.5, 0.5, 2, 3);
    for (double t : given.times()) {
      assertThat(given.at(t)).containsExactly(dense.at(t), within(1e-15));
    }
    assertRefused("no sample at time 1.0", () -> given.at(1));
    assertRefused("no dense output", () -> given.derivativeAt(2));
    assertThat(solver.output(Output.steps()).solve(START, 0, 3).values("v"))
        .containsExactly(dense.values(1));
    var last = solver.output(Output.finalState()).solve(START, 0, 3);
    assertThat(last.times()).containsExactly(3);
    assertThat(last.at(3)).containsExactly(dense.finalState());
  }

  @Test
  void gridKeepsItsLastPointDespiteRounding() {
    var grid = solver.output(Output.every(0.1));
    assertThat(grid.solve(START, 0, 0.3).times()).containsExactly(0, 0.1, 0.2, 0.3);
    assertThat(grid.solve(START, 0, -0.25).times()).containsExactly(0, -0.1, -0.2);
    assertThat(grid.solve(START, 2, 2).times()).containsExactly(2);
    assertThat(grid.solve(START, 0, 1).at(0.3)[0]).isCloseTo(Math.cos(0.3), within(1e-8));
    var stopped = grid.event(Trigger.onZero("axis", (t, y) -> y[0]).stop());
    assertThat(stopped.solve(START, 0, Double.POSITIVE_INFINITY).sampleCount()).isEqualTo(16);
  }

  @Test
  void jumpGivesTwoSamplesAtOneTime() {
    var solution =
        solver
            .event(Trigger.onZero("kick", (t, y) -> t - 1).then((t, y) -> y[0] = 5))
            .solve(START, 0, 2);
    int before = (int) Arrays.stream(solution.times()).filter(t -> t < 1).count();
    assertThat(solution.state(before)).containsExactly(solution.at(1));
    assertThat(solution.at(1)[0]).isCloseTo(Math.cos(1), within(1e-8));
    assertThat(solution.time(before + 1)).isEqualTo(1);
    assertThat(solution.value(before + 1, 0)).isEqualTo(5);
    assertThat(solution.at(Math.nextUp(1.0))[0]).isCloseTo(5, within(1e-14));
  }

  @Test
  void solutionSharesNoArrayAndCallsNoModel() {
    double[] start = {1};
    double[] rate = {1};
    var system =
        OdeSystem.builder(1, (t, y, dy) -> dy[0] = rate[0])
            .invariant(ConservedQuantity.of("line", (t, y) -> y[0] - rate[0] * t));
    var solution = Solver.of(system.build()).solve(start, 0, 2);
    start[0] = 9;
    rate[0] = Double.NaN;
    solution.finalState()[0] = 9;
    solution.at(0)[0] = 9;
    solution.times()[0] = 9;
    assertThat(solution.at(0)).containsExactly(1);
    assertThat(solution.at(1.5)[0]).isCloseTo(2.5, within(1e-14));
    assertThat(solution.finalState()[0]).isCloseTo(3, within(1e-14));
    assertThat(solution.invariantErrors("line")).containsOnly(new double[] {0}, within(1e-14));
  }

  @Test
  void invariantErrorsStepSizesAndOrdersFollowTheSamples() {
    var solution = solver.method(Methods.euler()).stepSize(0.5).solve(START, 0, 1.25);
    // Each of Euler's steps multiplies the energy by 1 + h^2.
    assertThat(solution.invariantErrors("energy"))
        .containsExactly(0, 0.25, 1.25 * 1.25 - 1, 1.25 * 1.25 * 1.0625 - 1);
    assertThat(solution.initialInvariant("energy")).isEqualTo(1);
    assertThat(solution.stepSizes()).containsExactly(0, 0.5, 0.5, 0.25);
    assertThat(solution.stepOrders()).containsExactly(0, 1, 1, 1);
    assertThat(solver.method(Methods.bdf()).solve(START, 0, 5).stepOrders())
        .contains(1, 2, 3, 4, 5);
    assertRefused("no invariant 'mass' among energy", () -> solution.invariantErrors("mass"));
  }

  @Test
  void listenerSeesEveryStepAndMayStop() {
    List<Step<double[]>> seen = new ArrayList<>();
    double[] reached = {0};
    var solution =
        solver
            .output(Output.finalState())
            .onStep(seen::add)
            .onStep(
                step -> {
                  assertThat(step.startTime()).isEqualTo(reached[0]);
                  reached[0] = step.time();
                  double middle = step.time() - step.size() / 2;
                  assertThat(step.at(middle)[0]).isCloseTo(Math.cos(middle), within(1e-7));
                  assertThat(step.order()).isEqualTo(5);
                  if (step.value(0) < 0) {
                    step.stop();
                  }
                })
            .solve(START, 0, Double.POSITIVE_INFINITY);
    assertThat(solution.status()).isEqualTo(Status.STOPPED);
    assertThat(solution.finalTime()).isEqualTo(reached[0]).isBetween(Math.PI / 2, 2.0);
    assertThat(seen).hasSize((int) solution.statistics().steps());
    assertThatThrownBy(() -> seen.get(0).state()).isInstanceOf(IllegalStateException.class);
  }

  @ParameterizedTest
  @MethodSource(Trial.GENERAL)
  void statisticsAndMonitorCountEveryEvaluation(Trial trial) {
    long[] counts = new long[2];
    var solution =
        trial
            .withStep(trial.scalar((t, y) -> 0 * counts[0]++ - y), 0.1)
            .onEvaluation((t, y) -> counts[1]++)
            .solve(new double[] {1}, 0, 1);
    assertThat(counts).containsOnly(solution.statistics().evaluations());
  }

  @Test
  void csvRoundTripsUnderAnyLocale(@TempDir Path folder) throws IOException {
    var system = Trial.particle((t, x) -> -x).names("θ", "a,\"b\"").build();
    var solution = Solver.of(system).solve(new double[] {1e-30, 1e20 / 3}, 0, 1);
    Path file = folder.resolve("new/run.csv");
    Locale usual = Locale.getDefault();
    Locale.setDefault(Locale.forLanguageTag("fa-IR"));
    try {
      solution.writeCsv(file);
      assertThat(solver.solve(START, 0, 1).toString()).matches("\\p{ASCII}*");
    } finally {
      Locale.setDefault(usual);
    }
    List<String> lines = Files.readAllLines(file);
    assertThat(lines).hasSize(solution.sampleCount() + 1).first().isEqualTo("t,θ,\"a,\"\"b\"\"\"");
    for (int i = 0; i < solution.sampleCount(); i++) {
      assertThat(Arrays.stream(lines.get(i + 1).split(",")).map(Double::valueOf))
          .containsExactly(solution.time(i), solution.value(i, 0), solution.value(i, 1));
    }
  }

  @Test
  void summarySaysHowTheRunEnded() {
    var euler = solver.method(Methods.euler()).stepSize(0.5);
    assertThat(euler.solve(START, 0, 1))
        .hasToString(
            """
            Solution by euler from t = 0.0, ended at 1.0
              final state: x = 0.75, v = -1.0
              work: 2 steps (0 rejected), 3 evaluations
              samples: 3, with dense output
              largest error of energy: 5.63e-01""");
    var failure =
        catchThrowableOfType(
            IntegrationException.class, () -> euler.maxSteps(3).solve(START, 0, 9));
    assertThat(failure.solution().toString()).contains("failed at 1.5", failure.hint(), "maxSteps");
  }

  private static Method withoutDenseOutput(Method method) {
    return new ForwardingMethod(method) {
      @Override
      public Stepper newStepper(StepContext context) {
        return new ForwardingStepper(super.newStepper(context)) {
          @Override
          public boolean interpolate(double t, double[] y, double h, double[] dy, Interpolant out) {
            return false;
          }
        };
      }
    };
  }

  @Test
  void methodWithoutDenseOutputGetsOneOfItsOwnAccuracy() {
    var explicit = solver.method(withoutDenseOutput(Methods.dormandPrince853())).solve(START, 0, 5);
    var stiffSystem =
        OdeSystem.builder(
                2,
                (t, y, dy) -> {
                  dy[0] = -Math.sin(t) - 1e6 * (y[0] - Math.cos(t));
                  dy[1] = y[0] - y[1];
                })
            .massMatrix(ConstantMatrix.diagonal(1, 0));
    var stiff =
        Solver.of(stiffSystem.build())
            .method(withoutDenseOutput(Methods.rodas5P()))
            .solve(new double[] {1, 1}, 0, 5);
    for (double t = 0; t < 5; t += 0.037) {
      assertThat(explicit.at(t)[0]).isCloseTo(Math.cos(t), within(1e-7));
      assertThat(stiff.at(t)[1]).isCloseTo(Math.cos(t), within(1e-7));
    }
  }
}
