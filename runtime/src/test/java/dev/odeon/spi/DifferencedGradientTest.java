package dev.odeon.spi;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.odeon.system.StateFunction;
import java.util.Random;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * The forces of a Hamiltonian that is called through, against closed forms. An error is measured
 * against the size of the energy, divided by the length over which it changes.
 */
class DifferencedGradientTest {
  private static final double ELEVEN_DIGITS = 1e-11;

  @ParameterizedTest
  @CsvSource({"1, 1", "1.5e11, 2.7e33", "5.3e-11, 2.2e-18", "1e-3, 1e9", "1e30, 1e-30"})
  void aCentralForceHasElevenDigitsAtAnyScale(double length, double energy) {
    double worst =
        worstError(
            (t, y) -> energy * (y[2] * y[2] / 2 - length / Math.hypot(y[0], y[1])),
            random -> {
              double radius = length * random.nextDouble(0.5, 2);
              // Many of the points lie next to an axis.
              double angle = Math.pow(10, random.nextDouble(-12, 0.5));
              return new double[] {
                radius * Math.sin(angle), radius * Math.cos(angle), random.nextDouble(2), 0
              };
            },
            y -> energy * length * y[0] / Math.pow(Math.hypot(y[0], y[1]), 3),
            y -> energy / length);
    assertThat(worst).isLessThan(ELEVEN_DIGITS);
  }

  @ParameterizedTest
  @ValueSource(doubles = {0, 1e-300, 1e-20, 1e-12, 1e-6, 1e-2, 1, 100})
  void aPendulumHasElevenDigitsNearZeroAndAfterManyTurns(double angle) {
    double worst =
        worstError(
            (t, y) -> y[2] * y[2] / 2 - Math.cos(y[0]) + 0.3 * y[0],
            random -> new double[] {angle * random.nextDouble(-1, 1), 0, random.nextDouble(2), 0},
            y -> Math.sin(y[0]) + 0.3,
            y -> 1 + 0.3 * Math.abs(y[0]));
    assertThat(worst).isLessThan(ELEVEN_DIGITS);
  }

  @ParameterizedTest
  @ValueSource(doubles = {1e-3, 1e-2, 1})
  void termsThatCancelDoNotShortenTheSteps(double amplitude) {
    double worst =
        worstError(
            (t, y) -> 1 - Math.cos(y[0]),
            random -> new double[] {amplitude * random.nextDouble(0.5, 1), 0, 0, 0},
            y -> Math.sin(y[0]),
            y -> 1);
    assertThat(worst).isLessThan(1e-8);
  }

  @Test
  void aSteepWellInMetresHasElevenDigits() {
    double sigma = 3.4e-10;
    double depth = 1.65e-21;
    double worst =
        worstError(
            (t, y) -> 4 * depth * (Math.pow(sigma / y[0], 12) - Math.pow(sigma / y[0], 6)),
            random -> new double[] {sigma * random.nextDouble(1, 3), 0, 0, 0},
            y -> 24 * depth / y[0] * (Math.pow(sigma / y[0], 6) - 2 * Math.pow(sigma / y[0], 12)),
            y -> 24 * depth / sigma);
    assertThat(worst).isLessThan(ELEVEN_DIGITS);
  }

  @Test
  void aConstantInTheEnergyCostsAtMostItsDigits() {
    double worst =
        worstError(
            (t, y) -> 1e6 - Math.cos(y[0]),
            random -> new double[] {random.nextDouble(-3, 3), 0, 0, 0},
            y -> Math.sin(y[0]),
            y -> 1e6);
    assertThat(worst).isLessThan(ELEVEN_DIGITS);
  }

  @Test
  void aWallExertsNoForceFromAfar() {
    StateFunction box = (t, y) -> 1 + 1e4 * Math.pow(Math.max(0, Math.abs(y[0]) - 1), 2);
    for (double x : new double[] {0, 0.5, -0.99}) {
      assertThat(slope(box, x, 0, 0, 0)).isZero();
    }
  }

  @Test
  void onlyAFailureNextToThePointReachesTheCaller() {
    StateFunction bounded =
        (t, y) -> {
          if (y[0] > 1) {
            throw new IllegalArgumentException("beyond the table");
          }
          return y[0] * y[0];
        };
    assertThat(slope(bounded, 0.99, 0, 0, 0)).isBetween(1.98 - 1e-11, 1.98 + 1e-11);
    assertThatThrownBy(() -> slope(bounded, 2, 0, 0, 0)).hasMessage("beyond the table");
  }

  private static double worstError(
      StateFunction energy,
      Function<Random, double[]> points,
      ToDoubleFunction<double[]> exact,
      ToDoubleFunction<double[]> scale) {
    Random random = new Random(1);
    return Stream.generate(() -> points.apply(random))
        .limit(1000)
        .mapToDouble(
            y -> Math.abs(slope(energy, y) - exact.applyAsDouble(y)) / scale.applyAsDouble(y))
        .max()
        .orElseThrow();
  }

  private static double slope(StateFunction energy, double... y) {
    double[] out = new double[4];
    new DifferencedGradient(energy, new int[] {0, 1}, new int[] {2, 3}, 1).evaluate(0, y, out);
    return out[2];
  }
}
