package dev.odeon.sensitivity;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.odeon.ErrorNorm;
import dev.odeon.Methods;
import dev.odeon.Output;
import dev.odeon.Scaling;
import dev.odeon.Solver;
import dev.odeon.method.Method;
import dev.odeon.system.OdeSystem;
import dev.odeon.system.SplitPart;
import dev.odeon.testing.Allocations;
import java.util.stream.Stream;
import org.assertj.core.data.Offset;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

class SensitivitiesTest {
  private static final double[] START = {Models.START};
  private static final Offset<Double> CLOSE = within(1e-8);

  static Stream<Method> methods() {
    return Stream.concat(
        Methods.names().stream().map(Methods::byName).filter(m -> m.isAdaptive() && m.order() > 3),
        Stream.of(
            Methods.rodas5P().differencedJacobian(),
            Methods.gauss(6).adaptive(),
            Methods.doubleStep(Methods.rungeKutta4())));
  }

  @ParameterizedTest
  @MethodSource("methods")
  void matchesClosedFormsAtTheEndAndWithin(Method method) {
    for (boolean exact : new boolean[] {true, false}) {
      var solver = Models.tight(Models.riccati(exact).build()).method(method);
      var change = Sensitivities.of(solver).solve(START, 0, 2);
      assertThat(change.toInitialState()[0][0]).isCloseTo(Models.riccatiByStart(2), CLOSE);
      assertThat(change.toParameter("k")[0]).isCloseTo(Models.riccatiByRate(2), CLOSE);
      assertThat(change.toInitialState(0.9)[0][0]).isCloseTo(Models.riccatiByStart(0.9), CLOSE);
      assertThat(change.toParameter("k", 0.9)[0]).isCloseTo(Models.riccatiByRate(0.9), CLOSE);
    }
  }

  static Stream<Method> geometricMethods() {
    return Stream.of(
        Methods.yoshida4(),
        Methods.symplectic(6),
        Methods.gauss(4),
        Methods.composition(Methods.leapfrog(), 4, tripleJump()),
        Methods.projection(Methods.rungeKutta4()));
  }

  private static double[] tripleJump() {
    double outer = 1 / (2 - Math.cbrt(2));
    return new double[] {outer, 1 - 2 * outer, outer};
  }

  @ParameterizedTest
  @MethodSource("geometricMethods")
  void geometricMethodsWorkInBothDirections(Method method) {
    var solver = Models.tight(Models.oscillator(new double[] {2}).build()).method(method);
    assertOscillator(solver.stepSize(0.002), 1);
    assertOscillator(solver.stepSize(0.002), -1);
  }

  @Test
  void splittingDifferentiatesPartsAndFlows() {
    double[] w = {2};
    SplitPart kick =
        SplitPart.of("kick", (t, y, dy) -> set(dy, 0, -w[0] * w[0] * y[0]))
            .withFlow((t, y, h, dy) -> set(dy, 0, -h * w[0] * w[0] * y[0]));
    SplitPart drift =
        SplitPart.of("drift", (t, y, dy) -> set(dy, y[1], 0))
            .withFlow((t, y, h, dy) -> set(dy, h * y[1], 0));
    var system = Models.oscillator(w).part(kick).part(drift).build();
    Method method = Methods.composition(Methods.splitting(), 4, tripleJump());
    assertOscillator(Solver.of(system).method(method).stepSize(0.002), 1);
  }

  private static void set(double[] out, double... values) {
    System.arraycopy(values, 0, out, 0, values.length);
  }

  private static void assertOscillator(Solver<double[]> solver, double t) {
    var change = Sensitivities.of(solver).solve(new double[] {1, 0}, 0, t);
    double cos = Math.cos(2 * t);
    double sin = Math.sin(2 * t);
    assertThat(change.toInitialState()[0]).containsExactly(new double[] {cos, sin / 2}, CLOSE);
    assertThat(change.toInitialState()[1]).containsExactly(new double[] {-2 * sin, cos}, CLOSE);
    assertThat(change.toParameter("w"))
        .containsExactly(new double[] {-t * sin, -sin - 2 * t * cos}, CLOSE);
  }

  @ParameterizedTest
  @EnumSource(Scaling.class)
  void otherScalingsAndNormsApply(Scaling scaling) {
    var solver = Models.tight(Models.oscillator(new double[] {2}).build()).scaling(scaling);
    assertOscillator(solver.errorNorm(ErrorNorm.maximum()), 3);
    assertOscillator(solver.errorNorm(errors -> Math.hypot(errors[0], errors[1])), 3);
  }

  @Test
  void errorControlSeesDerivativesWhereTheStateRests() {
    var solver = Models.tight(Models.oscillator(new double[] {2}).build());
    for (double absolute : new double[] {1e-12, 1e-30}) {
      var change =
          Sensitivities.of(solver.absoluteTolerance(absolute)).solve(new double[] {0, 0}, 0, 10);
      assertThat(change.toInitialState()[0][0]).isCloseTo(Math.cos(20), CLOSE);
    }
  }

  @Test
  void stepsDoNotDependOnTheUnitsOfVariablesOrParameters() {
    assertThat(timesInUnits(0x1p20, 0x1p-30)).containsExactly(timesInUnits(1, 1), within(1e-6));
  }

