package dev.odeon.lines;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.within;

import dev.odeon.Integrator;
import dev.odeon.Methods;
import dev.odeon.Solver;
import dev.odeon.system.OdeSystem;
import dev.odeon.system.Sparsity;
import dev.odeon.system.StateFunction;
import dev.odeon.testing.Allocations;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class PdeTest {
  private static final Field A =
      Field.named("a").left(Boundary.neumann(0)).right(Boundary.robin(1, 2, Math::cos));
  private static final Field B =
      Field.named("b").left(Boundary.dirichlet(1)).right(Boundary.free());
  private static final Grid TUBE =
      Grid.product(Errors.stretched(7), Grid.periodic(0, 1, 9)).order(2);
  private static final Grid SPECTRAL_TUBE =
      Grid.product(Errors.stretched(7).order(2), Grid.periodic(0, 1, 6).pseudospectral());

  private static Pde coupled(Grid grid) {
    return Pde.builder(grid)
        .equation(A, p -> p.laplacian(A) / 50 + (p.t() > 1 ? p.dx(B) : p.value(B)) * p.x())
        .equation(B, p -> p.derivative(A, 1, 1) / 50 - p.derivative(B, 0, 4) / 1e4 - p.dx(B))
        .build();
  }

  @Test
  void thePatternHoldsEveryEntryEvenOfABranchThatIsTakenLater() {
    Pde pde = coupled(TUBE);
    int n = pde.dimension();
    double[] y = new Random(1).doubles(n).toArray();
    Sparsity pattern = pde.sparsity(0, y);
    double[] jacobian = new double[n * n];
    OdeSystem.of(n, pde::rhs).jacobian(2, y, jacobian);
    assertThat(IntStream.range(0, n * n).filter(k -> jacobian[k] != 0))
        .hasSizeGreaterThan(5 * n)
        .allMatch(k -> pattern.indexOf(k / n, k % n) >= 0);
    assertThat(pattern.size()).isLessThan(n * n / 4);
  }

  @Test
  void aLineOfOrderTwoIsTridiagonal() {
    Pde pde = Pde.of(Grid.uniform(0, 1, 50).order(2), A, p -> p.dxx(A));
    assertThat(pde.sparsity(0, new double[48]).size()).isEqualTo(3 * 48 - 2);
  }

  @Test
  void advancingAllocatesNothing() {
    Pde pde = coupled(SPECTRAL_TUBE);
    StateFunction probe = pde.probe(A, 0.3, 0.4);
    double[] y = new double[pde.dimension()];
    Integrator<PdeState> run =
        Solver.of(pde).method(Methods.tsitouras54()).start(pde.zeroState(), 0);
    assertThat(Allocations.afterWarmUp(() -> run.advanceTo(run.time() + 0.1))).isZero();
    assertThat(Allocations.afterWarmUp(() -> probe.value(0, y))).isZero();
    run.copyState(y);
    assertThat(probe.value(run.time(), y))
        .isEqualTo(run.state().profile(A, run.time()).at(0.3, 0.4));
  }

  @Test
  void threadsThatShareASolverGetTheResultOfOne() throws Exception {
    Pde pde = coupled(SPECTRAL_TUBE);
    Solver<PdeState> solver = Solver.of(pde).method(Methods.tsitouras54());
    List<Callable<Double>> runs = new ArrayList<>();
    List<Double> alone = new ArrayList<>();
    for (int i = 0; i < 4; i++) {
      double phase = i;
      PdeState start = pde.zeroState().with(A, (x, y) -> Math.sin(2 * Math.PI * y + phase));
      runs.add(() -> A.in(solver.solve(start, 0, 2)).at(2, 0.5, 0.5));
      alone.add(runs.get(i).call());
    }
    ExecutorService pool = Executors.newFixedThreadPool(runs.size());
    List<Future<Double>> together = pool.invokeAll(runs);
    pool.shutdown();
    for (int i = 0; i < runs.size(); i++) {
      assertThat(together.get(i).get()).isEqualTo(alone.get(i));
    }
  }

  @Test
  void aGivenValueWinsAtACorner() {
    Field u =
        Field.named("u")
            .left(Boundary.dirichlet(1))
            .right(Boundary.neumann(0))
            .bottom(Boundary.neumann(5))
            .top(Boundary.dirichlet(2));
    Grid side = Grid.uniform(0, 1, 7);
    Profile profile =
        Pde.of(Grid.product(side, side), u, p -> p.laplacian(u)).zeroState().profile(u, 0);
    assertThat(profile.at(0, 0)).isEqualTo(1);
    assertThat(profile.at(1, 1)).isEqualTo(2);
  }

  @Test
  void anEquationMayRefuseTheTrialValues() {
    double[] table = {3, 3};
    Field u = Field.named("u");
    Pde pde = Pde.of(Grid.periodic(0, 1, 8), u, p -> table[(int) p.t() - 2000] + p.dxx(u));
    assertThat(u.in(Solver.of(pde).solve(pde.zeroState(), 2000, 2001)).at(2001, 0.2))
        .isCloseTo(3, within(1e-7));
  }

  @Test
  void mistakesAreNamed() {
    Grid line = Grid.uniform(0, 1, 9);
    Grid ring = Grid.periodic(0, 1, 9);
    Field bare = Field.named("c");
    Pde hidden = Pde.of(ring, bare, p -> p.t() > 0 ? p.derivative(bare, 3) : 0);
    Pde heat = Pde.of(line, A, p -> p.dxx(A));
    Map.<String, Runnable>of(
            "c is differentiated by x, but has no left boundary",
                () -> Pde.of(line, bare, p -> p.dxx(bare)),
            "field b has no equation", () -> Pde.of(line, A, p -> p.value(B)),
            "that axis is periodic", () -> Pde.of(ring, A, p -> 0),
            "needs a periodic axis", () -> Pde.of(line, A, p -> p.derivative(A, 4)),
            "no y axis", () -> Pde.of(line, A, p -> p.dy(A)),
            "a has an equation already",
                () -> Pde.builder(line).equation(A, p -> 0).equation(A, p -> 1),
            "a slope at order 4 needs 6 nodes", () -> Pde.of(Grid.uniform(0, 1, 5), A, p -> 0),
            "outside of any branch", () -> hidden.rhs(1, new double[9], new double[9]),
            "another grid",
                () ->
                    Solver.of(heat)
                        .solve(Pde.of(Grid.uniform(0, 2, 9), A, p -> 0).zeroState(), 0, 1),
            "a(0.5)",
                () -> Solver.of(heat).solve(heat.zeroState().with(A, x -> 1 / (x - 0.5)), 0, 1))
        .forEach(
            (message, call) ->
                assertThatIllegalArgumentException()
                    .isThrownBy(call::run)
                    .withMessageContaining(message));
  }
}
