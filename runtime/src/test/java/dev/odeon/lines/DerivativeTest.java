package dev.odeon.lines;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.within;

import dev.odeon.testing.Allocations;
import java.util.Map;
import java.util.function.DoubleBinaryOperator;
import java.util.function.DoubleUnaryOperator;
import java.util.function.IntToDoubleFunction;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class DerivativeTest {
  private static double error(Grid grid, int times, DoubleUnaryOperator f, DoubleUnaryOperator df) {
    double[] out = new double[grid.size()];
    grid.derivative(times).apply(grid.sample(f), out);
    return Errors.largest(out, grid.sample(df));
  }

  @ParameterizedTest
  @CsvSource({"1,2", "2,2", "3,2", "4,2", "1,4", "2,4", "3,4", "1,6", "2,6"})
  void differencesHaveTheirOrderUpToTheEnds(int times, int order) {
    DoubleUnaryOperator f = x -> Math.exp(-3 * x);
    DoubleUnaryOperator df = x -> Math.pow(-3, times) * Math.exp(-3 * x);
    assertThat(Errors.order(48, n -> error(Grid.uniform(0, 1, n + 1).order(order), times, f, df)))
        .isCloseTo(order, within(0.2));
    assertThat(Errors.order(40, n -> error(Errors.stretched(n).order(order), times, f, df)))
        .isCloseTo(order, within(0.2));
    DoubleUnaryOperator wave = x -> Math.sin(x + times * Math.PI / 2);
    assertThat(
            Errors.order(
                24,
                n -> error(Grid.periodic(0, 2 * Math.PI, n).order(order), times, Math::sin, wave)))
        .isCloseTo(order, within(0.2));
  }

  @ParameterizedTest
  @ValueSource(ints = {8, 9, 12, 30, 37, 49, 64})
  void pseudospectralDerivativesAreExactForResolvedWaves(int size) {
    Grid grid = Grid.periodic(-1, 4, size).pseudospectral();
    for (int mode = 0; 2 * mode < size; mode++) {
      double k = 2 * Math.PI * mode / 5;
      for (int times = 0; times <= 4; times++) {
        double factor = Math.pow(k, times);
        double shift = times * Math.PI / 2;
        assertThat(
                error(
                    grid,
                    times,
                    x -> Math.sin(k * x + 1),
                    x -> factor * Math.sin(k * x + 1 + shift)))
            .isLessThan(1e-13 * Math.pow(size, times));
      }
    }
  }

  @Test
  void theShortestWaveHasEvenDerivativesOnly() {
    Grid grid = Grid.periodic(0, 2 * Math.PI, 8).pseudospectral();
    assertThat(error(grid, 1, x -> Math.cos(4 * x), x -> 0)).isLessThan(1e-13);
    assertThat(error(grid, 2, x -> Math.cos(4 * x), x -> -16 * Math.cos(4 * x))).isLessThan(1e-13);
  }

  @Test
  void aRectangleMixesSchemes() {
    Grid grid =
        Grid.product(Errors.stretched(8), Grid.periodic(0, 2 * Math.PI, 10).pseudospectral());
    double[] u = grid.sample((x, y) -> x * x * x * Math.sin(y));
    double[] out = new double[grid.size()];
    Map<Derivative, DoubleBinaryOperator> exact =
        Map.of(
            grid.derivative(1), (x, y) -> 3 * x * x * Math.sin(y),
            grid.derivative(0, 1), (x, y) -> x * x * x * Math.cos(y),
            grid.derivative(2, 1), (x, y) -> 6 * x * Math.cos(y),
            grid.laplacian(), (x, y) -> (6 * x - x * x * x) * Math.sin(y));
    exact.forEach(
        (operator, derivative) -> {
          assertThat(Allocations.afterWarmUp(() -> operator.apply(u, out))).isZero();
          assertThat(out).containsExactly(grid.sample(derivative), within(1e-11));
        });
  }

  @Test
  void partsOfLongerArraysAreDifferentiatedAlone() {
    Derivative dx = Grid.uniform(0, 2, 3).order(2).derivative(1);
    double[] both = {7, 0, 1, 4, 7, 7, 7, 7};
    dx.apply(both, 1, both, 4);
    assertThat(both).containsExactly(7, 0, 1, 4, 0, 2, 4, 7);
    assertThatIllegalArgumentException()
        .isThrownBy(() -> dx.apply(both, 1, both, 3))
        .withMessageContaining("overlap");
    assertThatIllegalArgumentException()
        .isThrownBy(() -> dx.apply(both, 0, both, 6))
        .withMessageContaining("outOffset");
  }

  @Test
  void theLaplacianOfOrderTwoHasFiveEntriesToARow() {
    Grid line = Grid.periodic(0, 1, 6).order(2);
    assertThat(Grid.product(line, line).laplacian().sparsity().size()).isEqualTo(5 * 36);
  }

  @ParameterizedTest
  @ValueSource(ints = {2, 4, 6})
  void profilesInterpolateTwoOrdersBetterThanTheScheme(int order) {
    Grid fine = Grid.uniform(0, 1, 1001);
    DoubleUnaryOperator f = x -> Math.exp(-5 * x);
    IntToDoubleFunction error =
        n -> {
          Grid grid = Errors.stretched(n).order(order);
          return Errors.largest(Profile.of(grid, grid.sample(f)).on(fine).values(), fine.sample(f));
        };
    assertThat(Errors.order(32, error)).isGreaterThan(order + 1.5);
  }

  @ParameterizedTest
  @ValueSource(ints = {32, 33})
  void periodicProfilesRepeat(int size) {
    DoubleUnaryOperator f = x -> Math.exp(Math.sin(x));
    Grid grid = Grid.periodic(1, 1 + 2 * Math.PI, size);
    Profile spectral = Profile.of(grid.pseudospectral(), grid.sample(f));
    Profile local = Profile.of(grid, grid.sample(f));
    for (double x : new double[] {-20, 0.99, Math.nextDown(1.0), 1, 3, 1 + 2 * Math.PI, 50}) {
      assertThat(spectral.at(x)).isCloseTo(f.applyAsDouble(x), within(1e-13));
      assertThat(local.at(x)).isCloseTo(f.applyAsDouble(x), within(3e-5));
    }
  }

  @Test
  void badGridsAndPlacesAreRefused() {
    Grid line = Grid.uniform(0, 1, 5);
    Profile profile = Profile.of(line, new double[5]);
    Map.<String, Runnable>of(
            "from must be below to", () -> Grid.uniform(1, 0, 5),
            "size must be at least 2", () -> Grid.periodic(0, 1, 1),
            "nodes must rise", () -> Grid.of(0, 2, 2),
            "order must be even", () -> line.order(3),
            "Grid.periodic", line::pseudospectral,
            "needs 6 nodes", () -> line.derivative(2),
            "no y axis", () -> profile.at(0, 0),
            "x must be from 0.0 to 1.0", () -> profile.at(1.001),
            "but is NaN", () -> profile.at(Double.NaN),
            "x must be a line", () -> Grid.product(Grid.product(line, line), line))
        .forEach(
            (message, call) ->
                assertThatIllegalArgumentException()
                    .isThrownBy(call::run)
                    .withMessageContaining(message));
  }
}
