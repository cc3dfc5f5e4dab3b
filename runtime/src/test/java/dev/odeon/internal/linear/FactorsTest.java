package dev.odeon.internal.linear;

import static org.assertj.core.api.Assertions.assertThat;

import dev.odeon.system.Sparsity;
import java.util.Arrays;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

class FactorsTest {
  private final Random random = new Random(7);

  static Sparsity grid(int side) {
    return Sparsity.of(
        side * side,
        i ->
            IntStream.of(
                    i, i - side, i + side, i % side > 0 ? i - 1 : i, (i + 1) % side > 0 ? i + 1 : i)
                .filter(j -> j >= 0 && j < side * side)
                .toArray());
  }

  static Sparsity ring(int n) {
    return Sparsity.of(n, i -> new int[] {(i + n - 1) % n, i, (i + 1) % n});
  }

  static Sparsity arrow(int n) {
    return Sparsity.of(n, i -> i == 0 ? IntStream.range(0, n).toArray() : new int[] {0, i});
  }

  static Stream<Arguments> patterns() {
    return Stream.of(
        Arguments.of(Sparsity.dense(1), PentadiagonalLu.class),
        Arguments.of(Sparsity.dense(2), PentadiagonalLu.class),
        Arguments.of(Sparsity.dense(3), PentadiagonalLu.class),
        Arguments.of(Sparsity.dense(4), DenseLu.class),
        Arguments.of(Sparsity.dense(50), DenseLu.class),
        Arguments.of(Sparsity.banded(60, 0, 0), PentadiagonalLu.class),
        Arguments.of(Sparsity.banded(60, 1, 1), PentadiagonalLu.class),
        Arguments.of(Sparsity.banded(60, 2, 2), PentadiagonalLu.class),
        Arguments.of(Sparsity.banded(20, 3, 0), BandedLu.class),
        Arguments.of(Sparsity.banded(20, 0, 3), BandedLu.class),
        Arguments.of(Sparsity.banded(60, 7, 4), BandedLu.class),
        Arguments.of(grid(8), BandedLu.class),
        Arguments.of(ring(200), SparseLu.class),
        Arguments.of(arrow(200), SparseLu.class));
  }

  @ParameterizedTest
  @MethodSource("patterns")
  void solvesRandomSystemsThatNeedPivoting(Sparsity pattern, Class<?> kind) {
    Coordinates at = Coordinates.of(pattern, null);
    Factors factors = new Structure(at).newFactors();
    assertThat(factors).isInstanceOf(kind);
    for (int repeat = 0; repeat < 3; repeat++) {
      double[] entries = random(at.size());
      double[] b = random(at.dimension);
      double[] x = b.clone();
      assertThat(factors.factor(entries)).isTrue();
      factors.solve(x);
      addProduct(at, -1, entries, x, b);
      assertThat(largest(b)).isLessThan(1e-13 * largest(x));
    }
  }

  @ParameterizedTest
  @MethodSource("patterns")
  void knowsTheSignOfTheDeterminant(Sparsity pattern) {
    Coordinates at = Coordinates.of(pattern, null);
    Factors factors = new Structure(at).newFactors();
    for (int repeat = 0; repeat < 6; repeat++) {
      double[] entries = random(at.size());
      DMatrixRMaj dense = new DMatrixRMaj(at.dimension, at.dimension);
      for (int entry = 0; entry < entries.length; entry++) {
        dense.add(at.rows[entry], at.columns[entry], entries[entry]);
      }
      assertThat(factors.factor(entries)).isTrue();
      assertThat(factors.isNegative()).isEqualTo(CommonOps_DDRM.det(dense) < 0);
    }
  }

  @ParameterizedTest
  @MethodSource("patterns")
  void solvesComplexSystems(Sparsity pattern) {
    Coordinates at = Coordinates.of(pattern, null);
    ComplexFactors factors = new Structure(at).newComplexFactors();
    for (int repeat = 0; repeat < 3; repeat++) {
      double[] real = random(at.size());
      double[] imaginary = random(at.size());
      double[] u = random(at.dimension);
      double[] v = random(at.dimension);
      double[] x = u.clone();
      double[] y = v.clone();
      assertThat(factors.factor(real, imaginary)).isTrue();
      factors.solve(x, y);
      addProduct(at, -1, real, x, u);
      addProduct(at, 1, imaginary, y, u);
      addProduct(at, -1, real, y, v);
      addProduct(at, -1, imaginary, x, v);
      assertThat(largest(u) + largest(v)).isLessThan(1e-13 * (largest(x) + largest(y)));
    }
  }

  @ParameterizedTest
  @MethodSource("patterns")
  void reportsASingularMatrixAndRecovers(Sparsity pattern) {
    Coordinates at = Coordinates.of(pattern, null);
    double[] regular = random(at.size());
    double[] singular = regular.clone();
    Arrays.setAll(singular, e -> at.columns[e] == at.dimension / 2 ? 0 : regular[e]);
    Structure structure = new Structure(at);
    assertThat(structure.newComplexFactors().factor(singular, singular)).isFalse();
    Factors used = structure.newFactors();
    assertThat(used.factor(singular)).isFalse();

    Factors fresh = structure.newFactors();
    assertThat(used.factor(regular) && fresh.factor(regular)).isTrue();
    double[] x = random(at.dimension);
    double[] expected = x.clone();
    used.solve(x);
    fresh.solve(expected);
    assertThat(x).isEqualTo(expected);
  }

  @Test
  void orderingCutsTheFillOfAGridFromTwoMillionTo370Thousand() {
    Coordinates at = Coordinates.of(grid(100));
    double[] laplacian = new double[at.size()];
    Arrays.setAll(laplacian, e -> at.rows[e] == at.columns[e] ? 4.01 : -1);
    SparseLu lu = (SparseLu) new Structure(at).newFactors();
    assertThat(lu.factor(laplacian)).isTrue();
    assertThat(lu.size()).isLessThan(370_000);
    assertThat(new FillReducingOrder(at).factorSize()).isEqualTo(lu.size());
  }

  @Test
  void aLongRowWithLargeEntriesCausesNoFill() {
    Coordinates at = Coordinates.of(arrow(2000));
    double[] entries = new double[at.size()];
    Arrays.setAll(entries, e -> at.rows[e] == 0 ? 1e6 : 1);
    SparseLu lu = (SparseLu) new Structure(at).newFactors();
    assertThat(lu.factor(entries)).isTrue();
    assertThat(lu.size()).isEqualTo(at.size());
  }

  private double[] random(int length) {
    return random.doubles(length, -1, 1).toArray();
  }

  private static void addProduct(
      Coordinates at, double sign, double[] entries, double[] x, double[] sum) {
    for (int e = 0; e < entries.length; e++) {
      sum[at.rows[e]] += sign * entries[e] * x[at.columns[e]];
    }
  }

  private static double largest(double[] values) {
    return Arrays.stream(values).map(Math::abs).max().orElseThrow();
  }
}
