package dev.odeon.lines;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.odeon.Methods;
import dev.odeon.Solution;
import dev.odeon.Solver;
import java.util.function.DoubleBinaryOperator;
import java.util.function.IntToDoubleFunction;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class DiffusionTest {
  private static final Field U = Field.named("u");
  private static final Field SOIL =
      U.left(Boundary.dirichlet(t -> Math.sin(2 * Math.PI * t))).right(Boundary.neumann(0));

  private static Solver<PdeState> tight(Pde pde) {
    return Solver.of(pde)
        .method(Methods.radau5())
        .relativeTolerance(1e-11)
        .absoluteTolerance(1e-12);
  }

  /** A solution of the heat equation that is symmetric about neither end. */
  private static double heat(double t, double x) {
    return Math.exp(3 * x + 9 * t - 3);
  }

  private static Boundary condition(String kind, double x) {
    return switch (kind) {
      case "dirichlet" -> Boundary.dirichlet(t -> heat(t, x));
      case "neumann" -> Boundary.neumann(t -> 3 * heat(t, x));
      default -> Boundary.robin(2, x - 0.5, t -> (2 + 3 * (x - 0.5)) * heat(t, x));
    };
  }

  /** Measures between the nodes and between the steps, so that reading is part of the error. */
  private static double heatError(Grid grid, String kind) {
    Field u = U.left(condition(kind, 0)).right(condition(kind, 1));
    Pde pde = Pde.of(grid, u, p -> p.dxx(u));
    var solution = tight(pde).solve(pde.zeroState().with(u, x -> heat(0, x)), 0, 0.1);
    Grid fine = Grid.uniform(0, 1, 251);
    return Errors.largest(
        u.in(solution).at(0.09).on(fine).values(), fine.sample(x -> heat(0.09, x)));
  }

  @ParameterizedTest
  @CsvSource({
    "dirichlet,2,32", "neumann,2,32", "robin,2,32",
    "dirichlet,4,64", "neumann,4,48", "robin,4,48",
    "dirichlet,6,32", "neumann,6,32"
  })
  void theHeatEquationConvergesAtTheGridsOrder(String kind, int order, int intervals) {
    assertThat(
            Errors.order(intervals, n -> heatError(Grid.uniform(0, 1, n + 1).order(order), kind)))
        .isCloseTo(order, within(0.25));
  }

  @ParameterizedTest
  @CsvSource({"dirichlet,2", "neumann,2", "dirichlet,4", "neumann,4", "robin,4"})
  void aSmoothlyStretchedGridKeepsTheOrder(String kind, int order) {
    assertThat(Errors.order(48, n -> heatError(Errors.stretched(n).order(order), kind)))
        .isCloseTo(order, within(0.25));
  }

  @ParameterizedTest
  @ValueSource(ints = {2, 4, 6, 8})
  void thePeriodicHeatEquationConvergesAtTheGridsOrder(int order) {
    IntToDoubleFunction error =
        n -> {
          Pde pde = Pde.of(Grid.periodic(0, Math.PI, n).order(order), U, p -> p.dxx(U));
          var solution = tight(pde).solve(pde.zeroState().with(U, x -> Math.cos(2 * x)), 0, 0.25);
          return Math.abs(U.in(solution).at(0.25, 0) - Math.exp(-1));
        };
    assertThat(Errors.order(16, error)).isCloseTo(order, within(0.15));
  }

  /** {@code u = exp(x + w t)}, in units of time from nanoseconds to years. */
  @ParameterizedTest
  @ValueSource(doubles = {1e9, 1, 1e-7})
  void ratesOfChangeFollowMovingBoundaries(double w) {
    Field u =
        Field.named("u")
            .left(Boundary.dirichlet(t -> Math.exp(w * t)))
            .right(Boundary.robin(2, 1, t -> 3 * Math.exp(1 + w * t)));
    Pde pde = Pde.of(Grid.uniform(0, 1, 21).order(6), u, p -> w * p.dxx(u));
    var solution =
        Solver.of(pde).relativeTolerance(1e-10).solve(pde.zeroState().with(u, Math::exp), 0, 1 / w);
    Profile rates = solution.derivativeAt(0.7 / w).profile(u, 0.7 / w);
    for (double x : new double[] {0, 0.02, 0.5, 0.99, 1}) {
      assertThat(rates.at(x) / w).isCloseTo(Math.exp(x + 0.7), within(1e-6));
    }
  }

  @Test
  void aFixedValueHasNoRateOfChange() {
    Field u = Field.named("u").left(Boundary.dirichlet(5)).right(Boundary.neumann(1));
    Pde pde = Pde.of(Grid.uniform(0, 1, 11), u, p -> p.dxx(u));
    var solution = Solver.of(pde).solve(pde.zeroState().with(u, x -> 5 + x), 0, 1);
    assertThat(solution.derivativeAt(0.5).profile(u, 0.5).values())
        .containsOnly(new double[] {0}, within(1e-5));
  }

  @Test
  void soilTemperatureFollowsItsSeries() {
    Pde soil = Pde.of(Grid.uniform(0, 1, 101), SOIL, p -> p.dxx(SOIL) / 8);
    FieldSolution u = SOIL.in(Solver.of(soil).solve(soil.zeroState(), 0, 4));
    double worst = 0;
    for (double t : new double[] {0.3, 1, 2.55, 4}) {
      assertThat(u.at(t, 0)).isEqualTo(Math.sin(2 * Math.PI * t));
      for (double x : new double[] {0.004, 0.123, 0.5, 0.997, 1}) {
        worst = Math.max(worst, Math.abs(u.at(t, x) - soilSeries(t, x)));
      }
    }
    assertThat(worst).isLessThan(2e-7);
  }

  /** The surface's value, plus the response of each mode {@code sin((n + 1/2) pi x)} to it. */
  private static double soilSeries(double t, double x) {
    double w = 2 * Math.PI;
    double sum = Math.sin(w * t);
    for (int n = 0; n < 20_000; n++) {
      double k = (n + 0.5) * Math.PI;
      double rate = k * k / 8;
      double response = rate * (Math.cos(w * t) - Math.exp(-rate * t)) + w * Math.sin(w * t);
      sum -= 2 * w / k * response / (rate * rate + w * w) * Math.sin(k * x);
    }
    return sum;
  }

  @Test
  void insideTheSoilOrderTwoIsTheThreePointFormula() {
    // Sofroniou and Knapp print u1' = (100 u0 - 200 u1 + 100 u2) / 8 for ten intervals.
    Pde soil = Pde.of(Grid.uniform(0, 1, 11).order(2), SOIL, p -> p.dxx(SOIL) / 8);
    double[] y = {2, 7, 0, 0, 0, 0, 0, 0, 0};
    double[] dy = new double[9];
    soil.rhs(0.25, y, dy);
    assertThat(dy[0]).isCloseTo((100 - 200 * 2 + 100 * 7) / 8.0, within(1e-11));
    assertThat(soil.variableName(2)).isEqualTo("u(0.3)");
  }

  @ParameterizedTest
  @ValueSource(ints = {2, 4})
  void aPlateWithMixedEdgesConvergesAtTheGridsOrder(int order) {
    // u = exp(x + 2 y + 6 t) solves u_t = u_xx + u_yy + u_xy / 2.
    DoubleBinaryOperator level = (t, sum) -> Math.exp(sum + 6 * t);
    Field u =
        U.left(Boundary.dirichlet((t, y) -> level.applyAsDouble(t, 2 * y)))
            .right(Boundary.neumann((t, y) -> level.applyAsDouble(t, 1 + 2 * y)))
            .bottom(Boundary.neumann((t, x) -> 2 * level.applyAsDouble(t, x)))
            .top(Boundary.dirichlet((t, x) -> level.applyAsDouble(t, x + 1)));
    Grid fine = Grid.product(Grid.uniform(0, 1, 30), Grid.uniform(0, 0.5, 30));
    IntToDoubleFunction error =
        n -> {
          Grid grid =
              Grid.product(Grid.uniform(0, 1, n + 3), Grid.uniform(0, 0.5, n + 1)).order(order);
          Pde pde = Pde.of(grid, u, p -> p.laplacian(u) + p.derivative(u, 1, 1) / 2);
          PdeState start = pde.zeroState().with(u, (x, y) -> level.applyAsDouble(0, x + 2 * y));
          var solution =
              Solver.of(pde).method(Methods.bdf()).relativeTolerance(1e-10).solve(start, 0, 0.05);
          return Errors.largest(
              u.in(solution).at(0.05).on(fine).values(),
              fine.sample((x, y) -> level.applyAsDouble(0.05, x + 2 * y)));
        };
    double observed = Errors.order(12, error);
    assertThat(observed).isGreaterThan(order - 0.25);
  }

  @ParameterizedTest
  @ValueSource(strings = {"bdf", "rodas5P", "radau5"})
  void stiffMethodsGetThePatternUnasked(String method) {
    Field u = U.left(Boundary.dirichlet(0)).right(Boundary.dirichlet(0));
    Pde pde = Pde.of(Grid.uniform(0, Math.PI, 1001), u, p -> p.dxx(u));
    Solution<PdeState> solution =
        Solver.of(pde)
            .method(Methods.byName(method))
            .relativeTolerance(1e-6)
            .solve(pde.zeroState().with(u, Math::sin), 0, 1);
    assertThat(u.in(solution).at(1, 2)).isCloseTo(Math.sin(2) / Math.E, within(1e-5));
    // A single dense Jacobian would take as many.
    assertThat(solution.statistics().evaluations()).isLessThan(pde.dimension());
  }
}
