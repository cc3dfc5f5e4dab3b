package behaviour;

import static behaviour.Support.*;
import static dev.odeon.annotations.Ode.Tracing.*;
import static org.assertj.core.api.Assertions.*;

import dev.odeon.*;
import dev.odeon.annotations.*;
import dev.odeon.system.*;

final class StructureChecks {
  /** y0' = -y0 y1, y1' = t y2, y2' = y2². At t = 4 and (2, 3, 5) its Jacobian is this. */
  private static final double[] EXPECTED = {-3, -2, 0, 0, 0, 4, 0, 0, 10};

  record Triple(double a, double b, double c) {}

  interface Chain {
    @Rhs
    default Triple derivative(double t, Triple s) {
      return new Triple(-s.a * s.b, t * s.c, s.c * s.c);
    }
  }

  @Ode(kernels = {}, tracing = AUTO)
  record Derived() implements Chain {}

  @Ode(kernels = {}, tracing = AUTO)
  @Jacobian(mode = Jacobian.Mode.FINITE_DIFFERENCE)
  record Differenced() implements Chain {}

  static void tracingFindsThePatternAndTheEntries() {
    var derived = new DerivedOde(new Derived());
    var differenced = new DifferencedOde(new Differenced());

    assertThat(pattern(derived, 2, 3, 5)).isEqualTo(TRACED ? "xx. ..x ..x" : "xxx xxx xxx");
    assertThat(pattern(differenced, 2, 3, 5)).isEqualTo(pattern(derived, 2, 3, 5));
    assertThat(derived.exactJacobian().isPresent()).isEqualTo(TRACED);
    assertThat(differenced.exactJacobian()).isEmpty();
    assertNear(jacobian(derived, 4, 2, 3, 5), TRACED ? 0 : 1e-6, EXPECTED);
    assertNear(jacobian(differenced, 4, 2, 3, 5), 1e-6, EXPECTED);
  }

  @Ode(kernels = {}, tracing = AUTO)
  record Rows() implements Chain {
    @Jacobian
    void jacobian(double t, Triple s, double[][] rows) {
      rows[0][0] -= s.b;
      rows[0][1] = -s.a;
      rows[1][2] = t;
      rows[2] = new double[] {0, 0, 2 * s.c};
    }
  }

  @Ode(kernels = {}, tracing = AUTO)
  record RowMajor() implements Chain {
    @Jacobian(lowerBandwidth = 0, upperBandwidth = 1)
    void jacobian(double t, Triple s, double[] out) {
      out[0] -= s.b;
      out[1] = -s.a;
      out[5] = t;
      out[8] = 2 * s.c;
    }
  }

  @Ode(kernels = {}, tracing = AUTO)
  record Entries() implements Chain {
    @JacobianPattern
    int[][] pattern() {
      return new int[][] {{1, 0}, {2}, {2}};
    }

    @Jacobian
    void jacobian(double t, Triple s, MatrixEntries entries) {
      entries.set(2, 2, 2 * s.c);
      entries.set(0, 0, -s.b);
      entries.set(0, 1, -s.a);
      entries.set(1, 2, t);
      entries.set(2, 0, 0);
    }
  }

  @Ode(kernels = {}, tracing = AUTO)
  record Returned() implements Chain {
    @Jacobian
    double[][] jacobian(double t, Triple s) {
      return new double[][] {{-s.b, -s.a, 0}, {0, 0, t}, {0, 0, 2 * s.c}};
    }
  }

  static void eachFormOfAJacobianByHandGivesItsEntriesAgainAndAgain() {
    for (OdeSystem<Triple> system : java.util.List.of(
        new RowsOde(new Rows()), new RowMajorOde(new RowMajor()),
        new EntriesOde(new Entries()), new ReturnedOde(new Returned()))) {
      assertNear(jacobian(system, 4, 2, 3, 5), 0, EXPECTED);
      var end = tight(system).method(Methods.rodas5P()).solve(new Triple(1, 0, -1), 0, 1).finalState();
      // c = -1 / (1 + t), and b is the integral of t c.
      assertNear(new double[] {end.b, end.c}, 1e-9, Math.log(2) - 1, -0.5);
    }
    assertThat(pattern(new EntriesOde(new Entries()), 2, 3, 5)).isEqualTo("xx. ..x ..x");
  }

  @Ode(dimension = 1, kernels = {}, tracing = AUTO)
  record Rough() {
    @Rhs
    void derivative(double[] y, double[] dy) {
      dy[0] = -y[0];
    }

    @Jacobian(check = false)
    void jacobian(double[] y, double[][] rows) {
      rows[0][0] = -7;
    }
  }

  static void aJacobianByHandOutranksTheDerivedOne() {
    assertThat(jacobian(new RoughOde(new Rough()), 0, 1)).containsExactly(-7);
  }

  abstract static class Rod {
    final int cells;

    Rod(int cells) {
      this.cells = cells;
    }

    @Dimension
    int size() {
      return cells;
    }

