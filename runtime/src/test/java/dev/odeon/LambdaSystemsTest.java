package dev.odeon;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.odeon.method.Method;
import dev.odeon.system.ConservedQuantity;
import dev.odeon.system.OdeSystem;
import dev.odeon.system.Partition;
import dev.odeon.system.SplitPart;
import dev.odeon.system.VectorField;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Lambdas that add to their output, or skip a part of it, get zeros to start from. */
class LambdaSystemsTest {
  private static final VectorField DRIFT = (t, y, dy) -> dy[0] += y[1];
  private static final VectorField KICK = (t, y, dy) -> dy[1] -= y[0];
  private static final OdeSystem<double[]> OSCILLATOR =
      OdeSystem.builder(
              2,
              (t, y, dy) -> {
                DRIFT.evaluate(t, y, dy);
                KICK.evaluate(t, y, dy);
              })
          .jacobian(
              (t, y, entries) -> {
                entries[1] += 1;
                entries[2] -= 1;
              })
          .timeDerivative((t, y, out) -> {})
          .partition(
              Partition.of(
                  new int[] {0}, new int[] {1}, DRIFT, KICK, Partition.Structure.SEPARABLE))
          .part(SplitPart.of("drift", DRIFT).withFlow((t, y, h, change) -> change[0] += h * y[1]))
          .part(SplitPart.of("kick", KICK))
          .invariant(
              ConservedQuantity.of(
                  "energy",
                  (t, y) -> y[0] * y[0] + y[1] * y[1],
                  (t, y, gradient) -> {
                    gradient[0] += 2 * y[0];
                    gradient[1] += 2 * y[1];
                  }))
          .build();

  static Stream<Method> methods() {
    return Stream.of(
        Methods.fixedStep(Methods.rodas5P()),
        Methods.leapfrog(),
        Methods.splitting().otherParts(Methods.rungeKutta4()),
        Methods.projection(Methods.midpoint()));
  }

  @ParameterizedTest
  @MethodSource("methods")
  void everyFunctionMayAccumulate(Method method) {
    assertThat(
            Solver.of(OSCILLATOR)
                .method(method)
                .stepSize(1e-3)
                .solve(new double[] {1, 0}, 0, 1)
                .finalState())
        .containsExactly(new double[] {Math.cos(1), -Math.sin(1)}, within(1e-6));
  }

  @Test
  void anElementThatIsSkippedIsZero() {
    OdeSystem<double[]> filling =
        OdeSystem.of(
            1,
            (t, y, dy) -> {
              if (t < 1) {
                dy[0] = 1;
              }
            });
    assertThat(Solver.of(filling).breakpoints(1).solve(new double[1], 0, 3).finalState()[0])
        .isCloseTo(1, within(1e-12));
  }
}
