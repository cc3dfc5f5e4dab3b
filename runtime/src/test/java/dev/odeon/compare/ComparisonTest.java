package dev.odeon.compare;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.odeon.IntegrationException;
import dev.odeon.Methods;
import dev.odeon.Output;
import dev.odeon.Solver;
import dev.odeon.problems.Problems;
import dev.odeon.system.OdeSystem;
import dev.odeon.system.Trigger;
import dev.odeon.testing.StandardSystems;
import java.time.Duration;
import org.junit.jupiter.api.Test;

class ComparisonTest {
  private static final OdeSystem<double[]> DECAY = OdeSystem.of(1, (t, y, dy) -> dy[0] = -y[0]);
  private static final double[] ONE = {1};

  private static Comparison<double[]> of(OdeSystem<double[]> system) {
    return Comparison.of(Solver.of(system)).timing(Duration.ZERO);
  }

  @Test
  void rowsHoldTheWorkAndTheTrueErrorOfEachRun() {
    ComparisonTable table =
        of(DECAY)
            .methods(Methods.euler(), Methods.tsitouras54())
            .stepSizes(0.1, 0.01)
            .tolerances(1e-5)
            .solve(ONE, 0, 1);
    assertThat(table.rows())
        .extracting(ComparisonTable.Row::setting)
        .containsExactly(0.1, 0.01, 1e-5);
    ComparisonTable.Row euler = table.rows().get(0);
    assertThat(euler.statistics().orElseThrow().steps()).isEqualTo(10);
    assertThat(euler.error())
        .isCloseTo((1 / Math.E - Math.pow(0.9, 10)) / (1 / Math.E + 0.01), within(1e-12));
    assertThat(table.referenceError()).isLessThan(1e-12);
    var alone =
        Solver.of(DECAY)
            .method(Methods.tsitouras54())
            .relativeTolerance(1e-5)
            .absoluteTolerance(1e-7)
            .output(Output.finalState())
            .solve(ONE, 0, 1);
    assertThat(table.rows().get(2).statistics().orElseThrow().evaluations())
        .isEqualTo(alone.statistics().evaluations());
    assertThat(table.toString())
        .containsPattern("^method +setting +steps +rejected +evaluations +Jacobians +error +time\n")
        .containsPattern("euler +h 1e-01 +10 +0 +\\d+ +0 +5.1e-02 +[\\d.]+ ms\n");
  }

  @Test
  void failuresAndRefusalsAreRows() {
    ComparisonTable table =
        of(StandardSystems.of(Problems.ROBER))
            .methods(Methods.dormandPrince54(), Methods.leapfrog(), Methods.rodas5P())
            .stepSizes(1)
            .solve(new double[] {1, 0, 0}, 0, 1e5);
    assertThat(table.rows().get(0).failure().orElseThrow()).contains("stiff");
    assertThat(table.rows().get(0).error()).isNaN();
    assertThat(table.rows().get(1).statistics()).isEmpty();
    assertThat(table.rows().get(2).error()).isLessThan(1e-7);
    assertThat(table.toString()).contains(table.rows().get(1).failure().orElseThrow());
  }

  @Test
  void everyRunStartsFromTheSameInputs() {
    double[] rate = {1};
    OdeSystem<double[]> switched =
        OdeSystem.builder(1, (t, y, dy) -> dy[0] = rate[0])
            .inputs(rate)
            .event(Trigger.onZero("switch", (t, y) -> t - 1).then((t, y) -> rate[0] *= 2))
            .build();
    ComparisonTable table = of(switched).reference(new double[] {4}).solve(ONE, 0, 2);
    assertThat(table.rows()).hasSizeGreaterThan(5).allMatch(row -> row.error() < 1e-12);
    assertThat(rate).containsExactly(1);
  }

  @Test
  void aProblemWithoutASolutionFailsOnce() {
    OdeSystem<double[]> broken = OdeSystem.of(1, (t, y, dy) -> dy[0] = t < 1 ? 0 : Double.NaN);
    assertThatThrownBy(() -> of(broken).solve(ONE, 0, 2)).isInstanceOf(IntegrationException.class);
  }

  @Test
  void mistakesAreRefusedBeforeAnyRun() {
    assertThatIllegalArgumentException()
        .isThrownBy(() -> of(DECAY).methods(Methods.euler()).solve(ONE, 0, 1))
        .withMessageContaining("stepSizes");
    assertThatIllegalArgumentException()
        .isThrownBy(() -> of(DECAY).tolerances(1e-3, -1))
        .withMessageContaining("relativeTolerance");
    assertThatIllegalArgumentException()
        .isThrownBy(() -> of(DECAY).reference(ONE).solve(new double[2], 0, 1))
        .withMessageContaining("length");
    assertThatIllegalArgumentException()
        .isThrownBy(() -> Comparison.of(Solver.of(DECAY).stepSize(1)))
        .withMessageContaining("Comparison.stepSizes");
  }
}
