package dev.odeon.processor;

import static org.assertj.core.api.Assertions.assertThat;

import dev.odeon.annotations.Ode;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import org.junit.jupiter.api.Test;

/**
 * Compiles seeded random models and holds them against their Java. {@code -Dodeon.long=true} runs
 * many more, and {@code -Dodeon.seed=n} others.
 */
class RandomModelsTest {
  private static final int BATCHES = Boolean.getBoolean("odeon.long") ? 50 : 1;
  private static final long FIRST_SEED = Long.getLong("odeon.seed", 0);
  private static final int BATCH = 16;
  private static final int POINTS = 12;

  /** Differences of a call node's differences enter a Hamiltonian's Jacobian. */
  private static final double NESTED_DIFFERENCES = 1e-2;

  @Test
  void generatedCodeEqualsTheJavaAndItsDerivativesEqualDifferences() {
    Specimen.Tally tally = new Specimen.Tally(0, 0);
    for (int batch = 0; batch < BATCHES; batch++) {
      tally = tally.plus(check(FIRST_SEED + (long) batch * BATCH));
    }
    assertThat(tally.compared()).isGreaterThan(10 * tally.skipped());
    if (BATCHES > 1) {
      System.out.println(BATCHES * BATCH + " models, " + tally);
    }
  }

  private static Specimen.Tally check(long firstSeed) {
    Map<String, String> texts = new LinkedHashMap<>();
    Set<String> differentiable = new HashSet<>();
    for (int i = 0; i < BATCH; i++) {
      RandomBodies bodies = new RandomBodies(firstSeed + i);
      String name = "seed " + (firstSeed + i);
      boolean hamiltonian = i % 3 == 1 && bodies.differentiable;
      texts.put(
          name, hamiltonian ? bodies.hamiltonian(3) : bodies.rhs(i == BATCH - 1 ? 40 : 3 + i % 5));
      if (bodies.differentiable) {
        differentiable.add(name);
      }
    }
    Specimens specimens = new Specimens(Ode.Tracing.REQUIRED, texts);
    Specimen.Tally tally = new Specimen.Tally(0, 0);
    Random random = new Random(firstSeed);
    for (String name : specimens.names()) {
      Specimen specimen = specimens.get(name);
      for (int i = 0; i < POINTS; i++) {
        tally = tally.plus(check(specimen, differentiable.contains(name), random));
      }
    }
    assertThat(
            specimens
                .get(specimens.names().get(BATCH - 1))
                .system()
                .getClass()
                .getDeclaredMethods())
        .as("the last model is long enough to be split")
        .anyMatch(method -> method.getName().contains("Piece"));
    return tally;
  }

  private static Specimen.Tally check(Specimen specimen, boolean differentiable, Random random) {
    double t = random.nextDouble(-2, 2);
    double[] y = specimen.point(random);
    if (specimen.system().partition().isPresent()) {
      return specimen
          .assertHamiltonsEquations(t, y, 1e-6)
          .plus(specimen.assertDerivatives(t, y, NESTED_DIFFERENCES));
    }
    specimen.assertSameAsJava(t, y);
    return differentiable ? specimen.assertDerivatives(t, y, 1e-6) : new Specimen.Tally(0, 0);
  }
}