  private static double[] timesInUnits(double ofVariable, double ofParameter) {
    double[] k = {2 * ofParameter};
    var system =
        OdeSystem.builder(
                2,
                (t, y, dy) ->
                    set(dy, y[1] / ofVariable, -ofVariable * k[0] / ofParameter * Math.sin(y[0])))
            .parameters(k, "k")
            .build();
    var solver =
        Solver.of(system)
            .method(Methods.dormandPrince54())
            .initialStep(0.01)
            .absoluteTolerance(1e-10, 1e-10 * ofVariable);
    return Sensitivities.of(solver).solve(new double[] {1, ofVariable}, 0, 5).solution().times();
  }

  @Test
  void differencesFindTheScaleOnWhichTheModelBends() {
    // A far-wound angle: tan(y / 2) = tan(y0 / 2) exp(t).
    var wound = Models.tight(OdeSystem.of(1, (t, y, dy) -> dy[0] = Math.sin(y[0])));
    double end = 2 * Math.atan(Math.tan(0.5) * Math.E);
    double[] start = {1 + 200 * Math.PI};
    assertThat(Sensitivities.of(wound).solve(start, 0, 1).toInitialState()[0][0])
        .isCloseTo(Math.sin(end) / Math.sin(1), CLOSE);

    // A late phase: y = (sin(w t) - sin(w t0)) / w.
    double[] w = {1};
    var forced = OdeSystem.builder(1, (t, y, dy) -> dy[0] = Math.cos(w[0] * t)).parameters(w, "w");
    double expected = 501 * Math.cos(501) - Math.sin(501) - 500 * Math.cos(500) + Math.sin(500);
    var change = Sensitivities.of(Models.tight(forced.build())).solve(new double[1], 500, 501);
    assertThat(change.toParameter("w")[0]).isCloseTo(expected, withinPercentage(1e-6));
  }

  @Test
  void differencesAreOneSidedAtTheEdgeOfTheDomain() {
    double[] k = {0};
    var system =
        OdeSystem.builder(1, (t, y, dy) -> dy[0] = k[0] < 0 ? Double.NaN : -k[0] * y[0])
            .parameters(k, "k");
    var change = Sensitivities.of(Models.tight(system.build())).solve(new double[] {3}, 0, 2);
    assertThat(change.toParameter("k")[0]).isCloseTo(-6, CLOSE);
    assertThat(k).containsExactly(0);
  }

  @Test
  void keepsTheSolversOutputListenerAndMonitor() {
    double[] seen = new double[2];
    var solver =
        Models.tight(Models.oscillator(new double[] {2}).build())
            .output(Output.at(0.5))
            .onEvaluation((t, y) -> assertThat(y).hasSize(2))
            .onStep(step -> step.at(step.time(), seen));
    var change = Sensitivities.of(solver).solve(new double[] {1, 0}, 0, 1);
    assertThat(seen).containsExactly(change.finalState(), within(1e-14));
    assertThat(change.solution().values("dq/dw")[0]).isCloseTo(-0.5 * Math.sin(1), CLOSE);
    assertThat(change.solution().values("dq/dp(0)")[0]).isCloseTo(Math.sin(1) / 2, CLOSE);
    assertThat(change.toParameter("w")[0]).isCloseTo(-Math.sin(2), CLOSE);
    assertThatIllegalArgumentException().isThrownBy(() -> change.toParameter("w", 0.7));
  }

  @Test
  void refusesWithTheReason() {
    var solver = Solver.of(Models.riccati(true).build());
    var all = Sensitivities.of(solver);
    assertThatIllegalArgumentException()
        .isThrownBy(() -> all.parameters("c"))
        .withMessageContainingAll("'c'", "[k]");
    assertThatIllegalArgumentException()
        .isThrownBy(() -> all.parameters().solve(START, 0, 1).toParameter("k"))
        .withMessageContaining("not among");
    assertThatIllegalArgumentException()
        .isThrownBy(() -> all.withoutInitialState().solve(START, 0, 1).toInitialState())
        .withMessageContaining("withoutInitialState");
    assertThatIllegalArgumentException()
        .isThrownBy(() -> all.withoutInitialState().parameters().solve(START, 0, 1))
        .withMessageContaining("nothing to compute");
    assertThatIllegalArgumentException()
        .isThrownBy(() -> all.solve(new double[] {Double.NaN}, 0, 1))
        .withMessageContaining("y[0] is NaN");
    var leapfrog = Sensitivities.of(solver.method(Methods.leapfrog()).stepSize(0.1));
    assertThatIllegalArgumentException()
        .isThrownBy(() -> leapfrog.solve(START, 0, 1))
        .withMessageContaining("positions and momenta");
    var huge = Sensitivities.of(Solver.of(OdeSystem.of(100_000, (t, y, dy) -> {})));
    assertThatIllegalArgumentException()
        .isThrownBy(() -> huge.solve(new double[100_000], 0, 1))
        .withMessageContaining("too many");
  }

  @ParameterizedTest
  @ValueSource(strings = {"dormandPrince54", "rodas5P", "radau5", "bdf"})
  void steppingAllocatesNothing(String method) {
    var solver =
        Solver.of(Models.oscillator(new double[] {2}).build())
            .method(Methods.byName(method))
            .output(Output.finalState());
    var sensitivities = Sensitivities.of(solver);
    long brief = Allocations.afterWarmUp(() -> sensitivities.solve(new double[] {1, 0}, 0, 1));
    long longer = Allocations.afterWarmUp(() -> sensitivities.solve(new double[] {1, 0}, 0, 20));
    assertThat(longer).isLessThan(brief + 2000);
  }
}
