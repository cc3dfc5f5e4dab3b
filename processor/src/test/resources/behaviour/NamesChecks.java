package behaviour;

import static behaviour.Support.*;
import static dev.odeon.annotations.Ode.Tracing.*;
import static org.assertj.core.api.Assertions.*;

import dev.odeon.*;
import dev.odeon.annotations.*;
import dev.odeon.system.*;

/** Models that use the names which generated code would like for itself. */
final class NamesChecks {
  @Ode(kernels = {"rungeKutta4", "dormandPrince54", "rodas5P"}, tracing = AUTO)
  record Clashing(double model, double java, double dev, double behaviour, double value, double $) {
    record State(double t, double h, double y, double k1, double dy, double σ, double θ̇, double 速度) {}

    @Rhs
    State rhs(State state) {
      double out = model * java;
      double y_0 = dev + behaviour;
      double Math = value * $;
      double stages = -state.t;
      double sigma = out * state.σ;
      return new State(stages, -state.h, -state.y * y_0, -state.k1 * Math, -state.dy, -sigma, -state.θ̇, -state.速度);
    }

    @Event
    double events(State s) {
      return s.t + 1;
    }

    @Invariant
    double pack(State s) {
      return s.t / s.h;
    }

    @OnEvent("events")
    State toString(State s) {
      return s;
    }
  }

  static void variablesAndMethodsMayHaveAnyName() {
    var system = new ClashingOde(new Clashing(2, 0.5, 0.25, 0.75, 4, 0.25));
    var start = new Clashing.State(1, 1, 1, 1, 1, 1, 1, 1);
    double[] end = new double[8];

    assertThat(names(system)).isEqualTo("t h y k1 dy σ θ̇ 速度");
    for (Solver<Clashing.State> solver : java.util.List.of(
        Solver.of(system).method(Methods.rungeKutta4()).stepSize(0.01),
        tight(system).method(Methods.dormandPrince54()),
        tight(system).method(Methods.rodas5P()))) {
      system.pack(solver.solve(start, 0, 1).finalState(), end);
      for (double value : end) {
        assertNear(value, 1e-9, Math.exp(-1));
      }
    }
  }

  record VariableNames(double x) {}

  record Optional(VariableNames List, @Length(1) double[] Arrays) {}

  @Ode(kernels = {}, tracing = AUTO)
  static final class ModelInputs {
    double bits = 1;
    double next = 2;

    @Rhs
    Optional derivative(Optional s) {
      return new Optional(new VariableNames(bits * s.Arrays[0]), new double[] {next * s.List.x});
    }
  }

  static void typesMayBeNamedLikeThoseOfGeneratedCode() {
    assertThat(slope(new ModelInputsOde(new ModelInputs()), 0, 3, 5)).containsExactly(5, 6);
  }
}
