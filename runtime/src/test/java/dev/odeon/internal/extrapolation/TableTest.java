package dev.odeon.internal.extrapolation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.odeon.method.Extrapolation.Sequence;
import java.util.function.DoubleUnaryOperator;
import org.junit.jupiter.api.Test;

class TableTest {
  private static double limit(
      Expansion expansion, boolean rational, DoubleUnaryOperator ofSubstep, int... substeps) {
    Table table = new Table(expansion.factors(substeps), rational, 1);
    for (int n : substeps) {
      table.add(new double[] {ofSubstep.applyAsDouble(1.0 / n)});
    }
    return table.result()[0];
  }

  /** From Sofroniou and Knapp, and for Bader and Deuflhard's from Shampine. */
  @Test
  void sequencesAreThoseOfThePapers() {
    assertThat(Sequences.of(Sequence.ROMBERG, 2)).startsWith(1, 2, 4, 8, 16, 32, 64, 128, 256, 512);
    assertThat(Sequences.of(Sequence.BULIRSCH, 2)).startsWith(1, 2, 3, 4, 6, 8, 12, 16, 24, 32);
    assertThat(Sequences.of(Sequence.OPTIMAL_ROUNDING, 2))
        .startsWith(1, 2, 3, 5, 8, 12, 17, 25, 36, 51);
    assertThat(Sequences.of(Sequence.BADER_DEUFLHARD, 2)).startsWith(2, 6, 10, 14, 22, 34, 50);
  }

  /** The diagonal of Sofroniou and Knapp's table for errors of alternating sign. */
  @Test
  void roundingErrorsGrowAsPublished() {
    double[] diagonal = {1, -1.66667, 3.13333, -6.2127, 12.6938, -26.4413, 55.8229, -119.027};
    Table table =
        new Table(Expansion.EVEN_POWERS.factors(Sequences.of(Sequence.HARMONIC, 2)), false, 1);
    for (double expected : diagonal) {
      table.add(new double[] {Math.signum(expected)});
      assertThat(table.result()[0]).isCloseTo(expected, within(5e-6 * Math.abs(expected)));
    }
  }

  @Test
  void polynomialExtrapolationRemovesOneTermARowFromAnyFirstPower() {
    DoubleUnaryOperator series = h -> 7 + Math.pow(h, 4) * (2 - 3 * h + 5 * h * h);
    assertThat(limit(new Expansion(4, 1, 0), false, series, 1, 2, 3, 5))
        .isCloseTo(7, within(1e-13));
  }

  @Test
  void rationalExtrapolationIsExactForARationalFunctionWhateverItsOffset() {
    for (double offset : new double[] {0, -2, 100}) {
      DoubleUnaryOperator quotient = h -> offset + (2 + h + h * h) / (1 + 3 * h + 5 * h * h);
      assertThat(limit(Expansion.ALL_POWERS, true, quotient, 1, 2, 3, 4, 5))
          .isCloseTo(offset + 2, within(1e-9));
    }
    assertThat(limit(Expansion.EVEN_POWERS, true, h -> 3, 1, 2, 3, 4)).isEqualTo(3);
  }
}
