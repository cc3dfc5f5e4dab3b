package dev.odeon.spi;

import static org.assertj.core.api.Assertions.assertThat;

import dev.odeon.system.Partition.Structure;
import dev.odeon.system.Sparsity;
import dev.odeon.system.StateFunction;
import dev.odeon.system.VectorField;
import java.util.Arrays;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** What evaluations around a state show of a model that isn't traced. */
class ProbesTest {
  private static final int[] Q = {0, 1};
  private static final int[] P = {2, 3};
  private static final double[][] STARTS = {{0, 0, 0, 0}, {1, 0, 0, 1}, {0.3, -2, 0.7, 0.1}};

  @Test
  void theStructureOfAHamiltonianIsFound() {
    for (double[] y : STARTS) {
      assertThat(of((t, x) -> x[2] * x[2] + x[2] * x[3] - Math.cos(x[0] - t) + x[1] * x[1], y))
          .isEqualTo(Structure.QUADRATIC_KINETIC);
      assertThat(of((t, x) -> Math.sqrt(1 + x[2] * x[2] + x[3] * x[3]) + x[0] * x[1], y))
          .isEqualTo(Structure.SEPARABLE);
      assertThat(of((t, x) -> x[2] * x[2] + x[3] * x[3] + x[0] * x[0] + 1e-6 * x[0] * x[3], y))
          .isEqualTo(Structure.HAMILTONIAN);
      assertThat(of((t, x) -> x[2] * x[2] * Math.exp(-t) + x[0] * x[0], y))
          .isEqualTo(Structure.HAMILTONIAN);
    }
  }

  @Test
  void aPlanetInSiUnitsIsSeparable() {
    StateFunction earth =
        (t, x) -> (x[2] * x[2] + x[3] * x[3]) / 1.2e25 - 8e44 / Math.hypot(x[0], x[1]);
    assertThat(of(earth, new double[] {1.5e11, 0, 0, 1.8e29}))
        .isEqualTo(Structure.QUADRATIC_KINETIC);
  }

  @Test
  void frictionOnASmallBodyBesideALargeOneShows() {
    for (double friction : new double[] {0, 1e-6}) {
      VectorField rhs =
          (t, y, dy) -> {
            dy[0] = y[2] / 3;
            dy[1] = y[3] - y[2] / 7;
            dy[2] = -1e20 * y[0];
            dy[3] = -y[1] - friction * y[3];
          };
      for (double[] y : STARTS) {
        assertThat(Adapters.probedPartition(Q, P, rhs, rhs, false, true).structure(0, y))
            .isEqualTo(friction == 0 ? Structure.QUADRATIC_KINETIC : Structure.COUPLED);
      }
    }
  }

  @Test
  void aModelThatRefusesEveryProbeIsNotCalledSeparable() {
    VectorField rhs = (t, y, dy) -> Arrays.fill(dy, y[0] == 1 ? -y[2] : Double.NaN);
    assertThat(Adapters.probedPartition(Q, P, rhs, rhs, false, false).structure(0, STARTS[1]))
        .isEqualTo(Structure.COUPLED);
  }

  @Test
  void aPatternShowsThroughZerosRoundingAndBranches() {
    VectorField rhs =
        (t, y, dy) -> {
          dy[0] = Math.sin(t) * y[1] * y[2];
          dy[1] = 1 + 1e-30 * y[3];
          dy[2] = y[0] < 0 ? y[3] : 0;
          dy[3] = 5;
        };
    Sparsity pattern = Probes.sparsity(rhs, 0, new double[] {-1, 0, 0, 0});
    assertThat(IntStream.range(0, pattern.size()).map(pattern::column))
        .containsExactly(0, 1, 2, 1, 3, 0, 2, 3, 3);
  }

  @Test
  void aPatternIsFoundOfAModelThatChecksItsState() {
    VectorField rhs =
        (t, y, dy) -> {
          for (int i = 0; i < y.length; i++) {
            if (!(y[i] >= 0)) {
              throw new IllegalArgumentException("a concentration is negative");
            }
            dy[i] = i == 0 ? -y[0] : y[i - 1] * y[i];
          }
        };
    Sparsity pattern = Probes.sparsity(rhs, 0, new double[] {1, 0, 0, 0, 0});
    assertThat(pattern.size()).isEqualTo(9);
    assertThat(pattern.lowerBandwidth()).isEqualTo(1);
    assertThat(pattern.upperBandwidth()).isZero();
  }

  private static Structure of(StateFunction energy, double[] y) {
    return Adapters.probedPartition(
            Q,
            P,
            new DifferencedGradient(energy, P, Q, 1),
            new DifferencedGradient(energy, Q, P, -1),
            true,
            true)
        .structure(0, y);
  }
}
