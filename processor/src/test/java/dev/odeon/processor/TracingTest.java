package dev.odeon.processor;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.DynamicTest.dynamicTest;

import dev.odeon.annotations.Ode;
import java.util.Arrays;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;

/** Holds the models of the resources in {@code tracing} against their own Java. */
class TracingTest {
  private static final int POINTS = 40;

  @TestFactory
  Stream<DynamicTest> tracedBodiesMeanWhatTheJavaMeans() {
    Specimens traced = Specimens.read("traced", Ode.Tracing.REQUIRED);
    return traced.names().stream()
        .map(
            name ->
                dynamicTest(
                    name,
                    () -> {
                      Specimen specimen = traced.get(name);
                      assertSameAsJava(specimen);
                      // Differences can't see through the rounding of a float, or of a huge sum.
                      if (!specimen.text().matches("(?s).*(float|_VALUE).*")) {
                        assertDerivatives(specimen);
                      }
                    }));
  }

  /** A name ends in what the message must say. */
  @TestFactory
  Stream<DynamicTest> otherBodiesAreCalledThrough() {
    Specimens called = Specimens.read("called-through", Ode.Tracing.AUTO);
    return called.names().stream()
        .map(
            name ->
                dynamicTest(
                    name,
                    () -> {
                      assertThat(called.messages(name))
                          .singleElement()
                          .asString()
                          .contains("[OdeCalledThrough]", name.split(" \\| ")[1]);
                      Specimen generated = called.get(name);
                      Specimen twin = called.get(name);
                      assertThat(generated.system().exactJacobian()).isEmpty();
                      Random random = new Random(1);
                      for (int i = 0; i < POINTS; i++) {
                        double[] y = generated.point(random);
                        assertThat(generated.rhs(i, y)).containsExactly(twin.java("f", i, y));
                        generated.change();
                        twin.change();
                      }
                    }));
  }

  private static void assertSameAsJava(Specimen specimen) throws ReflectiveOperationException {
    Random random = new Random(1);
    for (int i = 0; i < POINTS; i++) {
      specimen.assertSameAsJava(random.nextDouble(-2, 2), specimen.point(random));
      specimen.change();
    }
    for (double special : new double[] {0, -0.0, 1, -1, Double.NaN}) {
      double[] y = new double[specimen.system().dimension()];
      Arrays.fill(y, special);
      specimen.assertSameAsJava(special, y);
    }
  }

  private static void assertDerivatives(Specimen specimen) {
    Random random = new Random(2);
    Specimen.Tally tally = new Specimen.Tally(0, 0);
    for (int i = 0; i < POINTS; i++) {
      tally =
          tally.plus(
              specimen.assertDerivatives(random.nextDouble(-2, 2), specimen.point(random), 1e-7));
    }
    assertThat(tally.compared()).isGreaterThan(4 * tally.skipped());
  }
}
