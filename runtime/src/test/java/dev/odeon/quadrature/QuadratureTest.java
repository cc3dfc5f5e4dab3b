package dev.odeon.quadrature;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatExceptionOfType;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class QuadratureTest {
  private record Case(String name, DoubleUnaryOperator f, double from, double to, double exact) {
    @Override
    public String toString() {
      return name;
    }
  }

  static Stream<Case> integrals() {
    return Stream.of(
        new Case("sine", Math::sin, 0, Math.PI, 2),
        new Case("needle", x -> 1 / (1e-4 + x * x), -1, 1, 200 * Math.atan(100)),
        new Case("root", Math::sqrt, 0, 1, 2.0 / 3),
        new Case("half circle, backward", x -> Math.sqrt(1 - x * x), 1, -1, -Math.PI / 2),
        new Case("kink", x -> Math.abs(x - 0.3), 0, 1, 0.29),
        new Case("jump", x -> x < 0.3 ? 1 : 2, 0, 1, 1.7),
        new Case("96 periods", x -> Math.pow(Math.sin(x), 2), 0, 96 * Math.PI, 48 * Math.PI),
        new Case("peak after a flat", x -> Math.exp(-x * x), -100, 100, Math.sqrt(Math.PI)));
  }

  @ParameterizedTest
  @MethodSource("integrals")
  void errorFollowsTheToleranceAndTheEstimate(Case integral) {
    for (double tolerance : new double[] {1e-4, 1e-8, 1e-12}) {
      Integral result =
          Quadrature.of(integral.f())
              .relativeTolerance(tolerance)
              .absoluteTolerance(tolerance / 100)
              .integrate(integral.from(), integral.to());
      assertThat(Math.abs(result.value() - integral.exact()))
          .isLessThan(2 * tolerance * Math.abs(integral.exact()))
          .isLessThan(10 * result.errorEstimate());
    }
  }

  @Test
  void evaluatesASmoothIntegrandOnceAtEachPointWithinTheLimits() {
    List<Double> points = new ArrayList<>();
    Integral result =
        Quadrature.of(
                x -> {
                  points.add(x);
                  return Math.exp(x);
                })
            .integrate(0.1, 0.7);
    assertThat(points)
        .doesNotHaveDuplicates()
        .hasSize((int) result.evaluations())
        .allMatch(x -> x >= 0.1 && x <= 0.7);
  }

  @Test
  void maxStepFindsANarrowPeak() {
    Quadrature peak = Quadrature.of(x -> Math.exp(-1e8 * (x - 0.7) * (x - 0.7))).maxStep(1e-3);
    assertThat(peak.integrate(0, 1).value()).isCloseTo(1e-4 * Math.sqrt(Math.PI), within(1e-9));
  }

  @Test
  void handlesEmptyAndTinyIntervalsAndAZeroIntegrand() {
    assertThat(Quadrature.of(x -> 1 / x).integrate(0, 0).value()).isZero();
    assertThat(Quadrature.of(x -> 1).integrate(1, Math.nextUp(1.0)).value())
        .isEqualTo(Math.ulp(1.0));
    assertThat(Quadrature.of(x -> 0).absoluteTolerance(0).integrate(0, 1).value()).isZero();
  }

  @Test
  void failsAtAPoleAndWhereTheDomainEnds() {
    assertThatExceptionOfType(QuadratureException.class)
        .isThrownBy(() -> Quadrature.of(x -> 1 / (x - 0.3)).integrate(0, 1))
        .satisfies(failure -> assertThat(failure.position()).isCloseTo(0.3, within(1e-9)));
    assertThatExceptionOfType(QuadratureException.class)
        .isThrownBy(() -> Quadrature.of(x -> Math.sqrt(1 - x)).integrate(0, 2))
        .withMessageContaining("isn't finite")
        .satisfies(
            failure ->
                assertThat(failure.partialIntegral().value()).isCloseTo(2.0 / 3, within(1e-7)));
    assertThatExceptionOfType(QuadratureException.class)
        .isThrownBy(() -> Quadrature.of(Math::log).integrate(0, 1))
        .withMessageContaining("-Infinity");
  }

  @Test
  void keepsThePartialIntegralWhenEvaluationsRunOut() {
    assertThatExceptionOfType(QuadratureException.class)
        .isThrownBy(() -> Quadrature.of(Math::cos).maxEvaluations(200).integrate(0, 1000))
        .withMessageContaining("maxEvaluations")
        .satisfies(
            failure ->
                assertThat(failure.partialIntegral().value())
                    .isCloseTo(Math.sin(failure.position()), within(1e-7)));
  }

  @Test
  void refusesBadArguments() {
    Quadrature sine = Quadrature.of(Math::sin);
    Map<String, Runnable> calls =
        Map.of(
            "from", () -> sine.integrate(Double.NaN, 1),
            "to", () -> sine.integrate(0, Double.POSITIVE_INFINITY),
            "relativeTolerance", () -> sine.relativeTolerance(1e-20),
            "absoluteTolerance", () -> sine.absoluteTolerance(-1),
            "maxStep", () -> sine.maxStep(0),
            "maxEvaluations", () -> sine.maxEvaluations(0));
    calls.forEach(
        (name, call) ->
            assertThatIllegalArgumentException()
                .isThrownBy(call::run)
                .withMessageStartingWith(name));
  }
}
