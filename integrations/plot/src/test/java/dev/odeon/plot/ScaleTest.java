package dev.odeon.plot;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class ScaleTest {
  private static List<String> labels(Panel.Axis axis, double... values) {
    Scale scale = Scale.of(axis, Arrays.stream(values), false);
    return IntStream.rangeClosed(
            (int) Math.ceil(scale.standIn(0) - 1e-6), (int) (scale.standIn(1) + 1e-6))
        .mapToObj(scale::label)
        .toList();
  }

  @Test
  void ticksAreRoundAtAnyMagnitude() {
    Panel.Axis linear = Panel.Axis.linear("");
    assertThat(labels(linear, -0.1, 0.5))
        .containsExactly("−0.1", "0", "0.1", "0.2", "0.3", "0.4", "0.5");
    assertThat(labels(linear, 0, 3e-17)).startsWith("0", "5×10⁻¹⁸", "1×10⁻¹⁷");
    assertThat(labels(linear, 1, 1 + 1e-9)).contains("1", "1.0000000004");
    assertThat(labels(linear, 0, 1e300)).endsWith("1×10³⁰⁰");
  }

  @Test
  void aLogarithmicAxisLeavesOutWhatItCannotShow() {
    assertThat(labels(Panel.Axis.log(""), 0, -1, 1e-16, Double.NaN, 1e-13))
        .containsExactly("10⁻¹⁶", "10⁻¹⁵", "10⁻¹⁴", "10⁻¹³");
    assertThat(labels(Panel.Axis.log(""), 0.02, 0.02)).containsExactly("10⁻²", "10⁻¹");
  }
}
