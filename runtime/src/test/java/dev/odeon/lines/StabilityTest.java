package dev.odeon.lines;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import java.util.List;
import java.util.stream.IntStream;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.factory.DecompositionFactory_DDRM;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** None of these equations has a growing mode, so no order that is accepted may give it one. */
class StabilityTest {
  private static final Boundary FIXED = Boundary.dirichlet(0);
  private static final Boundary LOOSE = Boundary.neumann(0);
  private static final Boundary FREE = Boundary.free();
  private static final Field U = Field.named("u");
  private static final Field V = Field.named("v");

  private static List<Pde> problems(String kind, Grid grid) {
    Field closed = U.left(FIXED).right(FIXED);
    Field mixed = U.left(FIXED).right(LOOSE);
    Field open = U.left(FIXED).right(FREE);
    return switch (kind) {
      case "heat" -> List.of(heat(grid, closed), heat(grid, mixed));
      case "string" -> List.of(string(grid, closed), string(grid, mixed));
      case "flow" ->
          List.of(
              Pde.of(grid, open, p -> -p.dx(U)),
              Pde.of(grid, U.left(FREE).right(FIXED), p -> p.dx(U)),
              Pde.of(grid, mixed, p -> 1e-3 * p.dxx(U) - p.dx(U)));
      default ->
          List.of(
              pipe(grid, closed, V.left(FREE).right(FREE)),
              pipe(grid, open, V.left(FREE).right(FIXED)));
    };
  }

  private static Pde heat(Grid grid, Field u) {
    return Pde.of(grid, u, p -> p.dxx(u));
  }

  private static Pde string(Grid grid, Field u) {
    return Pde.builder(grid).equation(u, p -> p.value(V)).equation(V, p -> p.dxx(u)).build();
  }

  private static Pde pipe(Grid grid, Field u, Field v) {
    return Pde.builder(grid).equation(u, p -> p.dx(v)).equation(v, p -> p.dx(u)).build();
  }

  private static double fastestGrowth(Pde pde) {
    int n = pde.dimension();
    var matrix = new DMatrixRMaj(n, n);
    pde.jacobian(0, new double[n], matrix.data);
    var eigenvalues = DecompositionFactory_DDRM.eig(n, false, false);
    assertThat(eigenvalues.decompose(matrix)).isTrue();
    return IntStream.range(0, n)
        .mapToDouble(i -> eigenvalues.getEigenvalue(i).real)
        .max()
        .orElseThrow();
  }

  @ParameterizedTest
  @CsvSource({
    "heat, false, 16", "heat, true, 16",
    "string, false, 6", "string, true, 4",
    "flow, false, 4", "flow, true, 4",
    "pipe, false, 4", "pipe, true, 2"
  })
  void everyOrderIsStableOrRefused(String kind, boolean stretched, int highest) {
    for (int intervals : new int[] {19, 32}) {
      Grid grid = stretched ? Errors.stretched(intervals) : Grid.uniform(0, 1, intervals + 1);
      for (int order = 2; order <= highest; order += 2) {
        for (Pde pde : problems(kind, grid.order(order))) {
          assertThat(fastestGrowth(pde)).as("%s", pde).isLessThan(1e-5);
        }
      }
      assertThatIllegalArgumentException()
          .isThrownBy(() -> problems(kind, grid.order(highest + 2)))
          .withMessageContainingAll("unstable", "order(" + highest + ")");
    }
  }

  @Test
  void aBranchDoesNotHideAnUnstableDerivative() {
    Field u = U.left(FIXED).right(FREE);
    Pde pde = Pde.of(Grid.uniform(0, 1, 21).order(6), u, p -> p.t() > 1 ? -p.dx(u) : 0);
    assertThatIllegalArgumentException()
        .isThrownBy(() -> pde.rhs(2, new double[20], new double[20]))
        .withMessageContainingAll("u_x", "unstable");
  }

  @Test
  void onlyTheBoundedAxisLimitsTheOrder() {
    Grid channel = Grid.product(Grid.periodic(0, 1, 12).order(8), Grid.uniform(0, 1, 12).order(8));
    Field u = U.bottom(FIXED).top(FIXED);
    assertThat(fastestGrowth(Pde.of(channel, u, p -> p.dyy(u) - p.dx(u)))).isNegative();
    assertThatIllegalArgumentException()
        .isThrownBy(() -> Pde.of(channel, u, p -> p.dxx(u) - p.dy(u)))
        .withMessageContaining("u_y");
  }
}
