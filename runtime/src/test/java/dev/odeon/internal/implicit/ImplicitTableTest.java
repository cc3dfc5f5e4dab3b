package dev.odeon.internal.implicit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.within;

import java.math.BigDecimal;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ImplicitTableTest {
  @Test
  void gaussOfOrderFourHasThePrintedCoefficients() {
    ImplicitTable table = ImplicitTable.of(Family.GAUSS, 4);
    // 1/2 -+ sqrt(3)/6 and 1/4 -+ sqrt(3)/6.
    assertThat(table.c).containsExactly(digits("0.21132486540518711775 0.78867513459481288225"));
    assertThat(table.b).containsExactly(0.5, 0.5);
    assertThat(row(table, 0))
        .containsExactly(digits("0.25 -0.03867513459481288225"), within(6e-17));
    assertThat(row(table, 1)).containsExactly(digits("0.53867513459481288225 0.25"));
  }

  @Test
  void radauIaWithFiveStagesHasTheCoefficientsThatSofroniouAndKnappPrint() {
    String[] a = {
      "0.04 -0.087618018725274235050 0.085317987638600293760 -0.055818078483298114837"
          + " 0.018118109569972056127",
      "0.04 0.12875675325490976116 -0.047477730403197434295 0.026776985967747870688"
          + " -0.0082961444756796453993",
      "0.04 0.23310008036710237092 0.16758507013524896344 -0.032883343543501401775"
          + " 0.0086077606722332473607",
      "0.04 0.21925333267709602305 0.33134489917971587453 0.14621486784749350665"
          + " -0.013656113342429231907",
      "0.04 0.22493691761630663460 0.30390571559725175840 0.30105430635402060050"
          + " 0.072998864317903324306"
    };
    ImplicitTable table = ImplicitTable.of(Family.RADAU_IA, 9);
    assertThat(table.b)
        .containsExactly(
            digits(
                "0.04 0.22310390108357074440 0.31182652297574125408 0.28135601514946206019"
                    + " 0.14371356079122594132"));
    assertThat(table.c)
        .containsExactly(
            digits(
                "0 0.13975986434378055215 0.41640956763108317994 0.72315698636187617232"
                    + " 0.94289580388548231781"));
    for (int i = 0; i < 5; i++) {
      assertThat(row(table, i)).containsExactly(digits(a[i]), within(6e-17));
    }
  }

  /** Butcher's conditions B(p), C(q) and D(r), which together give the order. */
  @ParameterizedTest
  @CsvSource({
    "GAUSS, 0, 0",
    "RADAU_IA, 1, 0",
    "RADAU_IIA, 0, 1",
    "LOBATTO_IIIA, 0, 2",
    "LOBATTO_IIIB, 2, 0",
    "LOBATTO_IIIC, 1, 1"
  })
  void tablesMeetTheSimplifyingConditions(Family family, int rowsShort, int columnsShort) {
    for (int s : new int[] {2, 3, 4, 7, 12, family == Family.GAUSS ? 32 : 13}) {
      ImplicitTable table = ImplicitTable.of(family, 2 * s - family.fixedNodes());
      for (int k = 1; k <= table.order; k++) {
        assertThat(moment(table.b, table.c, k)).isCloseTo(1.0 / k, within(1e-15));
      }
      for (int i = 0; i < s; i++) {
        double[] column = new double[s];
        for (int j = 0; j < s; j++) {
          column[j] = table.b[j] * table.coupling[j][i];
        }
        for (int k = 1; k <= s - rowsShort; k++) {
          assertThat(moment(row(table, i), table.c, k))
              .isCloseTo(Math.pow(table.c[i], k) / k, within(1e-15));
        }
        for (int k = 1; k <= s - columnsShort; k++) {
          assertThat(moment(column, table.c, k))
              .isCloseTo((1 - Math.pow(table.c[i], k)) / k, within(1e-15));
        }
      }
    }
  }

  @Test
  void roundedGaussCoefficientsAreExactlySymplectic() {
    for (int order : new int[] {2, 4, 6, 8, 14, 24, 64}) {
      double[][] coupling = ImplicitTable.of(Family.GAUSS, order).coupling;
      for (int i = 0; i < coupling.length; i++) {
        for (int j = 0; j <= i; j++) {
          assertThat(new BigDecimal(coupling[i][j]).add(new BigDecimal(coupling[j][i])))
              .isEqualByComparingTo(BigDecimal.ONE);
        }
      }
    }
  }

  @Test
  void anOrderThatAFamilyLacksIsRefused() {
    assertThatIllegalArgumentException()
        .isThrownBy(() -> ImplicitMethods.gauss(3))
        .withMessage("order must be even and from 2 to 64 for gauss, but is 3");
    assertThatIllegalArgumentException()
        .isThrownBy(() -> ImplicitMethods.radauIIA(4))
        .withMessage("order must be odd and from 1 to 63 for radauIIA, but is 4");
    assertThatIllegalArgumentException().isThrownBy(() -> ImplicitMethods.lobattoIIIC(0));
    assertThatIllegalArgumentException().isThrownBy(() -> ImplicitMethods.gauss(66));
  }

  private static double moment(double[] weights, double[] c, int k) {
    return IntStream.range(0, c.length).mapToDouble(j -> weights[j] * Math.pow(c[j], k - 1)).sum();
  }

  private static double[] row(ImplicitTable table, int i) {
    return IntStream.range(0, table.stages)
        .mapToDouble(j -> table.coupling[i][j] * table.b[j])
        .toArray();
  }

  private static double[] digits(String numbers) {
    return Pattern.compile(" ").splitAsStream(numbers).mapToDouble(Double::parseDouble).toArray();
  }
}
