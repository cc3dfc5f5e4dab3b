package dev.odeon;

import static org.assertj.core.api.Assertions.assertThat;

import dev.odeon.method.Method;
import dev.odeon.system.OdeSystem;
import dev.odeon.system.VectorField;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/**
 * A backward run of {@code -f(-t, y)} is a forward run of {@code f} with signs changed, which
 * rounds alike. So any difference shows a guard that holds in one direction alone.
 */
class TimeReversalTest {
  private static final double END = 3;

  /** A contact that opens, a fast term that switches off, and a driven pendulum with drag. */
  private static final List<VectorField> FIELDS =
      List.of(
          (t, y, dy) -> {
            dy[0] = 1 - t - 1e7 * Math.max(0, y[0] - 1);
            dy[1] = 0;
          },
          (t, y, dy) -> {
            dy[0] = t < 1 ? 1e6 * (Math.cos(t) - y[0]) : -y[0];
            dy[1] = y[0];
          },
          (t, y, dy) -> {
            dy[0] = y[1];
            dy[1] = Math.cos(2 * t) - Math.sin(y[0]) - Math.abs(y[1]) * y[1];
          });

  static Stream<Method> methods() {
    return Stream.concat(
        Trial.general().map(Trial::method), Stream.of(Methods.radauIIA(5), Methods.lobattoIIIC(4)));
  }

  @ParameterizedTest
  @MethodSource("methods")
  void aBackwardRunMirrorsAForwardOne(Method method) {
    for (VectorField field : FIELDS) {
      VectorField mirrored =
          (t, y, dy) -> {
            field.evaluate(-t, y, dy);
            Arrays.setAll(dy, i -> -dy[i]);
          };
      assertThat(outcome(method, mirrored, -END)).isEqualTo(outcome(method, field, END));
    }
  }

  private static String outcome(Method method, VectorField field, double end) {
    Solver<double[]> solver =
        Solver.of(OdeSystem.of(2, field))
            .method(method)
            .relativeTolerance(1e-5)
            .absoluteTolerance(1e-5)
            .maxSteps(500);
    try {
      Solution<double[]> solution =
          (method.isAdaptive() ? solver : solver.stepSize(0.02))
              .solve(new double[] {1 + 1e-7, 0.5}, 0, end);
      return Arrays.toString(solution.finalState()) + " after " + solution.statistics();
    } catch (IntegrationException failure) {
      return failure.reason() + " at " + Math.abs(failure.time());
    }
  }
}
