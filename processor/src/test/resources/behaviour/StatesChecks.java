package behaviour;

import static behaviour.Support.*;
import static dev.odeon.annotations.Ode.Tracing.*;
import static org.assertj.core.api.Assertions.*;

import dev.odeon.*;
import dev.odeon.annotations.*;
import dev.odeon.system.*;

final class StatesChecks {
  record Vec(double y, double x) {}

  record Body(Vec at, @Length(2) double[] spin) {}

  @Ode(kernels = {}, tracing = AUTO)
  record Nested() {
    record State(double z, @Length(2) Body[] bodies, Vec wind, @Length(1) double[] a) {}

    @Rhs
    State derivative(State s) {
      return new State(s.a[0], new Body[] {s.bodies[1], s.bodies[0]}, s.bodies[1].at, new double[] {s.wind.x});
    }
  }

  static void nestedStatesAreLaidOutInTheOrderOfTheirComponents() {
    var system = new NestedOde(new Nested());
    double[] y = {0, 1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11};
    double[] again = new double[12];

    system.pack(system.unpack(y), again);

    assertThat(names(system)).isEqualTo("z bodies[0].at.y bodies[0].at.x bodies[0].spin[0] bodies[0].spin[1]"
        + " bodies[1].at.y bodies[1].at.x bodies[1].spin[0] bodies[1].spin[1] wind.y wind.x a[0]");
    assertThat(system.unpack(y).bodies()[1].spin()).containsExactly(7, 8);
    assertThat(again).isEqualTo(y);
    assertThat(slope(system, 0, y)).containsExactly(11, 5, 6, 7, 8, 1, 2, 3, 4, 5, 6, 10);
  }

  static void anArrayOfTheWrongLengthIsRefusedByName() {
    var solver = Solver.of(new NestedOde(new Nested()));
    Vec zero = new Vec(0, 0);
    Body good = new Body(zero, new double[2]);
    Body bad = new Body(zero, new double[3]);

    assertThatIllegalArgumentException()
        .isThrownBy(() -> solver.solve(new Nested.State(0, new Body[] {good}, zero, new double[1]), 0, 1))
        .withMessageContaining("state.bodies must have length 2, but has length 1");
    assertThatIllegalArgumentException()
        .isThrownBy(() -> solver.solve(new Nested.State(0, new Body[] {good, bad}, zero, new double[1]), 0, 1))
        .withMessageContaining("Body.spin must have length 2");
    assertThatIllegalArgumentException()
        .isThrownBy(() -> solver.solve(new Nested.State(0, new Body[] {good, good}, zero, null), 0, 1))
        .withMessageContaining("state.a");
    assertThatIllegalArgumentException().isThrownBy(() -> new NestedOde(null)).withMessageContaining("model");
  }

  @Ode(dimension = 2, kernels = {}, tracing = AUTO)
  record Accumulating() {
    @Rhs
    static void derivative(double t, double[] y, double[] dy) {
      dy[0] += t;
      dy[1] -= y[0];
    }
  }

  static void theOutputHoldsZerosOnEntry() {
    var system = new AccumulatingOde(new Accumulating());

    assertThat(slope(system, 3, 5, 7)).containsExactly(3, -5);
    assertThat(system.isAutonomous()).isFalse();
    assertThat(names(system)).isEqualTo("y[0] y[1]");
  }

  @Ode(dimension = 2, name = "Swap", kernels = {}, tracing = AUTO)
  record Returning() {
    @Rhs
    double[] derivative(double... y) {
      return new double[] {y[1], y[0]};
    }
  }

  static void anArrayMayBeReturned() {
    assertThat(slope(new Swap(new Returning()), 0, 5, 7)).containsExactly(7, 5);
    assertThat(new Swap(new Returning()).isAutonomous()).isTrue();
  }

  @Ode(kernels = {}, tracing = AUTO)
  record OwnState(@Position double q, @Momentum double p) {
    @Hamiltonian
    static double energy(OwnState s) {
      return (s.q * s.q + s.p * s.p) / 2;
    }

    static OwnState after(double time) {
      var ode = new OwnStateOde(new OwnState(0, 0));
      return tight(ode).relativeTolerance(1e-9).solve(new OwnState(1, 0), 0, time).finalState();
    }
  }

  static void aModelMayBeItsOwnStateAndUseItsOwnSystem() {
    assertNear(OwnState.after(1).q(), 1e-7, Math.cos(1));
  }

  interface Growth<S> {
    @Rhs
    S derivative(S s);
  }

  abstract static class Population implements Growth<Vec> {
    protected final double rate;

    Population(double rate) {
      this.rate = rate;
    }

    @Override
    public Vec derivative(Vec s) {
      return new Vec(rate * s.y, limit(s.x));
    }

    abstract double limit(double x);
  }

  @Ode(kernels = {}, tracing = AUTO)
  static class Logistic extends Population {
    Logistic() {
      super(2);
    }

    @Override
    double limit(double x) {
      return x * (1 - x);
    }
  }

  @Ode(kernels = {}, tracing = AUTO)
  static final class Harvested extends Logistic {
    @Override
    public Vec derivative(Vec s) {
      Vec free = super.derivative(s);
      return new Vec(free.y - 1, free.x);
    }
  }

  static void annotationsAreInheritedAndOverridesRun() {
    assertThat(slope(new LogisticOde(new Logistic()), 0, 5, 3)).containsExactly(10, -6);
    assertThat(slope(new HarvestedOde(new Harvested()), 0, 5, 3)).containsExactly(9, -6);
  }

  static void aSubclassIsNeverSolvedWithItsParentsEquations() {
    if (TRACED) {
      assertThatIllegalArgumentException()
          .isThrownBy(() -> new LogisticOde(new Harvested()))
          .withMessageContaining("annotate the subclass with @Ode");
    } else {
      assertThat(slope(new LogisticOde(new Harvested()), 0, 5, 3)).containsExactly(9, -6);
    }
  }
}
