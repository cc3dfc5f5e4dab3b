package dev.odeon.internal.explicit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.odeon.Solver;
import dev.odeon.internal.support.Fusable;
import dev.odeon.internal.support.KernelTable;
import dev.odeon.internal.support.Vectors;
import dev.odeon.method.ExplicitRungeKutta;
import dev.odeon.method.Method;
import dev.odeon.method.StepControl;
import dev.odeon.system.OdeSystem;
import dev.odeon.testing.Contract;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicNode;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class UserTableTest {
  private static final double[] C = {0, 1.0 / 3, 2.0 / 3, 1};
  private static final double[][] A = {{}, {1.0 / 3}, {-1.0 / 3, 1}, {1, -1, 1}};
  private static final double[] B = {0.125, 0.375, 0.375, 0.125};

  static Set<ExplicitRungeKutta> builtIn() {
    return ExplicitContractTest.METHODS.keySet();
  }

  @TestFactory
  Stream<DynamicNode> tablesKeepTheContract() {
    return Stream.of(
            table(4, C, A, B),
            table(4, C, A, B).embedded(2, 0, 0.5, 0.5, 0),
            ExplicitMethods.midpoint().embedded(1, 1, 0),
            copyOf(ExplicitMethods.verner76()))
        .map(method -> Contract.of(method).tests());
  }

  @ParameterizedTest
  @MethodSource("builtIn")
  void everyBuiltInTableHasExactlyItsOrder(ExplicitRungeKutta method) {
    KernelTable.Explicit table = formulaOf(method);
    int order = method.order();
    assertThat(table(order, table.c(), table.a(), table.b()).order()).isEqualTo(order);
    assertRefused(
        () -> table(order + 1, table.c(), table.a(), table.b()), "b has order " + order + ", not");
  }

  @Test
  void aSquareMatrixIsReadAndCopied() {
    double[][] square = {{0, 0}, {1, 0}};
    Method heun = table(2, new double[] {0, 1}, square, new double[] {0.5, 0.5});
    square[1][0] = 7;
    var growth = Solver.of(OdeSystem.of(1, (t, y, dy) -> dy[0] = y[0])).method(heun).stepSize(1);
    assertThat(growth.solve(new double[] {1}, 0, 1).finalState()).containsExactly(2.5);
  }

  @Test
  void nodesOutsideTheStepAreDeclared() {
    Method wide =
        table(2, new double[] {0, 2}, new double[][] {{}, {2}}, new double[] {0.75, 0.25});
    assertThat(wide.staysWithinStep()).isFalse();
  }

  @Test
  void faultyTablesAreRefusedByName() {
    assertRefused(() -> table(4, new double[] {0, 1}, A, B), "c must have length 4");
    assertRefused(() -> table(4, C, Arrays.copyOfRange(A, 1, 4), B), "a must have 4 rows");
    assertRefused(() -> table(4, C, withRow(2, 1), B), "a[2] must have length 2 or 4");
    assertRefused(() -> table(4, C, withRow(2, 0, 0, 2.0 / 3, 0), B), "a[2][2] must be 0");
    assertRefused(() -> table(4, C, withRow(2, 0.3, 0.3), B), "a[2] must sum to c[2]");
    assertRefused(() -> table(4, C, withRow(2, Double.NaN, 1), B), "a[2][0] must be finite");
    // The quadrature conditions still hold, so only a branched tree shows the fault.
    assertRefused(() -> table(4, C, withRow(3, 0, 1, 0), B), "b has order 3, not 4");
    assertRefused(() -> table(0, C, A, B), "order must be from 1 to 14");
    assertRefused(() -> table(4, C, A, B).embedded(3, 0, 0.5, 0.5, 0), "weights has order 2");
    assertRefused(() -> table(4, C, A, B).embedded(3, B), "weights must differ from b");
    assertRefused(() -> table(4, C, A, B).stepControl(StepControl.integral()), "error estimate");
  }

  private static ExplicitRungeKutta copyOf(ExplicitRungeKutta method) {
    var pair = (KernelTable.ExplicitPair) kernelTableOf(method);
    double[] weights = new double[pair.b().length];
    Vectors.addScaled(pair.b(), -1, pair.errors()[0], weights);
    return table(method.order(), pair.c(), pair.a(), pair.b())
        .embedded(method.order() - 1, weights);
  }

  private static KernelTable.Explicit formulaOf(Method method) {
    return kernelTableOf(method) instanceof KernelTable.ExplicitPair pair
        ? new KernelTable.Explicit(pair.c(), pair.a(), pair.b())
        : (KernelTable.Explicit) kernelTableOf(method);
  }

  private static KernelTable kernelTableOf(Method method) {
    return ((Fusable) method)
        .kernelTables(new Fusable.Shape(1, Optional.empty(), List.of()))
        .get(0);
  }

  private static double[][] withRow(int index, double... row) {
    double[][] rows = A.clone();
    rows[index] = row;
    return rows;
  }

  private static ExplicitRungeKutta table(int order, double[] c, double[][] a, double[] b) {
    return ExplicitMethods.explicitRungeKutta("own", order, c, a, b);
  }

  private static void assertRefused(Runnable construction, String message) {
    assertThatThrownBy(construction::run)
        .isInstanceOf(IllegalArgumentException.class)
        .hasMessageContaining(message);
  }
}
