package builds;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.odeon.Methods;
import dev.odeon.Solver;
import dev.odeon.annotations.Ode;
import dev.odeon.annotations.Rhs;
import dev.odeon.ensemble.Ensemble;
import dev.odeon.ensemble.EnsembleResult;

@Ode(kernels = {"rungeKutta4", "cashKarp54"})
record Swept(double rate) {
  record State(double x) {}

  @Rhs
  State derivative(State s) {
    return new State(s.x > 0 ? -rate * s.x : Math.sin(s.x));
  }

  static void runsOnPlainLoops() {
    var sweep =
        Ensemble.of(Solver.of(new SweptOde(new Swept(1))).method(Methods.cashKarp54()), 100)
            .system(i -> new SweptOde(new Swept(0.01 * i)))
            .initial(i -> new State(1))
            .solve(0, 1);

    assertThat(sweep.path()).isEqualTo(EnsembleResult.Path.PLAIN);
    assertThat(sweep.finalState(50).x()).isCloseTo(Math.exp(-0.5), within(1e-7));
  }

  /** Serialisation and frameworks do this, which loads every type in a signature. */
  static void bearsReflection() {
    assertThat(SweptOde.class.getDeclaredMethods()).isNotEmpty();
    assertThat(SweptOde.class.getDeclaredFields()).isNotEmpty();
    assertThat(SweptOde.class.getDeclaredClasses()).isNotEmpty();
  }
}
