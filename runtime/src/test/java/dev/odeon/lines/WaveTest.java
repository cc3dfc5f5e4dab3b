package dev.odeon.lines;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.odeon.Methods;
import dev.odeon.Output;
import dev.odeon.Solver;
import dev.odeon.system.StateFunction;
import dev.odeon.system.Trigger;
import java.util.Arrays;
import java.util.function.DoubleBinaryOperator;
import java.util.function.DoubleUnaryOperator;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class WaveTest {
  private static final Field U = Field.named("u");
  private static final Field V = Field.named("v");

  private static Pde sineGordon(Grid grid, Field u) {
    return Pde.builder(grid)
        .equation(u, p -> p.value(V))
        .equation(V, p -> p.laplacian(u) - Math.sin(p.value(u)))
        .build();
  }

  private static Solver<PdeState> solver(Pde pde) {
    return Solver.of(pde).method(Methods.dormandPrince853()).absoluteTolerance(1e-9);
  }

  @Test
  void sineGordonStopsWhenItsWavesMeet() {
    DoubleUnaryOperator humps =
        x -> Math.exp(-(x - 5) * (x - 5)) + Math.exp(-(x + 5) * (x + 5) / 2);
    Pde pde = sineGordon(Grid.periodic(-50, 50, 256).pseudospectral(), U);
    StateFunction edge = pde.probe(U, -50);
    var solution =
        solver(pde)
            .event(Trigger.onZero("wraparound", (t, y) -> Math.abs(edge.value(t, y)) - 0.01).stop())
            .solve(pde.zeroState().with(U, humps), 0, 1000);
    // Sofroniou and Knapp print 45.5002, as they ask for the start of the step with the crossing.
    assertThat(solution.finalTime()).isBetween(45.5002, 46.0);
    double extrapolated = (4 * meetingByLeapfrog(humps, 4000) - meetingByLeapfrog(humps, 2000)) / 3;
    assertThat(solution.finalTime()).isCloseTo(extrapolated, within(1e-3));
    assertThat(Math.abs(U.in(solution).at(solution.finalTime(), 50))).isCloseTo(0.01, within(1e-9));
  }

  /** An independent solution of order 2, by three-point differences with equal steps in x and t. */
  private static double meetingByLeapfrog(DoubleUnaryOperator start, int n) {
    double h = 100.0 / n;
    double[] u = IntStream.range(0, n).mapToDouble(i -> start.applyAsDouble(i * h - 50)).toArray();
    double[] before = new double[n];
    int steps = 0;
    for (; Math.abs(u[0]) < 0.01; steps++) {
      for (int i = 0; i < n; i++) {
        double sum = u[(i + 1) % n] + u[(i + n - 1) % n];
        double next = sum - h * h * Math.sin(sum / 2);
        before[i] = steps == 0 ? next / 2 : next - before[i];
      }
      double[] after = before;
      before = u;
      u = after;
    }
    return h * (steps - (Math.abs(u[0]) - 0.01) / Math.abs(u[0] - before[0]));
  }

  @Test
  void aBreatherKeepsItsClosedForm() {
    DoubleBinaryOperator breather =
        (t, x) -> 4 * Math.atan(0.8 / 0.6 * Math.cos(0.6 * t) / Math.cosh(0.8 * x));
    Pde pde = sineGordon(Grid.periodic(-25, 25, 256).pseudospectral(), U);
    var solution =
        solver(pde).solve(pde.zeroState().with(U, x -> breather.applyAsDouble(0, x)), 0, 5);
    for (double x : new double[] {-3.21, 0.1, 1}) {
      assertThat(U.in(solution).at(4.4, x)).isCloseTo(breather.applyAsDouble(4.4, x), within(1e-5));
    }
  }

  @Test
  void sineGordonOnASquareAgreesWithItsRadialForm() {
    // Until the wave meets the edge it depends on the radius alone: u_tt = u_rr + u_r / r - sin u.
    double[] radial = radialByLeapfrog(3, 0.004);
    Grid side = Grid.periodic(-7, 7, 40).pseudospectral();
    Pde pde = sineGordon(Grid.product(side, side), U);
    Profile u =
        U.in(
                solver(pde)
                    .output(Output.finalState())
                    .solve(pde.zeroState().with(U, (x, y) -> Math.exp(-x * x - y * y)), 0, 3))
            .at(3);
    for (int i = 0; i <= 1000; i += 125) {
      double r = 0.004 * i;
      assertThat(u.at(0.6 * r, -0.8 * r)).isCloseTo(radial[i], within(1e-5));
    }
  }

  @Test
  void sineGordonBetweenFixedEdgesAgreesWithItInTheMiddle() {
    Boundary zero = Boundary.dirichlet(0);
    Field u = U.left(zero).right(zero).bottom(zero).top(zero);
    Grid side = Grid.uniform(-5, 5, 51).order(6);
    Pde pde = sineGordon(Grid.product(side, side), u);
    var solution =
        solver(pde)
            .relativeTolerance(1e-6)
            .absoluteTolerance(1e-7)
            .solve(pde.zeroState().with(u, (x, y) -> Math.exp(-x * x - y * y)), 0, 3);
    double[] radial = radialByLeapfrog(3, 0.004);
    for (int i = 0; i <= 750; i += 125) {
      double r = 0.004 * i;
      assertThat(u.in(solution).at(3, 0.6 * r, -0.8 * r)).isCloseTo(radial[i], within(1e-4));
    }
    assertThat(u.in(solution).at(3, 5, 0.3)).isZero();
  }

  /** An independent solution on radii {@code i * h}, by three-point differences in r and t. */
  private static double[] radialByLeapfrog(double end, double h) {
    double[] u =
        IntStream.range(0, (int) (8 / h)).mapToDouble(i -> Math.exp(-i * h * i * h)).toArray();
    double[] v = new double[u.length];
    double dt = h / 2;
    for (int step = 0; step < Math.round(end / dt); step++) {
      double kick = step == 0 ? dt / 2 : dt;
      v[0] += kick * (4 * (u[1] - u[0]) / (h * h) - Math.sin(u[0]));
      for (int i = 1; i < u.length - 1; i++) {
        double curvature = u[i + 1] - 2 * u[i] + u[i - 1] + (u[i + 1] - u[i - 1]) / (2 * i);
        v[i] += kick * (curvature / (h * h) - Math.sin(u[i]));
      }
      Arrays.setAll(u, i -> u[i] + dt * v[i]);
    }
    return u;
  }

  @Test
  void aSolitonOfKortewegAndDeVriesTravels() {
    DoubleUnaryOperator soliton = x -> 0.5 / Math.pow(Math.cosh(x / 2), 2);
    Pde pde =
        Pde.of(
            Grid.periodic(-20, 20, 96).pseudospectral(),
            U,
            p -> -6 * p.value(U) * p.dx(U) - p.derivative(U, 3));
    var solution = solver(pde).solve(pde.zeroState().with(U, soliton), 0, 1);
    assertThat(U.in(solution).at(1, 1.7)).isCloseTo(soliton.applyAsDouble(0.7), within(1e-7));
  }

  @ParameterizedTest
  @CsvSource({"2,false", "4,false", "6,false", "2,true", "4,true", "6,true"})
  void aStringStaysStableAtItsEnds(int order, boolean loose) {
    Field u =
        U.left(Boundary.dirichlet(0)).right(loose ? Boundary.neumann(0) : Boundary.dirichlet(0));
    Pde pde =
        Pde.builder(Grid.uniform(0, 1, 25).order(order))
            .equation(u, p -> p.value(V))
            .equation(V, p -> p.dxx(u))
            .build();
    PdeState plucked = pde.zeroState().with(u, x -> Math.min(x, 1 - x));
    var solution = solver(pde).relativeTolerance(1e-4).solve(plucked, 0, 30);
    assertThat(Errors.largest(u.in(solution).at(30).values(), new double[25])).isLessThan(0.6);
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void soundInAPipeStaysStableAtTheDefaultOrder(boolean open) {
    Boundary zero = Boundary.dirichlet(0);
    Field u = U.left(zero).right(open ? Boundary.free() : zero);
    Field v = V.left(Boundary.free()).right(open ? zero : Boundary.free());
    Pde pde =
        Pde.builder(Grid.uniform(0, 1, 21))
            .equation(u, p -> p.dx(v))
            .equation(v, p -> p.dx(u))
            .build();
    PdeState start = pde.zeroState().with(u, x -> Math.min(x, 1 - x));
    var solution = solver(pde).relativeTolerance(1e-4).solve(start, 0, 60);
    assertThat(Errors.largest(u.in(solution).at(60).values(), new double[21])).isLessThan(0.6);
  }

  @Test
  void advectionConvergesAtOrderFour() {
    Field u = U.left(Boundary.dirichlet(t -> Math.sin(-3 * t))).right(Boundary.free());
    IntToDoubleFunction error =
        n -> {
          Grid grid = Grid.uniform(0, 1, n + 1);
          Pde pde = Pde.of(grid, u, p -> -p.dx(u));
          var solution =
              solver(pde)
                  .relativeTolerance(1e-10)
                  .solve(pde.zeroState().with(u, x -> Math.sin(3 * x)), 0, 1);
          return Errors.largest(
              u.in(solution).at(1).values(), grid.sample(x -> Math.sin(3 * x - 3)));
        };
    assertThat(Errors.order(40, error)).isCloseTo(4, within(0.25));
  }

  @Test
  void aSignalLeavesThroughAFreeEnd() {
    Field u = U.left(Boundary.dirichlet(0)).right(Boundary.free());
    Pde pde = Pde.of(Grid.uniform(0, 1, 31), u, p -> -p.dx(u));
    PdeState pulse = pde.zeroState().with(u, x -> Math.exp(-50 * (x - 0.5) * (x - 0.5)));
    var solution = solver(pde).relativeTolerance(1e-5).solve(pulse, 0, 100);
    assertThat(u.in(solution).at(0.5, 1)).isCloseTo(1, within(0.02));
    assertThat(Errors.largest(u.in(solution).at(100).values(), new double[31])).isLessThan(1e-3);
  }
}
