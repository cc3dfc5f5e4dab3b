package dev.odeon.examples;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.odeon.Output;
import java.time.Duration;
import org.junit.jupiter.api.Test;

class DemoTest {
  private static double error(Demo.Case<?> task) {
    return task.measure(Duration.ZERO).error();
  }

  @Test
  void adaptiveRowsAreAsAccurateAsTheirTolerancesImply() {
    assertThat(error(Demo.LORENZ)).isLessThan(100 * 1e-10);
    assertThat(error(Demo.ROBERTSON)).isLessThan(10 * 1e-8);
  }

  @Test
  void atEqualCostOnlyTheSymplecticMethodKeepsTheOrbit() {
    var symplectic = Demo.SYMPLECTIC.solve(Output.finalState()).statistics();
    var rungeKutta = Demo.RUNGE_KUTTA.solve(Output.finalState()).statistics();

    assertThat(symplectic.evaluations()).isCloseTo(rungeKutta.evaluations(), within(10L));
    assertThat(error(Demo.SYMPLECTIC)).isLessThan(0.01);
    assertThat(error(Demo.RUNGE_KUTTA)).isGreaterThan(0.1);
  }
}
