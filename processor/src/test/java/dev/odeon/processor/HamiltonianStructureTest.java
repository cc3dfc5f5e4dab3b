package dev.odeon.processor;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.odeon.annotations.Ode;
import dev.odeon.system.Partition;
import java.util.Random;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** Models with positions and momenta, traced and called through. A name ends in the structure. */
class HamiltonianStructureTest {
  @ParameterizedTest
  @EnumSource(names = {"AUTO", "OFF"})
  void theEquationsAndTheirStructureAreFound(Ode.Tracing tracing) {
    Specimens models = Specimens.read("geometric", tracing);
    Random random = new Random(1);
    for (String name : models.names()) {
      Specimen model = models.get(name);
      Partition partition = model.system().partition().orElseThrow();
      assertThat(model.system().exactJacobian().isPresent())
          .isEqualTo(tracing == Ode.Tracing.AUTO && !name.contains("run time"));
      for (int i = 0; i < 10; i++) {
        double t = random.nextDouble();
        double[] y = model.point(random);
        assertThat(name).endsWith("| " + partition.structure(t, y));
        double[] whole = model.rhs(t, y);
        if (model.text().contains("@Hamiltonian")) {
          assertThat(model.assertHamiltonsEquations(t, y, 1e-8).compared()).isPositive();
        } else {
          assertThat(whole).containsExactly(model.java("f", t, y), within(0.0));
        }
        assertHalf(whole, Specimen.evaluate(partition::velocity, t, y), partition.positions());
        assertHalf(whole, Specimen.evaluate(partition::force, t, y), partition.momenta());
      }
      assertThat(model.system().invariants())
          .as(name)
          .hasSize(model.text().matches("(?s).*energy\\((State|double\\[).*") ? 1 : 0);
    }
  }

  private static void assertHalf(double[] whole, double[] half, int[] variables) {
    for (int i : variables) {
      assertThat(half[i]).isEqualTo(whole[i]);
    }
  }
}
