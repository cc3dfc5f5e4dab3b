package dev.odeon.examples.lines;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.odeon.Methods;
import dev.odeon.Solver;
import dev.odeon.annotations.Dimension;
import dev.odeon.annotations.Jacobian;
import dev.odeon.annotations.Ode;
import dev.odeon.annotations.Rhs;
import dev.odeon.lines.Derivative;
import dev.odeon.lines.Grid;
import dev.odeon.lines.Profile;
import org.junit.jupiter.api.Test;

class AnnotatedBarTest {
  private static final Grid GRID = Grid.uniform(0, Math.PI, 201).order(2);

  @Ode
  @Jacobian(mode = Jacobian.Mode.FINITE_DIFFERENCE, lowerBandwidth = 1, upperBandwidth = 1)
  record Bar(int nodes, Derivative dxx) {
    @Dimension
    int size() {
      return nodes;
    }

    @Rhs
    void derivative(double t, double[] u, double[] du) {
      dxx.apply(u, du);
      du[0] = 0;
      du[nodes - 1] = 0;
    }
  }

  @Test
  void anArrayFormModelUsesTheOperators() {
    var solution =
        Solver.of(new BarOde(new Bar(GRID.size(), GRID.derivative(2))))
            .method(Methods.rodas5P())
            .solve(GRID.sample(Math::sin), 0, 1);
    // The sine is an eigenvector of the three-point formula.
    double h = Math.PI / 200;
    double rate = (2 - 2 * Math.cos(h)) / (h * h);
    assertThat(Profile.of(GRID, solution.finalState()).at(1))
        .isCloseTo(Math.exp(-rate) * Math.sin(1), within(1e-8));
    assertThat(solution.statistics().evaluations()).isLessThan(GRID.size());
  }
}