    // note: [OdeCalledThrough] 'derivative' is called as it stands, because the model's size ***
    @Rhs void derivative(double[] u, double[] du) {
      for (int i = 0; i < cells; i++) {
        du[i] = (i > 0 ? u[i - 1] : 0) - 2 * u[i];
      }
    }
  }

  @Ode(tracing = AUTO)
  @Jacobian(lowerBandwidth = 1, upperBandwidth = 0)
  static final class Banded extends Rod {
    Banded(int cells) {
      super(cells);
    }
  }

  @Ode(tracing = AUTO)
  @Jacobian(probe = true)
  static final class Probed extends Rod {
    Probed(int cells) {
      super(cells);
    }
  }

  @Ode(tracing = AUTO)
  static final class Declared extends Rod {
    final Sparsity given;

    Declared(int cells, Sparsity given) {
      super(cells);
      this.given = given;
    }

    @JacobianPattern
    Sparsity pattern() {
      return given;
    }

    @Jacobian
    void jacobian(double[] u, double[][] rows) {
      rows[0] = FIRST_ROW;
      for (int i = 1; i < cells; i++) {
        rows[i][i - 1] = 1;
        rows[i][i] = -2;
      }
    }
  }

  private static final double[] FIRST_ROW = {-2, 0, 0};

  static void aModelOfAnySizeDeclaresOrProbesItsStructure() {
    for (OdeSystem<double[]> system : java.util.List.of(
        new BandedOde(new Banded(3)), new ProbedOde(new Probed(3)),
        new DeclaredOde(new Declared(3, Sparsity.banded(3, 1, 0))))) {
      assertThat(pattern(system, 0, 0, 0)).isEqualTo("x.. xx. .xx");
      double[] end = tight(system).method(Methods.radau5()).solve(new double[] {1, 0, 0}, 0, 1).finalState();
      assertNear(end, 1e-9, Math.exp(-2), Math.exp(-2), Math.exp(-2) / 2);
      assertNear(jacobian(system, 0, 1, 2, 3), 1e-6, -2, 0, 0, 1, -2, 0, 0, 1, -2);
    }
    assertThat(pattern(new BandedOde(new Banded(1)), 0)).isEqualTo("x");
  }

  static void aWrongSizeOrPatternIsRefused() {
    assertThatIllegalArgumentException().isThrownBy(() -> new BandedOde(new Banded(0))).withMessageContaining("@Dimension");
    assertThatIllegalArgumentException()
        .isThrownBy(() -> pattern(new DeclaredOde(new Declared(3, Sparsity.dense(2))), 0, 0, 0))
        .withMessageContaining("@JacobianPattern must have length 3");
    assertThatIllegalArgumentException()
        .isThrownBy(() -> pattern(new DeclaredOde(new Declared(3, null)), 0, 0, 0))
        .withMessageContaining("@JacobianPattern");
    assertThatIllegalArgumentException()
        .isThrownBy(() -> jacobian(new DeclaredOde(new Declared(3, Sparsity.banded(3, 0, 0))), 0, 1, 2, 3))
        .withMessageContaining("entry [1][0], which lies outside");
  }

  /** With a mass of (2, 0): 2 y0' = -y0 and y1 = y0². */
  interface Constrained {
    @Rhs
    default void derivative(double[] y, double[] dy) {
      dy[0] = -y[0];
      dy[1] = y[1] - y[0] * y[0];
    }
  }

  @Ode(dimension = 2, kernels = {}, tracing = AUTO)
  record MassOfRows(double[][] rows) implements Constrained {
    @MassMatrix
    double[][] mass() {
      return rows;
    }
  }

  @Ode(dimension = 2, kernels = {}, tracing = AUTO)
  record MassOfDiagonal(@MassMatrix double[] mass) implements Constrained {}

  @Ode(dimension = 2, tracing = AUTO)
  record MassOfMatrix() implements Constrained {
    @MassMatrix
    static ConstantMatrix mass() {
      return ConstantMatrix.diagonal(2, 0);
    }
  }

  static void eachFormOfAMassMatrixMakesAnAlgebraicEquation() {
    for (OdeSystem<double[]> system : java.util.List.of(
        new MassOfRowsOde(new MassOfRows(new double[][] {{2, 0}, {0, 0}})),
        new MassOfDiagonalOde(new MassOfDiagonal(new double[] {2, 0})),
        new MassOfMatrixOde(new MassOfMatrix()))) {
      assertNear(Solver.of(system).solve(new double[] {1, 1}, 0, 2).finalState(), 1e-6, Math.exp(-1), Math.exp(-2));
    }
  }

  static void aMassMatrixOfTheWrongSizeIsRefused() {
    assertThatIllegalArgumentException()
        .isThrownBy(() -> new MassOfRowsOde(new MassOfRows(new double[][] {{2, 0}, {0}})).massMatrix())
        .withMessageContaining("each row of the model's @MassMatrix must have length 2");
    assertThatIllegalArgumentException()
        .isThrownBy(() -> new MassOfDiagonalOde(new MassOfDiagonal(new double[3])).massMatrix())
        .withMessageContaining("@MassMatrix must have length 2");
  }
}
