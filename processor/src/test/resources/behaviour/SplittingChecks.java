package behaviour;

import static behaviour.Support.*;
import static dev.odeon.annotations.Ode.Tracing.*;
import static org.assertj.core.api.Assertions.*;

import dev.odeon.*;
import dev.odeon.annotations.*;
import dev.odeon.system.*;

/** Every model is the oscillator q' = p / 4, p' = -q, whose frequency is 1/2. */
final class SplittingChecks {
  record Phase(@Momentum double p, @Position double q) {}

  @Ode(kernels = {}, tracing = AUTO)
  record ByEnergy(double mass) {
    @Hamiltonian
    double energy(Phase s) {
      return s.p * s.p / (2 * mass) + s.q * s.q / 2;
    }

    @Invariant
    double phase(double t, Phase s) {
      return s.q * Math.cos(t / Math.sqrt(mass)) - s.p / Math.sqrt(mass) * Math.sin(t / Math.sqrt(mass));
    }
  }

  @Ode(kernels = {}, tracing = AUTO)
  record ByRhs() {
    @Rhs
    Phase derivative(Phase s) {
      return new Phase(-s.q, s.p / 4);
    }
  }

  static void marksPairPositionsWithMomenta() {
    for (OdeSystem<Phase> system : java.util.List.of(new ByEnergyOde(new ByEnergy(4)), new ByRhsOde(new ByRhs()))) {
      Partition partition = system.partition().orElseThrow();
      assertThat(partition.positions()).containsExactly(1);
      assertThat(partition.momenta()).containsExactly(0);
      assertThat(partition.structure(0, new double[] {0, 1})).isEqualTo(Partition.Structure.QUADRATIC_KINETIC);
      Phase end = Solver.of(system).method(Methods.yoshida4()).stepSize(0.02).solve(new Phase(0, 1), 0, 2).finalState();
      assertNear(new double[] {end.q, end.p}, 1e-8, Math.cos(1), -2 * Math.sin(1));
    }
  }

  static void theEnergyIsTheFirstInvariant() {
    var solution = Solver.of(new ByEnergyOde(new ByEnergy(4))).solve(new Phase(0, 1), 0, 2);

    assertThat(solution.invariantNames()).containsExactly("energy", "phase");
    assertThat(solution.initialInvariant("energy")).isEqualTo(0.5);
    double[] errors = solution.invariantErrors("phase");
    assertNear(errors, 1e-7, new double[errors.length]);
  }

  @Ode(dimension = 2, kernels = {}, tracing = AUTO)
  record ByForce() {
    @Force
    void force(double[] q, double[] force) {
      force[0] -= q[0];
    }

    @Velocity
    void velocity(double[] p, double[] velocity) {
      velocity[0] = p[0] / 4;
    }
  }

  @Ode(tracing = AUTO)
  record Particles(int count) {
    @Dimension
    int size() {
      return count;
    }

    // note: [OdeCalledThrough] 'force' is called as it stands, because the model's size ***
    @Force void force(double t, double[] q, double[] force) {
      for (int i = 0; i < q.length; i++) {
        force[i] += t - q[i];
      }
    }
  }

  static void aForceWorksOnHalfOfTheState() {
    var particles = new ParticlesOde(new Particles(4));

    assertThat(slope(new ByForceOde(new ByForce()), 0, 3, 8)).containsExactly(2, -3);
    assertThat(slope(particles, 10, 1, 2, 3, 4)).containsExactly(3, 4, 9, 8);
    assertThat(particles.partition().orElseThrow().structure(0, new double[4]).isSeparable()).isTrue();
    assertThatIllegalArgumentException().isThrownBy(() -> new ParticlesOde(new Particles(3))).withMessageContaining("even");
  }

  @Ode(dimension = 2, kernels = {}, tracing = AUTO)
  record ByParts() {
    @Part
    double kinetic(double[] y) {
      return y[1] * y[1] / 8;
    }

    @Part
    void kick(double[] y, double[] dy) {
      dy[1] = -y[0];
    }

    @Flow("kinetic")
    void drift(double[] y, double h) {
      y[0] += h * y[1] / 4;
    }

    @Flow("kick")
    void kicked(double t, double[] y, double h) {
      y[1] -= h * y[0];
    }
  }

  static void partsSumToTheEquationsAndFlowsGiveIncrements() {
    var system = new ByPartsOde(new ByParts());
    double[] increment = {9, 9};

    system.parts().get(0).flow().orElseThrow().increment(0, new double[] {3, 8}, -2, increment);

    assertThat(system.parts()).extracting(SplitPart::name).containsExactly("kinetic", "kick");
    assertNear(increment, 0, -4, 0);
    assertNear(slope(system, 0, 3, 8), 1e-10, 2, -3);
  }

  static void splitStepsAllocateNothing() {
    assertSteps(new ByForceOde(new ByForce()), Methods.yoshida4());
    assertSteps(new ByPartsOde(new ByParts()), Methods.yoshida4());
    assertSteps(new ByPartsOde(new ByParts()), Methods.splitting(dev.odeon.method.SplittingTable.BLANES_MOAN_4));
  }

  private static void assertSteps(OdeSystem<double[]> system, dev.odeon.method.Method method) {
    Integrator<double[]> run = Solver.of(system).method(method).stepSize(0.02).start(new double[] {1, 0}, 0);

    assertAllocatesNothing(() -> run.advanceTo(run.time() + 0.5));

    assertNear(run.state(), 1e-8, Math.cos(1), -2 * Math.sin(1));
  }
}
