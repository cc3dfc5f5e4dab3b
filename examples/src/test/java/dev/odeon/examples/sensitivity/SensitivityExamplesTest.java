package dev.odeon.examples.sensitivity;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import org.junit.jupiter.api.Test;

class SensitivityExamplesTest {
  @Test
  void fitRecoversTheRatesFromExactData() {
    assertThat(ParameterFit.fit(ParameterFit.observe(0)))
        .usingRecursiveComparison()
        .withEqualsForType((a, b) -> Math.abs(a - b) < 1e-6, Double.class)
        .isEqualTo(ParameterFit.TRUTH);
  }

  @Test
  void fitComesNearTheRatesFromNoisyData() {
    assertThat(ParameterFit.fit(ParameterFit.observe(0.1)))
        .usingRecursiveComparison()
        .withEqualsForType((a, b) -> Math.abs(a / b - 1) < 0.03, Double.class)
        .isEqualTo(ParameterFit.TRUTH);
  }

  @Test
  void lorenzHasItsKnownSpectrum() {
    double[] exponents =
        Arrays.stream(LyapunovSpectrum.estimates(2000)).mapToDouble(row -> row[1999]).toArray();
    assertThat(exponents).containsExactly(new double[] {0.906, 0, -14.57}, within(0.02));
    assertThat(Arrays.stream(exponents).sum()).isCloseTo(-41.0 / 3, within(1e-5));
  }
}
