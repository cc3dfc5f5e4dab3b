package behaviour;

import static behaviour.Support.*;
import static dev.odeon.annotations.Ode.Tracing.*;
import static org.assertj.core.api.Assertions.*;

import dev.odeon.*;
import dev.odeon.annotations.*;
import dev.odeon.system.*;

final class LargeChecks {
  /** A ring of 100 masses on hardening springs. */
  @Ode(tracing = REQUIRED)
  record Ring(double hardening) {
    record State(@Position @Length(100) double[] q, @Momentum @Length(100) double[] p) {}

    @Hamiltonian
    double energy(State s) {
      double energy = 0;
      for (int i = 0; i < 100; i++) {
        double stretch = s.q[(i + 1) % 100] - s.q[i];
        energy += s.p[i] * s.p[i] / 2 + stretch * stretch * (0.5 + hardening * stretch * stretch);
      }
      return energy;
    }
  }

  static void twoHundredVariablesFollowANormalMode() {
    double[] q = new double[100];
    java.util.Arrays.setAll(q, i -> i % 2 == 0 ? 1 : -1);
    var solver = Solver.of(new RingOde(new Ring(0))).method(Methods.yoshida4()).stepSize(0.01);
    Integrator<Ring.State> run = solver.start(new Ring.State(q, new double[100]), 0);

    assertAllocatesNothing(() -> run.advanceTo(run.time() + 0.25));

    assertNear(run.state().q(), 1e-7, java.util.Arrays.stream(q).map(sign -> sign * Math.cos(2)).toArray());
  }

  /** Sixty species that all compete. */
  @Ode(dimension = 60, tracing = REQUIRED)
  record Crowd(double pressure) {
    @Rhs
    void derivative(double[] y, double[] dy) {
      for (int i = 0; i < 60; i++) {
        double load = 0;
        for (int j = 0; j < 60; j++) {
          load += y[j] / (1 + i + 2 * j);
        }
        dy[i] = y[i] * (1 - pressure * load);
      }
    }
  }

  static void aDenseJacobianIsExactAcrossTheMethodsThatItIsSplitInto() {
    var system = new CrowdOde(new Crowd(3));
    double[] y = new double[60];
    java.util.Arrays.setAll(y, i -> 1 + 0.1 * i);
    double[] slope = new double[60];
    new Crowd(3).derivative(y, slope);
    double[] expected = new double[3600];
    java.util.Arrays.setAll(expected, k -> {
      int i = k / 60;
      int j = k % 60;
      return (i == j ? slope[i] / y[i] : 0) - 3 * y[i] / (1 + i + 2 * j);
    });
    VectorField exact = system.exactJacobian().orElseThrow();
    double[] entries = new double[3600];

    assertAllocatesNothing(() -> exact.evaluate(0, y, entries));

    assertThat(slope(system, 0, y)).isEqualTo(slope);
    assertNear(entries, 1e-13, expected);
  }

  /** Each kernel holds many copies of the equations. */
  @Ode(dimension = 12, kernels = {"dormandPrince853", "rodas5P", "rungeKutta4"}, tracing = REQUIRED)
  record Cascade(double rate) {
    @Rhs
    void derivative(double[] y, double[] dy) {
      for (int i = 0; i < 12; i++) {
        dy[i] = rate * ((i > 0 ? y[i - 1] : 0) - y[i]);
      }
    }
  }

  static void longKernelsGiveThePoissonDistribution() {
    var system = new CascadeOde(new Cascade(2));
    double[] start = new double[12];
    start[0] = 1;
    double[] expected = new double[12];
    java.util.Arrays.setAll(expected, i -> i == 0 ? Math.exp(-2) : expected[i - 1] * 2 / i);

    for (Solver<double[]> solver : java.util.List.of(
        tight(system).method(Methods.dormandPrince853()),
        tight(system).method(Methods.rodas5P()),
        Solver.of(system).method(Methods.rungeKutta4()).stepSize(0.002))) {
      assertNear(solver.solve(start, 0, 1).finalState(), 1e-10, expected);
    }
  }
}
