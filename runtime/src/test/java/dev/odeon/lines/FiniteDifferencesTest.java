package dev.odeon.lines;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.within;

import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class FiniteDifferencesTest {
  @Test
  void weightsAreTheClassicalOnes() {
    assertThat(FiniteDifferences.weights(2, 0, -2, -1, 0, 1, 2))
        .containsExactly(
            new double[] {-1 / 12.0, 4 / 3.0, -2.5, 4 / 3.0, -1 / 12.0}, within(1e-15));
    assertThat(FiniteDifferences.weights(1, 0, 0, 1, 2, 3, 4))
        .containsExactly(new double[] {-25 / 12.0, 4, -3, 4 / 3.0, -0.25}, within(1e-14));
    assertThat(FiniteDifferences.weights(1, 0, -1.5, -0.5, 0.5, 1.5))
        .containsExactly(new double[] {1 / 24.0, -9 / 8.0, 9 / 8.0, -1 / 24.0}, within(1e-15));
    assertThat(FiniteDifferences.weights(0, 3, 5)).containsExactly(1);
  }

  @ParameterizedTest
  @ValueSource(ints = {0, 1, 2, 3, 4, 5, 6})
  void weightsAreExactForPolynomialsOnScatteredNodes(int derivative) {
    double[] nodes = {0.3, -1.1, 0.9, 2, -0.4, 1.35, -2.2};
    double x = 0.17;
    double[] weights = FiniteDifferences.weights(derivative, x, nodes);
    double factorial = IntStream.rangeClosed(1, derivative).reduce(1, (a, b) -> a * b);
    for (int degree = 0; degree < nodes.length; degree++) {
      double sum = 0;
      for (int j = 0; j < nodes.length; j++) {
        sum += weights[j] * Math.pow(nodes[j] - x, degree);
      }
      assertThat(sum).isCloseTo(degree == derivative ? factorial : 0, within(1e-11));
    }
  }

  @Test
  void wideStencilsOnTinySpacingsDoNotUnderflow() {
    double h = 1e-9;
    double[] nodes = IntStream.rangeClosed(-50, 50).mapToDouble(i -> i * h).toArray();
    // The centred weight of the next node is n / (n + 1) / h for 2 n + 1 nodes.
    assertThat(FiniteDifferences.weights(1, 0, nodes)[51] * h).isCloseTo(50 / 51.0, within(1e-12));
  }

  @Test
  void badNodesAreRefused() {
    assertThatIllegalArgumentException()
        .isThrownBy(() -> FiniteDifferences.weights(1, 0, 0, 1, 0))
        .withMessageContaining("twice");
    assertThatIllegalArgumentException()
        .isThrownBy(() -> FiniteDifferences.weights(2, 0, 0, 1))
        .withMessageContaining("nodes must be at least 3");
    assertThatIllegalArgumentException()
        .isThrownBy(() -> FiniteDifferences.weights(1, 0, 0, Double.NaN))
        .withMessageContaining("finite");
  }
}
