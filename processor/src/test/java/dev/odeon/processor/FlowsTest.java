package dev.odeon.processor;

import static java.lang.Math.cos;
import static java.lang.Math.cosh;
import static java.lang.Math.exp;
import static java.lang.Math.sin;
import static java.lang.Math.sinh;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.odeon.annotations.Ode;
import dev.odeon.system.ExactFlow;
import dev.odeon.system.SplitPart;
import java.util.Arrays;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The exact flows of parts, against closed forms. */
class FlowsTest {
  private static final Specimens MODELS = Specimens.read("flows", Ode.Tracing.REQUIRED);
  private static final double T = 1.5;
  private static final double X = 0.6;
  private static final double Y = -1.1;
  private static final double Z = 0.4;

  @ParameterizedTest
  @ValueSource(doubles = {0, 1e-3, 0.3, -0.7, 8})
  void partsOfAVectorField(double h) {
    assertFlow("constant", h, X + h * sin(Y) * T, Y, Z + 2 * h);
    double angle = 0.7 * X * h;
    assertFlow("rotation", h, X, Y * cos(angle) + Z * sin(angle), Z * cos(angle) - Y * sin(angle));
    assertFlow("prey", h, X * exp(h * (Y - 2)), Y, Z);
    assertFlow(
        "saddle", h, (X + 1) * cosh(h) + Y * sinh(h) - 1, (X + 1) * sinh(h) + Y * cosh(h), Z);
    assertFlow("shear", h, X + h * Y - 9.81 * h * h / 2, Y - 9.81 * h, Z);
    assertFlow(
        "damped",
        h,
        exp(-h) * (X * cos(2 * h) + (X + Y) / 2 * sin(2 * h)),
        exp(-h) * (Y * cos(2 * h) - (5 * X + Y) / 2 * sin(2 * h)),
        exp(-h) * Z);
    assertFlow(
        "chain",
        h,
        exp(-h) * X,
        exp(-h) * (Y + h * X),
        1 + exp(-h) * (Z - 1 + h * Y + h * h / 2 * X));
    assertFlow("quadratic", h, X, Y, Z / (1 + h * Z));
  }

  @ParameterizedTest
  @ValueSource(doubles = {0, 1e-3, 0.3, -0.7, 8})
  void partsOfAHamiltonian(double h) {
    assertFlow(
        "oscillator", h, X * cos(3 * h) + Y / 3 * sin(3 * h), Y * cos(3 * h) - 3 * X * sin(3 * h));
    assertFlow("kick", h, X, Y - 4 * h * X * X * X);
    assertFlow("squeeze", h, X * exp(h), Y * exp(-h));
    assertFlow("drift", h, X + h * sinh(Y), Y);
  }

  @Test
  void aStiffPartLosesNoMoreThanTheRatioOfItsRates() {
    double[] increment = increment("stiff", 1, X, Y, Z);
    assertThat(X + increment[0]).isCloseTo(0, within(1e-15));
    assertThat(Y + increment[1])
        .isCloseTo(exp(-1) * (Y + X * 1e6 / (1e6 - 1)), within(1e6 * 1e-15));
  }

  @Test
  void aTinyStepKeepsTheDigitsOfItsIncrement() {
    assertThat(increment("prey", 1e-20, X, Y, Z)[0])
        .isCloseTo(1e-20 * X * (Y - 2), withinPercentage(1e-12));
    assertThat(increment("damped", 1e-20, X, Y, Z)[0])
        .isCloseTo(1e-20 * Y, withinPercentage(1e-12));
    assertThat(increment("drift", 1e-20, X, Y)[0])
        .isCloseTo(1e-20 * sinh(Y), withinPercentage(1e-12));
  }

  @Test
  void aNonlinearPartHasNoFlow() {
    assertThat(part("logistic", 3).flow()).isEmpty();
  }

  private static void assertFlow(String part, double h, double... expected) {
    double[] start = Arrays.copyOf(new double[] {X, Y, Z}, expected.length);
    double[] increment = increment(part, h, start);
    for (int i = 0; i < start.length; i++) {
      assertThat(start[i] + increment[i])
          .as("variable %d of %s", i, part)
          .isCloseTo(expected[i], within(1e-14 * Math.max(1, Math.abs(expected[i]))));
    }
  }

  private static double[] increment(String part, double h, double... start) {
    ExactFlow flow = part(part, start.length).flow().orElseThrow();
    return Specimen.evaluate((t, y, out) -> flow.increment(t, y, h, out), T, start);
  }

  private static SplitPart part(String name, int dimension) {
    return MODELS.get(dimension == 2 ? "Hamiltonians" : "vector fields").system().parts().stream()
        .filter(part -> part.name().equals(name))
        .findFirst()
        .orElseThrow();
  }
}
