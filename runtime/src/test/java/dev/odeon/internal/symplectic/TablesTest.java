package dev.odeon.internal.symplectic;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import dev.odeon.method.Method;
import dev.odeon.method.SplittingTable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TablesTest {
  @ParameterizedTest
  @CsvSource({
    "LIE_TROTTER, 1, 1, 1, false",
    "STRANG, 2, 2, 1, true",
    "RUTH_3, 3, 3, 3, false",
    "MCLACHLAN_ATELA_3, 3, 3, 3, false",
    "FOREST_RUTH_4, 4, 4, 3, true",
    "MCLACHLAN_ATELA_4, 4, 3, 4, false",
    "BLANES_MOAN_4, 4, 4, 6, true",
    "BLANES_MOAN_NYSTROM_4, 4, 4, 6, true",
    "BLANES_MOAN_6, 6, 6, 10, true",
    "BLANES_MOAN_NYSTROM_6, 6, 4, 11, true",
    "TRIPLE_JUMP_4, 4, 4, 3, true",
    "SUZUKI_4, 4, 4, 5, true",
    "YOSHIDA_6, 6, 6, 7, true",
    "KAHAN_LI_6, 6, 6, 9, true",
    "SOFRONIOU_SPALETTA_6, 6, 6, 11, true",
    "YOSHIDA_8, 8, 8, 15, true",
    "KAHAN_LI_8, 8, 8, 17, true",
    "SOFRONIOU_SPALETTA_8, 8, 8, 21, true",
    "SOFRONIOU_SPALETTA_10, 10, 10, 35, true"
  })
  void meetsExactlyThePublishedConditions(
      SplittingTable name, int order, int generalOrder, int stages, boolean symmetric) {
    Table table = PublishedTables.read(name);

    assertThat(table.order()).isEqualTo(order);
    assertThat(OrderConditions.order(table, true, 12)).isEqualTo(order);
    assertThat(OrderConditions.order(table, false, 12)).isEqualTo(generalOrder);
    assertThat(OrderConditions.order(table.exchanged(), false, 12)).isEqualTo(generalOrder);
    assertThat(table.quadraticKinetic()).isEqualTo(generalOrder < order);
    assertThat(table.stages()).isEqualTo(stages);
    assertThat(table.isSymmetric()).isEqualTo(symmetric);
    assertThat(table.exchanged().isSymmetric()).isEqualTo(symmetric);
  }

  @Test
  void refusesOwnCoefficientsThatAreWrong() {
    double[] halves = {0.5, 0.5};
    refuses(() -> GeometricMethods.symplectic(2, halves, halves), "only up to order 1");
    refuses(
        () -> GeometricMethods.symplectic(1, halves, new double[] {1}), "drift must have length 2");
    refuses(
        () -> GeometricMethods.symplectic(1, halves, new double[] {1, 1}), "drift must sum to 1");
    refuses(
        () -> GeometricMethods.symplectic(1, new double[0], new double[0]), "kick must sum to 1");
    refuses(() -> GeometricMethods.symplectic(1, new double[] {Double.NaN}, halves), "kick[0]");
    refuses(() -> GeometricMethods.symplectic(0, halves, halves), "order");
    refuses(() -> GeometricMethods.symplectic(1, null, halves), "kick");
    refuses(() -> GeometricMethods.symplectic(5, order -> null), "1, 2, 3, 4, 6, 8 or 10");
    refuses(() -> GeometricMethods.symplectic((SplittingTable) null), "table");
    Table nystrom = PublishedTables.read(SplittingTable.BLANES_MOAN_NYSTROM_6);
    refuses(() -> GeometricMethods.splitting(6, nystrom.kick(), nystrom.drift()), "up to order 4");
  }

  @Test
  void checksWeightsAgainstTheOrderOfTheirBase() {
    double outer = 1 / (2 - Math.pow(2, 1.0 / 5));
    double[] fourToSix = {outer, 1 - 2 * outer, outer};

    assertThat(GeometricMethods.composition(GeometricMethods.yoshida4(), 6, fourToSix).order())
        .isEqualTo(6);
    refuses(
        () -> GeometricMethods.composition(GeometricMethods.leapfrog(), 4, fourToSix), "order 2");
  }

  @Test
  void copiesOwnCoefficients() {
    double[] kick = {0.5, 0.5};
    Method method = GeometricMethods.symplectic(2, kick, new double[] {1, 0});
    kick[0] = 7;

    assertThat(method.isSymmetric()).isTrue();
  }

  private static void refuses(Runnable call, String reason) {
    assertThatIllegalArgumentException().isThrownBy(call::run).withMessageContaining(reason);
  }
}
