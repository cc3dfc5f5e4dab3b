package dev.odeon.plot;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.within;

import dev.odeon.Methods;
import dev.odeon.Output;
import dev.odeon.Solution;
import dev.odeon.Solver;
import dev.odeon.compare.Comparison;
import dev.odeon.compare.ComparisonTable;
import dev.odeon.lines.Field;
import dev.odeon.lines.Grid;
import dev.odeon.lines.Pde;
import dev.odeon.lines.Point;
import dev.odeon.system.ConservedQuantity;
import dev.odeon.system.OdeSystem;
import dev.odeon.system.Trigger;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import javax.imageio.ImageIO;
import javax.xml.parsers.DocumentBuilderFactory;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class PlotsTest {
  private static final double[] START = {1, 0};
  private static final Solver<double[]> SPRING =
      Solver.of(
              OdeSystem.builder(
                      2,
                      (t, y, dy) -> {
                        dy[0] = y[1];
                        dy[1] = -y[0];
                      })
                  .names("q", "p")
                  .invariant(ConservedQuantity.of("energy", (t, y) -> y[0] * y[0] + y[1] * y[1]))
                  .build())
          .method(Methods.verner98());

  @TempDir Path directory;

  private static Points points(Plot plot, int panel, int curve) {
    Panel shown = plot.panels().get(panel);
    return shown.curves().get(curve).source().points(shown.x().log());
  }

  private BufferedImage image(Plot plot) throws IOException {
    return ImageIO.read(plot.size(300, 200).save(directory.resolve("new/plot.png")).toFile());
  }

  @ParameterizedTest
  @ValueSource(doubles = {20, -20})
  void longStepsAreFilledFromTheDenseOutput(double end) {
    Solution<double[]> solution = SPRING.solve(START, 0, end);
    Plot plot = Plots.timeSeries(solution);
    assertThat(plot.panels().get(0).curves()).extracting(Curve::name).containsExactly("q", "p");
    Points q = points(plot, 0, 0);
    assertThat(solution.sampleCount()).isLessThan(50);
    for (int i = 1; i < q.size(); i++) {
      assertThat((q.y[i - 1] + q.y[i]) / 2)
          .isCloseTo(Math.cos((q.x[i - 1] + q.x[i]) / 2), within(1e-4));
    }
    assertThat(q.x[q.size() - 1]).isEqualTo(end);
  }

  @Test
  void aLogarithmicTimeAxisIsSampledEvenly() {
    var ramp = Solver.of(OdeSystem.of(1, (t, y, dy) -> dy[0] = 1)).solve(new double[1], 0, 1e9);
    Points line = points(Plots.timeSeries(ramp).logX(), 0, 0);
    assertThat(IntStream.range(2, line.size()).mapToDouble(i -> line.x[i] / line.x[i - 1]))
        .hasSizeGreaterThan(1000)
        .allMatch(ratio -> ratio < 1.05);
  }

  @Test
  void aJumpIsDrawnUpright() {
    Trigger kick = Trigger.onZero("kick", (t, y) -> t - 1).then((t, y) -> y[0] += 5);
    Points q = points(Plots.timeSeries(SPRING.event(kick).solve(START, 0, 2), "q"), 0, 0);
    int after = IntStream.range(0, q.size()).filter(i -> q.y[i] > 2).findFirst().orElseThrow();
    assertThat(q.x[after] - q.x[after - 1]).isLessThan(1e-14);
    assertThat(q.y[after] - q.y[after - 1]).isCloseTo(5, within(1e-12));
  }

  @ParameterizedTest
  @ValueSource(doubles = {20, -20})
  void bothKindsOfSectionFindTheCrossings(double end) {
    Trigger crossing = Trigger.onZero("crossing", (t, y) -> y[1] - 0.6).rising();
    var sparse = SPRING.event(crossing).output(Output.finalState()).solve(START, 0, end);
    for (Plot plot :
        List.of(
            Plots.poincareSection(sparse, "q", "p", "crossing"),
            Plots.poincareSection(SPRING.solve(START, 0, end), "q", "p", "p", 0.6))) {
      assertThat(points(plot, 0, 0).x)
          .containsExactly(new double[] {-0.8, -0.8, -0.8}, within(1e-7));
    }
  }

  @Test
  void invariantErrorsOfSeveralSolutionsAreNamedByMethod() {
    var euler = SPRING.method(Methods.euler()).stepSize(0.5).solve(START, 0, 1);
    Plot plot = Plots.invariantError("energy", euler, SPRING.solve(START, 0, 1));
    assertThat(plot.panels().get(0).curves())
        .extracting(Curve::name)
        .containsExactly("euler", "verner98");
    assertThat(points(plot, 0, 0).y).containsExactly(0, 0.25, 0.5625);
  }

  @Test
  void ordersGetAPanelIfTheyVary() {
    Plot fixed = Plots.steps(SPRING.method(Methods.euler()).stepSize(0.25).solve(START, 0, 1));
    assertThat(fixed.panels()).hasSize(1);
    assertThat(points(fixed, 0, 0).y).containsOnly(0.25);
    Plot varying = Plots.steps(SPRING.method(Methods.bdf()).solve(START, 0, 5));
    assertThat(points(varying, 1, 0).y).containsOnly(1, 2, 3, 4, 5);
  }

  @Test
  void workPrecisionLeavesOutFailedRuns() {
    ComparisonTable table =
        Comparison.of(SPRING)
            .methods(Methods.leapfrog(), Methods.euler())
            .stepSizes(0.1, 0.01)
            .timing(Duration.ZERO)
            .solve(START, 0, 1);
    Plot plot = Plots.workPrecision(table);
    assertThat(plot.panels().get(0).curves()).extracting(Curve::name).containsExactly("euler");
    assertThat(points(plot, 0, 0).y).containsExactly(new double[] {10, 100}, within(1.0));
  }

  @Test
  void aCurveIsPaintedWhereItsValuesLie() throws IOException {
    double[] x = {1e-16, 1e-14, 1e-12};
    Plot plot = Plots.workPrecision("", x, new double[] {1, 1, 100});
    BufferedImage image = image(plot);
    int blue = Palette.ofCurve(0).getRGB();
    int[] inked =
        IntStream.range(0, 600 * 400).filter(k -> image.getRGB(k % 600, k / 600) == blue).toArray();
    var xs = Arrays.stream(inked).map(k -> k % 600).summaryStatistics();
    var ys = Arrays.stream(inked).map(k -> k / 600).summaryStatistics();
    int inset = Frame.MARK_SIZE; // a mark's radius in pixels
    assertThat(image.getRGB((xs.getMin() + xs.getMax()) / 2, ys.getMax() - inset)).isEqualTo(blue);
    assertThat(image.getRGB(xs.getMax() - inset, ys.getMin() + inset)).isEqualTo(blue);
    assertThat(image.getRGB(xs.getMin() + inset, ys.getMin() + inset)).isNotEqualTo(blue);
  }

  @Test
  void aHeatMapHasSpaceAcrossAndTimeUpward() throws IOException {
    Field u = Field.named("u");
    Pde pde = Pde.of(Grid.uniform(-1, 1, 9), u, Point::x);
    BufferedImage image = image(Plots.heatMap(u.in(Solver.of(pde).solve(pde.zeroState(), 0, 1))));
    IntUnaryOperator redness = rgb -> ((rgb >> 16) & 0xFF) - (rgb & 0xFF);
    assertThat(redness.applyAsInt(image.getRGB(320, 70))).isGreaterThan(80);
    assertThat(redness.applyAsInt(image.getRGB(150, 70))).isLessThan(-80);
    assertThat(redness.applyAsInt(image.getRGB(320, 290))).isBetween(0, 35);
  }

  @ParameterizedTest
  @ValueSource(doubles = {0, 1e-320, 1e-200, 1, 1e307})
  @Timeout(60)
  void constantAndExtremeValuesAreDrawn(double value) throws IOException {
    Solver<double[]> still = Solver.of(OdeSystem.of(2, (t, y, dy) -> Arrays.fill(dy, 0)));
    double[] state = {value, -value};
    Plot plot =
        Plots.timeSeries(still.solve(state, 0, 1))
            .beside(Plots.timeSeries(still.solve(state, 0, 0)).logY())
            .beside(Plots.phasePortrait(still.solve(state, 0, 1), "y[0]", "y[1]"));
    assertThat(Files.readString(plot.save(directory.resolve("still.svg"))))
        .contains("rgb(0,114,178)")
        .doesNotContain("NaN", "Infinity");
  }

  @Test
  void anSvgFileIsWellFormedAndTheSameInAnyLocale() throws Exception {
    Plot plot = Plots.phasePortrait(SPRING.solve(START, 0, 7), "q", "p").title("<q & p>");
    String usual = Files.readString(plot.save(directory.resolve("a.svg")));
    Locale before = Locale.getDefault();
    try {
      Locale.setDefault(Locale.GERMANY);
      assertThat(plot.save(directory.resolve("b.svg"))).hasContent(usual);
    } finally {
      Locale.setDefault(before);
    }
    var parsers = DocumentBuilderFactory.newInstance();
    parsers.setFeature("http://apache.org/xml/features/nonvalidating/load-external-dtd", false);
    var root =
        parsers
            .newDocumentBuilder()
            .parse(directory.resolve("b.svg").toFile())
            .getDocumentElement();
    assertThat(root.getAttribute("viewBox")).isEqualTo("0 0 640 560");
  }

  @Test
  void mistakesAreNamed() {
    Solution<double[]> solution = SPRING.solve(START, 0, 1);
    Plot plot = Plots.timeSeries(solution);
    Map.<String, Runnable>of(
            "no variable 'x' among [q, p]", () -> Plots.timeSeries(solution, "x"),
            "no invariant 'mass'", () -> Plots.invariantError("mass", solution),
            "no event 'hit'", () -> Plots.poincareSection(solution, "q", "p", "hit"),
            "q never rises through 3", () -> Plots.poincareSection(solution, "q", "p", "q", 3),
            ".png or .svg", () -> plot.save(directory.resolve("plot.jpg")),
            "2 curves, but 1 names", () -> plot.legend("one"),
            "must be positive", () -> plot.logX().xRange(0, 1).save(directory.resolve("plot.svg")),
            "a node for each", () -> Plots.heatMap(solution, "u", Grid.uniform(0, 1, 3)),
            "width must be from", () -> plot.size(10, 500))
        .forEach(
            (message, call) ->
                assertThatIllegalArgumentException()
                    .isThrownBy(call::run)
                    .withMessageContaining(message));
    assertThat(directory).isEmptyDirectory();
  }

  @Test
  void arraysAreCopiedAndPlottedAsGiven() {
    double[] x = {3, 1, 2};
    Plot plot = Plots.line("path", x, new double[] {4, 5, 6}).overlay(Plots.dots("marks", x, x));
    x[0] = 0;

    assertThat(points(plot, 0, 0).x).containsExactly(3, 1, 2);
    assertThat(points(plot, 0, 0).y).containsExactly(4, 5, 6);
    assertThat(points(plot, 0, 1).y).containsExactly(3, 1, 2);
    assertThatIllegalArgumentException()
        .isThrownBy(() -> Plots.line("short", x, new double[2]))
        .withMessageStartingWith("y ");
  }
}
